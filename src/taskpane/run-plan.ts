// The way from a setup to a finished sheet.
import { overlaps } from "../cells/area.ts";
import type { Outcome, Reading, Request } from "../planner/jobs.ts";
import type { Settings } from "../planner/solve-table.ts";
import { describeChanges } from "../report/changes.ts";
import type { InputFormats } from "../report/formats.ts";
import { formatsAt, gather, scopeOf, type Setup } from "../workbook/gather.ts";
import type { Services } from "./services.ts";
import { storedMemory, type Memory } from "./stored.ts";
import type { Preview } from "./use-preview.ts";
import type { Begin } from "./use-work.ts";

export interface Result {
  /** With the cells as they were, so that every explanation is about this very plan. */
  readonly request: Request;
  readonly formats: InputFormats;
  readonly outcome: Outcome;
  readonly sheet: string;
  readonly changes?: readonly string[];
  readonly memory: Memory;
}

/** Reads the cells afresh, since a formula's result can change without an event. */
export async function readAfresh(
  { workbook, planner, locale, m }: Services,
  setup: Setup,
  settings: Settings,
  begin: Begin,
): Promise<{ request: Request; preview: Preview & { reading: Reading } }> {
  const task = begin("reading");
  const scope = await scopeOf(workbook, setup, m);
  const request = { input: await gather(workbook, scope, task), settings, locale };
  return {
    request,
    preview: { setup, area: scope.selection?.area, reading: await planner.run(task.signal, "read", request) },
  };
}

export async function runPlan(
  services: Services,
  { setup, settings, last }: { setup: Setup; settings: Settings; last: Memory["last"] },
  begin: Begin,
  onRead: (preview: Preview) => void,
): Promise<Result> {
  const { workbook, planner, m } = services;
  await workbook.checkWritable();
  const { request, preview } = await readAfresh(services, setup, settings, begin);
  onRead(preview);
  const formats = await formatsAt(workbook, preview.reading.samples);
  const outcome = await planner.run(begin("solving").signal, "solve", request, formats);
  const sheet = await workbook.addSheet(outcome.sheet, begin("writing"));

  const { costs } = preview.reading.parts;
  const { maximize = false, singleSource = false } = settings;
  const memory = { setup, maximize, singleSource, last: { costs, plan: outcome.snapshot } };
  // The plan is written. A workbook that will not take the setting only costs the user a selection next time.
  await workbook.saveSetting(storedMemory(memory)).catch(console.warn);
  const changes = last && overlaps(last.costs, costs) ? describeChanges(last.plan, outcome.snapshot, m) : undefined;
  return { request, formats, outcome, sheet, changes, memory };
}
