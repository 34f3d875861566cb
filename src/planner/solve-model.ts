// From a workbook's stored Solver model to its optimum: as our own problem where it is one, and otherwise by HiGHS.
import { addressOn, enclose, type Area } from "../cells/area.ts";
import { UserError, type Account, type Remark } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { modelMessagesFor } from "../messages/model.ts";
import { asNetwork, type Network } from "../model/as-network.ts";
import type { Book } from "../model/book.ts";
import { firstBreach, firstDisagreement, storedValues, tidy, valueAt } from "../model/check.ts";
import { ModelFault } from "../model/fault.ts";
import { MOST_FORMULAS } from "../model/formulas/cells.ts";
import { solveGeneral } from "../model/general.ts";
import { Labels } from "../model/labels.ts";
import { MOST_VARIABLES, readProgram, SIGNS, type Program, type Row } from "../model/stored.ts";
import type { ReadProblem } from "../reader/result.ts";
import type { ModelSolution } from "../report/model-sheet.ts";
import type { Solution } from "../report/solution.ts";
import { DEFAULT_TIME_LIMIT } from "../solver/limits.ts";
import { solveReading } from "./solve.ts";

function worded(error: unknown, sheet: string, m: Messages): unknown {
  if (!(error instanceof ModelFault)) return error;
  const { faults, theModel } = modelMessagesFor(m);
  const { kind, area } = error;
  const most = { tooManyFormulas: MOST_FORMULAS, tooManyVariables: MOST_VARIABLES }[kind as string];
  return new UserError(
    faults[kind](area ? addressOn(sheet, area) : theModel, most ? m.format.number(most) : error.detail),
    { area },
  );
}

/** @throws UserError if the model is broken or not linear. */
export function programOn(book: Book, sheet: string, m: Messages): Program {
  try {
    return readProgram(book, sheet);
  } catch (error) {
    throw worded(error, sheet, m);
  }
}

function readingOf(
  { problem, rows }: Network,
  { objectiveCell, ranges, variables }: Program,
  labels: Labels,
): ReadProblem {
  const costs = objectiveCell ?? ranges[0];
  const margins = (["supply", "demand"] as const).flatMap((role) => {
    const byRange = new Map<Area, Area>();
    for (const { range, limitCell } of rows.filter((_, place) => problem.atPlaces[role][place] > 0))
      byRange.set(range, limitCell ? enclose(byRange.get(range) ?? limitCell, limitCell) : range);
    return [...byRange.values()].map((area) => ({ role, area, heading: "" }));
  });
  const used: Account["used"] = [{ role: "cost" as const, area: costs, heading: labels.leftOf(costs) }, ...margins].map(
    (entry) => ({ ...entry, keys: [], ground: "choice" }),
  );
  return {
    problem,
    account: { used, unused: [] },
    remarks: [],
    costs,
    whole: ranges,
    cellOf: (role, index) => (role === "supply" || role === "demand" ? rows[index]?.limitCell : variables[index]),
  };
}

/** Nothing, unless the program is a network and its plan keeps every constraint. */
async function solveAsNetwork(
  program: Program,
  labels: Labels,
  m: Messages,
): Promise<{ solution: Solution; values: number[] } | undefined> {
  const network = asNetwork(program, labels);
  if (!network) return undefined;
  const settings = { method: "optimal", maximize: program.goal === "max" } as const;
  // What our own solver refuses, such as a loop that pays, HiGHS can still name.
  const solution = await solveReading(readingOf(network, program, labels), settings, true, m).catch(
    (error: unknown) => {
      if (!(error instanceof UserError)) throw error;
    },
  );
  const values = program.variables.map(() => 0);
  for (const { route, quantity } of solution?.plan.shipments ?? []) values[route] = quantity;
  return solution?.plan.status === "optimal" && !firstBreach(program, values) ? { solution, values } : undefined;
}

function againstStored(program: Program, total: number, m: Messages): { currentTotal?: number; remarks: Remark[] } {
  const values = storedValues(program);
  if (!values || program.goal === "value") return { remarks: [] };
  const [words, currentTotal, breach] = [
    modelMessagesFor(m),
    tidy(valueAt(program.objective, values)),
    firstBreach(program, values),
  ];
  const gain = tidy((program.goal === "max" ? -1 : 1) * (currentTotal - total), 1000 * Math.abs(total));
  const text = breach
    ? words.storedBreaks(currentTotal, addressOn(program.sheet, breach))
    : words.stored(currentTotal, gain);
  const odd = firstDisagreement(program, values);
  const warnings = odd ? [{ text: words.disagrees(addressOn(program.sheet, odd)), area: odd, warning: true }] : [];
  return { currentTotal, remarks: [...warnings, { text, area: breach }] };
}

/** @throws UserError, with `infeasible` set if no plan keeps the constraints. */
export async function solveProgram(
  program: Program,
  timeLimit = DEFAULT_TIME_LIMIT,
  m: Messages,
): Promise<ModelSolution> {
  const [words, labels] = [modelMessagesFor(m), new Labels(program.book)];
  const network = await solveAsNetwork(program, labels, m);
  const answer = network
    ? ({ status: "optimal", values: network.values } as const)
    : await solveGeneral(program, timeLimit).catch((error: unknown) => {
        throw worded(error, program.sheet, m);
      });
  if (answer.status === "infeasible") {
    const cite = (row: Row): string =>
      `${labels.placeOf(row, program)} (${addressOn(program.sheet, row.cell)} ${SIGNS[row.relation]} ${row.limitCell ? addressOn(program.sheet, row.limitCell) : m.format.number(-row.terms.constant + 0)})`;
    // What must be reached says more than what holds it back.
    const rows = answer.conflict.toSorted((a, b) => Number(a.relation === "<=") - Number(b.relation === "<="));
    throw new UserError(rows.length > 0 ? words.conflict(rows.map(cite)) : words.notWhole, {
      infeasible: true,
      area: rows[0]?.cell,
    });
  }
  if (!("values" in answer))
    throw new UserError(answer.status === "inexact" ? words.inexact : words.timeOut(timeLimit));

  const total = network?.solution.plan.total ?? tidy(valueAt(program.objective, answer.values));
  const { currentTotal, remarks } = againstStored(program, total, m);
  if ("bound" in answer && answer.bound !== undefined)
    remarks.unshift({ text: words.gap(answer.bound), warning: true });
  return { ...answer, program, labels, total, currentTotal, remarks, network: network?.solution };
}
