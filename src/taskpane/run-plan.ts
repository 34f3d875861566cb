// The way from a setup to a finished sheet.
import { overlaps } from "../cells/area.ts";
import type { Outcome, Request } from "../planner/jobs.ts";
import type { Settings } from "../planner/solve-table.ts";
import { describeChanges } from "../report/changes.ts";
import { formatsAt, gather, scopeOf, type Setup } from "../workbook/gather.ts";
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

/** Reads the cells afresh, since a formula's result can change without an event. */
async function requestFor(
  { workbook, locale, m }: Services,
  setup: Setup,
  settings: Settings,
  begin: Begin,
): Promise<Request> {
  const task = begin("reading");
  return { input: await gather(workbook, await scopeOf(workbook, setup, m), task), settings, locale };
}

/** Reads a table that was too large to read unasked. */
export async function checkTable(services: Services, setup: Setup, begin: Begin): Promise<Preview> {
  const request = await requestFor(services, setup, {}, begin);
  return { setup, reading: await services.planner.run(begin("reading").signal, "read", request) };
}

export async function runPlan(
  services: Services,
  { setup, settings, last }: { setup: Setup; settings: Settings; last: Memory["last"] },
  begin: Begin,
  onRead: (preview: Preview) => void,
): Promise<Result> {
  const { workbook, planner, m } = services;
  await workbook.checkWritable();
  const request = await requestFor(services, setup, settings, begin);
  const outcome = await planner.run(begin("solving").signal, "solve", request, (reading) => {
    onRead({ setup, reading });
    // The plan is as right in Excel's general format.
    return formatsAt(workbook, reading.samples).catch(() => ({}));
  });
  const sheet = await workbook.addSheet(outcome.sheet, begin("writing"));

  const { costs } = outcome;
  const { maximize = false, singleSource = false } = settings;
  const memory = { setup, maximize, singleSource, last: { costs, plan: outcome.snapshot } };
  // The plan is written. A workbook that will not take the setting only costs the user a selection next time.
  await workbook.saveSetting(storedMemory(memory)).catch(console.warn);
  const changes = last && overlaps(last.costs, costs) ? describeChanges(last.plan, outcome.snapshot, m) : undefined;
  return { request, outcome, sheet, changes, memory };
}
