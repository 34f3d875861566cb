// A workbook with a stored Solver model. Such models are often stale, so none overrides a table unasked.
import { cellCount, type Area } from "../cells/area.ts";
import { UserError, type Choice, type Entry, type Remark } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { modelMessagesFor } from "../messages/model.ts";
import { isCalled, type Book } from "../model/book.ts";
import { sheetsWithModels, type Program } from "../model/stored.ts";
import { programOn, solveProgram } from "./solve-model.ts";
import type { ReadProblem } from "../reader/result.ts";
import type { ModelSolution } from "../report/model-sheet.ts";
import type { Solution } from "../report/solution.ts";

/** Each round of reading can only bring another copy of the variables to light. */
const MOST_READINGS = 4;
/** A model that is only compared with the table must not hold up the table's plan. */
const SECONDS_TO_COMPARE = 5;

export interface Job {
  readonly book: Book;
  readonly sheet?: string;
  readonly timeLimit?: number;
}

/** The stored model of each sheet that has one, or why it cannot be used. */
export type Models = ReadonlyMap<string, Program | UserError>;

/** A table as it is read beside the models. */
export interface Corrected {
  /** What the models have settled. */
  readonly choices: readonly Choice[];
  readonly reading: ReadProblem | UserError;
}

export const orFault = async <Result>(work: () => Result | Promise<Result>): Promise<Result | UserError> => {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UserError && !error.complaint.unread) return error;
    throw error;
  }
};

const withRemark = <Result extends Pick<Solution, "remarks">>(
  result: Result,
  text: string,
  more: Omit<Remark, "text"> = {},
): Result => ({ ...result, remarks: [{ text, ...more }, ...result.remarks] });

const modelSheets = ({ book, sheet }: Job): string[] =>
  sheetsWithModels(book).filter((name) => sheet === undefined || isCalled(name, sheet));

/** Solves exactly what is stored. */
export async function solveStored(job: Job, m: Messages): Promise<ModelSolution> {
  const [words, sheets] = [modelMessagesFor(m), modelSheets(job)];
  if (sheets.length !== 1) throw new UserError(sheets.length > 1 ? words.whichSheet(sheets) : words.none);
  const solution = await solveProgram(programOn(job.book, sheets[0], m), job.timeLimit, m);
  return solution.status === "optimal" ? withRemark(solution, words.solved(sheets[0])) : solution;
}

/** Whether the objective multiplies the first range of variables by just the figures in an area. */
function isCostOf({ book, ranges: [range], objective }: Program, area: Area): boolean {
  const sheet = book.sheets.find(({ name }) => name === area.sheet);
  const own = objective.variables.flatMap((index, k) =>
    index < cellCount(range) ? [[index, objective.factors[k]]] : [],
  );
  const isThere = ([index, factor]: number[]): boolean =>
    sheet?.valueAt(area.top + Math.floor(index / area.columns), area.left + (index % area.columns)) === factor;
  return area.rows === range.rows && area.columns === range.columns && own.length > 1 && own.every(isThere);
}

/** The field that a model takes for the costs, where the reading has taken another. */
function overlookedCosts(programs: readonly Program[], { account }: ReadProblem): Choice[] {
  const costs = account.used.filter(({ role }) => role === "cost" || role === "distance");
  const isCost = ({ area, keys }: Entry): boolean =>
    keys.includes("route") && programs.some((program) => isCostOf(program, area) && !program.follows(area));
  const found = costs.length === 1 && costs[0].ground !== "choice" && !isCost(costs[0]) && account.unused.find(isCost);
  return found ? [{ role: "cost", area: found.area }] : [];
}

export async function modelsIn(job: Job, m: Messages): Promise<Models> {
  const models = new Map<string, Program | UserError>();
  for (const sheet of modelSheets(job)) models.set(sheet, await orFault(() => programOn(job.book, sheet, m)));
  return models;
}

/**
 * Variable cells, and those that follow them, are never input unless the user says so. `read` reads the table with
 * further choices.
 */
export async function readBeside(
  models: Models,
  read: (settled: readonly Choice[]) => ReadProblem | Promise<ReadProblem>,
): Promise<Corrected> {
  const programs = [...models.values()].filter((one): one is Program => !(one instanceof UserError));
  const choices: Choice[] = [];
  for (let round = 1; ; round++) {
    const reading = await orFault(() => read(choices));
    if (reading instanceof UserError) return { choices, reading };
    const found = reading.account.used.filter(
      ({ area, ground }) => ground !== "choice" && programs.some(({ follows }) => follows(area)),
    );
    const more =
      found.length > 0
        ? found.map(({ area }): Choice => ({ role: "nothing", area }))
        : overlookedCosts(programs, reading);
    if (more.length === 0 || round === MOST_READINGS) return { choices, reading };
    choices.push(...more);
  }
}

/** Where there is no table, the one sound model that can be solved in its place. */
export function standIn(models: Models, reading: Corrected["reading"]): Program | undefined {
  const isTable = !(reading instanceof UserError) && reading.account.used.some(({ role }) => role.endsWith("supply"));
  const [only] = models.values();
  return isTable || models.size !== 1 || only instanceof UserError ? undefined : only;
}

export interface Solving extends Pick<Job, "timeLimit"> {
  /** The user has said nothing about what to read or how to solve it. */
  readonly isPlain: boolean;
  readonly solve: (reading: ReadProblem) => Promise<Solution>;
}

/** Solves the table if there is one, and otherwise a sound model. */
export async function solveBeside(
  models: Models,
  reading: Corrected["reading"],
  { isPlain, timeLimit, solve }: Solving,
  m: Messages,
): Promise<Solution | ModelSolution> {
  const words = modelMessagesFor(m);
  const program = isPlain && standIn(models, reading);
  if (program) {
    const solution = await orFault(() => solveProgram(program, timeLimit, m));
    if (!(solution instanceof UserError)) return withRemark(solution, words.instead(program.sheet));
  }
  if (reading instanceof UserError) throw reading;

  const solution = await solve(reading);
  const [, own] = [...models].find(([sheet]) => reading.whole.some((area) => area.sheet === sheet)) ?? [];
  if (!own) return solution;
  const stored = own instanceof UserError ? own : await orFault(() => solveProgram(own, SECONDS_TO_COMPARE, m));
  if (stored instanceof UserError) return withRemark(solution, words.broken(stored.message));
  const optimum = solution.comparison?.optimum ?? solution.plan.total;
  const isSame = Math.abs(stored.total - optimum) <= 1e-9 * Math.max(1, Math.abs(optimum));
  return isSame
    ? solution
    : withRemark(solution, words.differs(stored.program.sheet, stored.total), {
        warning: true,
        answers: [{ label: m.pane.solveModel, decisions: { solverModel: true } }],
      });
}
