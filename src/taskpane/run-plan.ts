// The way from a setup to a finished sheet.
import { overlaps } from "../cells/area.ts";
import type { Settings } from "../planner/engines/engine.ts";
import type { Outcome, Request } from "../planner/jobs.ts";
import { describeChanges } from "../report/changes.ts";
import { formatsAt, withInput } from "../workbook/gather.ts";
import type { Setup } from "../workbook/scope.ts";
import type { Services } from "./services.ts";
import { storedMemory, type Memory } from "./stored.ts";
import type { Preview } from "./use-preview.ts";
import type { Begin } from "./use-work.ts";

export interface Result {
  /** With the cells as they were, so that every explanation is about this very plan. */
  readonly request: Request;
  readonly outcome: Outcome;
  readonly sheet: string;
  readonly changes?: readonly string[];
  readonly memory: Memory;
}

/** Maximising is an option of the pane. A setup only keeps the answer that figures headed as profits are costs. */
export const withGoal = (setup: Setup, maximize: boolean | undefined): Setup =>
  maximize ? { ...setup, maximize } : setup;

/** Other sheets are searched further than while the selection is only followed. */
const THOROUGH = { searched: 400_000, asksFirst: true, isFinal: true };

/** Reads a table that was too large to read unasked. */
export async function checkTable(
  { workbook, planner, locale, m }: Services,
  setup: Setup,
  begin: Begin,
): Promise<Preview> {
  const overview = await withInput(
    workbook,
    setup,
    THOROUGH,
    () => begin("reading"),
    m,
    (input) => planner.run(begin("reading").signal, "read", { input, settings: {}, locale }),
  );
  return { setup, overview };
}

/** Reads the cells afresh, since a formula's result can change without an event. */
export async function runPlan(
  services: Services,
  { setup, settings, last }: { setup: Setup; settings: Settings; last: Memory["last"] },
  begin: Begin,
  onRead: (preview: Preview) => void,
): Promise<Result> {
  const { workbook, planner, locale, m } = services;
  await workbook.checkWritable();
  async function solve(input: Request["input"]): Promise<Pick<Result, "request" | "outcome">> {
    const request = { input, settings, locale };
    const outcome = await planner.run(begin("solving").signal, "solve", request, (overview) => {
      onRead({ setup, overview });
      // The plan is as right in Excel's general format.
      return formatsAt(workbook, overview.samples).catch(() => ({}));
    });
    return { request, outcome };
  }
  const { request, outcome } = await withInput(
    workbook,
    withGoal(setup, settings.maximize),
    THOROUGH,
    () => begin("reading"),
    m,
    solve,
  );
  const sheet = await workbook.addSheet(outcome.sheet, begin("writing"));

  const { costs } = outcome;
  const { maximize = false, singleSource = false } = settings;
  const memory = { setup, maximize, singleSource, last: { costs, plan: outcome.snapshot } };
  // The plan is written. A workbook that will not take the setting only costs the user a selection next time.
  await workbook.saveSetting(storedMemory(memory)).catch(console.warn);
  const changes = last && overlaps(last.costs, costs) ? describeChanges(last.plan, outcome.snapshot, m) : undefined;
  return { request, outcome, sheet, changes, memory };
}
