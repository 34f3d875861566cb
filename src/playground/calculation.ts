// Univer calculates some time after an edit. Until then, a formula's cell holds an old result or none.
import {
  FormulaExecutedStateType,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
} from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import type { Workbook } from "../workbook/workbook.ts";

/** Longer than the 10 ms for which Univer gathers edits before it calculates. */
const PAUSE_MS = 25;

/** Resolves once every formula's result is up to date, and rejects if the calculation broke down. */
export type Calculated = (signal?: AbortSignal) => Promise<void>;

/** Univer's own `onCalculationResultApplied` takes half a second to find that there is nothing to wait for. */
export function watchCalculation(univer: FUniver): Calculated {
  let [isRunning, changes, changesSettled] = [false, 0, 0];
  let failure: Error | undefined;
  univer.addEvent(univer.Event.CommandExecuted, ({ id, params }) => {
    if (/^(?:sheet|formula)\.mutation\./.test(id)) changes++;
    if (id === SetFormulaCalculationStartMutation.id) isRunning = true;
    if (id !== SetFormulaCalculationNotificationMutation.id) return;
    const state = (params as { functionsExecutedState?: FormulaExecutedStateType }).functionsExecutedState;
    if (state !== undefined && state !== FormulaExecutedStateType.INITIAL) [isRunning, failure] = [false, undefined];
  });
  // If a function throws, Univer never ends the run or starts another. Told that it stopped, it retries on the next edit.
  addEventListener("unhandledrejection", ({ reason }) => {
    if (!isRunning) return;
    const functionsExecutedState = FormulaExecutedStateType.STOP_EXECUTION;
    univer.syncExecuteCommand(SetFormulaCalculationNotificationMutation.id, { functionsExecutedState });
    failure = reason instanceof Error ? reason : new Error(String(reason));
  });
  return async (signal) => {
    while (isRunning || changesSettled < changes) {
      const seen = changes;
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      signal?.throwIfAborted();
      changesSettled = Math.max(changesSettled, seen);
    }
    if (failure) throw failure;
  };
}

/** The same workbook, whose cells are read only when they are up to date. */
export function afterCalculation(workbook: Workbook, calculated: Calculated): Workbook {
  return {
    ...workbook,
    usedIn: (areas) => calculated().then(() => workbook.usedIn(areas)),
    read: (area, task) => calculated(task.signal).then(() => workbook.read(area, task)),
    readModel: (sheet, task) => calculated(task.signal).then(() => workbook.readModel(sheet, task)),
    glance: (areas, task) => calculated(task.signal).then(() => workbook.glance(areas, task)),
  };
}
