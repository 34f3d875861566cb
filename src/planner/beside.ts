// A workbook with a stored Solver model. Such models are often stale, so none overrides a table unasked.
import { cellCount, type Area } from "../cells/area.ts";
import { UserError, type Choice, type Entry, type Remark } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { modelMessagesFor } from "../messages/model.ts";
import { isCalled, type Book } from "../model/book.ts";
import { sheetsWithModels, type Program } from "../model/stored.ts";
import { programOn, solveProgram } from "./solve-model.ts";
import type { Reading } from "../reader/read.ts";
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
  /** The user has said nothing about what to read or how to solve it. */
  readonly isPlain: boolean;
  /** Reads the table with these further choices. */
  readonly read: (settled: readonly Choice[]) => Promise<Reading>;
  readonly solve: (reading: Reading) => Promise<Solution>;
}

const orFault = async <Result>(work: () => Result | Promise<Result>): Promise<Result | UserError> => {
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

const modelSheets = ({ book, sheet }: Pick<Job, "book" | "sheet">): string[] =>
  sheetsWithModels(book).filter((name) => sheet === undefined || isCalled(name, sheet));

/** Solves exactly what is stored. */
export async function solveStored(job: Pick<Job, "book" | "sheet" | "timeLimit">, m: Messages): Promise<ModelSolution> {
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
function overlookedCosts(programs: readonly Program[], { account }: Reading): Choice[] {
  const costs = account.used.filter(({ role }) => role === "cost" || role === "distance");
  const isCost = ({ area, keys }: Entry): boolean =>
    keys.includes("route") && programs.some((program) => isCostOf(program, area) && !program.follows(area));
  const found = costs.length === 1 && costs[0].ground !== "choice" && !isCost(costs[0]) && account.unused.find(isCost);
  return found ? [{ role: "cost", area: found.area }] : [];
}

/** Variable cells, and those that follow them, are never input unless the user says so. */
async function readBeside(programs: readonly Program[], read: Job["read"]): Promise<Reading> {
  const settled: Choice[] = [];
  for (let round = 1; ; round++) {
    const reading = await read(settled);
    const found = reading.account.used.filter(
      ({ area, ground }) => ground !== "choice" && programs.some(({ follows }) => follows(area)),
    );
    const choices =
      found.length > 0
        ? found.map(({ area }): Choice => ({ role: "nothing", area }))
        : overlookedCosts(programs, reading);
    if (choices.length === 0 || round === MOST_READINGS) return reading;
    settled.push(...choices);
  }
}

/** Solves the table if there is one, and otherwise a sound model. */
export async function solveBeside(job: Job, m: Messages): Promise<Solution | ModelSolution> {
  const [words, sheets] = [modelMessagesFor(m), modelSheets(job)];
  const programs = await Promise.all(sheets.map((sheet) => orFault(() => programOn(job.book, sheet, m))));
  const reading = await orFault(() =>
    readBeside(
      programs.filter((one): one is Program => !(one instanceof UserError)),
      job.read,
    ),
  );

  const isTable = !(reading instanceof UserError) && reading.account.used.some(({ role }) => role.endsWith("supply"));
  const [only] = programs;
  if (!isTable && job.isPlain && programs.length === 1 && !(only instanceof UserError)) {
    const solution = await orFault(() => solveProgram(only, job.timeLimit, m));
    if (!(solution instanceof UserError)) return withRemark(solution, words.instead(only.sheet));
  }
  if (reading instanceof UserError) throw reading;

  const solution = await job.solve(reading);
  const own = programs[sheets.findIndex((sheet) => reading.whole.some((area) => area.sheet === sheet))];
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
