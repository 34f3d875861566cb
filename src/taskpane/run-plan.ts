// The way from a setup to a finished sheet.
import { cellAt, overlaps } from "../cells/area.ts";
import type { Settings } from "../planner/engines/engine.ts";
import type { Outcome, Overview, Request } from "../planner/jobs.ts";
import type { Solved } from "../planner/model-job.ts";
import { describeChanges } from "../report/changes.ts";
import type { InputFormats } from "../report/formats.ts";
import { formatsAt } from "../workbook/gather.ts";
import type { Setup } from "../workbook/scope.ts";
import { sealOf } from "../workbook/seal.ts";
import type { Services } from "./services.ts";
import { stoppable } from "./stoppable.ts";
import type { LastRun } from "./stored.ts";
import type { Preview } from "./use-preview.ts";
import type { Begin } from "./use-work.ts";
import { withProblem, type Found } from "./with-problem.ts";

export interface Result {
  /** With the cells as they were, so that every explanation is about this very plan. */
  readonly request: Request;
  readonly outcome: Outcome;
  readonly sheet: string;
  /** `kept`: the last plan sheet was to be renewed, but the user has changed it. */
  readonly placing: "written" | "renewed" | "kept";
  readonly changes?: readonly string[];
  readonly last: LastRun;
  /** Present if a stored Solver model was solved. */
  readonly model?: { readonly sheet: string; readonly values: readonly number[] };
}

/** Maximising is an option of the pane. A setup only keeps the answer that figures headed as profits are costs. */
export const withGoal = (setup: Setup, maximize: boolean | undefined): Setup =>
  maximize ? { ...setup, maximize } : setup;

export async function runPlan(
  services: Services,
  {
    setup,
    settings,
    last,
    renew,
    isModel,
  }: { setup: Setup; settings: Settings; last?: LastRun; renew: boolean; isModel: boolean },
  begin: Begin,
  onRead: (preview: Preview) => void,
): Promise<Result> {
  const { workbook, planner, locale, m } = services;
  await workbook.checkWritable();
  const solved = withGoal(setup, settings.maximize);
  let fingerprint: number | undefined;
  const home = setup.selection?.sheet ?? "";
  let formats: Promise<InputFormats> = Promise.resolve({});
  function formatsFor(overview: Overview): Promise<InputFormats> {
    fingerprint = overview.fingerprint;
    onRead({ setup: solved, overview });
    // The plan is as right in Excel's general format.
    return (formats = formatsAt(workbook, overview.samples).catch(() => ({})));
  }
  async function solve({ input, stored }: Found): Promise<Solved> {
    const request = { input, settings, locale };
    const found = await stoppable(begin, m, async (signal, onPlan) =>
      stored
        ? planner.run(signal, "solveBesideModel", request, stored, formatsFor, onPlan)
        : { request, outcome: await planner.run(signal, "solve", request, formatsFor, onPlan) },
    );
    return "outcome" in found
      ? found
      : { request, outcome: await planner.run(begin("solving").signal, "keep", request, found, await formats) };
  }
  async function solveModel(): Promise<Solved> {
    workbook.forget();
    const stored = { book: await workbook.readModel(home, begin("reading")), sheet: home };
    return planner.run(begin("solving").signal, "solveModel", { input: { regions: [] }, settings, locale }, stored);
  }
  const { request, outcome, values } = await (isModel
    ? solveModel()
    : withProblem(services, solved, () => begin("reading"), solve));

  const { costs, snapshot, sheet: content } = outcome;
  const before = last && overlaps(last.costs, costs) ? last : undefined;
  const old =
    renew && before?.sheet && before.seal !== undefined ? { sheet: before.sheet.sheet, seal: before.seal } : undefined;
  const isRenewed = old && (await workbook.renewSheet(old, content, begin("writing")));
  const sheet = isRenewed ? old.sheet : await workbook.addSheet(content, begin("writing"));
  return {
    request,
    outcome,
    sheet,
    model: values && { sheet: home, values },
    placing: isRenewed ? "renewed" : old && old.sheet !== sheet ? "kept" : "written",
    changes: before && describeChanges(before.plan, snapshot, m),
    last: { costs, plan: snapshot, setup: solved, fingerprint, sheet: cellAt(sheet, 0, 0), seal: sealOf(content) },
  };
}
