// The pane's jobs on a sheet with a stored Solver model. They load only for such a sheet.
import { fullAddress } from "../cells/area.ts";
import { messagesFor } from "../messages/index.ts";
import { modelMessagesFor } from "../messages/model.ts";
import { bookOf, cellsOf, type BookData } from "../model/book.ts";
import type { ProblemPlan } from "../problem/plan.ts";
import { decided } from "../reader/input.ts";
import type { InputFormats } from "../report/formats.ts";
import { modelSheet, type ModelSolution } from "../report/model-sheet.ts";
import { modelsIn, orFault, readBeside, solveBeside, solveStored, standIn, type Corrected } from "./beside.ts";
import { readFiltered } from "./filters.ts";
import { outcomeOf, overviewOf, type Outcome, type Overview, type Request } from "./jobs.ts";
import { solveReading } from "./solve.ts";

export interface StoredJob {
  readonly book: BookData;
  readonly sheet: string;
}

/** What a stored model means for the table beside it. */
export interface Correction extends Pick<Corrected, "choices"> {
  /** There is no table, and the user has said nothing of how to read one. So the model is solved in its place. */
  readonly standsIn: boolean;
}

export interface Solved {
  /** What explains this plan. */
  readonly request: Request;
  readonly outcome: Outcome;
  /** Present if the model was solved: the value for each of its variable cells, range by range. */
  readonly values?: readonly number[];
}

function valuesOf({ program: { ranges, variables }, values }: ModelSolution): readonly number[] {
  if (ranges.length === 1) return values;
  // Ranges may overlap.
  const byCell = new Map(variables.map((cell, k) => [fullAddress(cell), values[k]]));
  return ranges.flatMap((range) => cellsOf(range).map((cell) => byCell.get(fullAddress(cell)) ?? 0));
}

function fromModel(solution: ModelSolution, request: Request): Solved {
  const m = messagesFor(request.locale);
  const { network, program, remarks, status, total } = solution;
  const [values, settings] = [valuesOf(solution), { method: "optimal", maximize: program.goal === "max" } as const];
  if (network) {
    const { problem, account, costs, whole } = network;
    const outcome = outcomeOf({ ...network, remarks }, {}, m);
    return {
      request: { ...request, input: { regions: [] }, reading: { problem, account, remarks, costs, whole }, settings },
      outcome: { ...outcome, findings: [...remarks, ...outcome.findings] },
      values,
    };
  }
  const outcome: Outcome = {
    status,
    total,
    label: modelMessagesFor(m).objective,
    costs: program.objectiveCell ?? program.ranges[0],
    formats: {},
    method: "",
    findings: remarks,
    sheet: modelSheet(solution, m),
    snapshot: { total },
    costsByComponent: { transport: total },
    offers: { working: false, prices: false },
  };
  return { request: { ...request, settings }, outcome, values };
}

export const modelJobs = {
  async correctByModel({ input, locale }: Request, { book, sheet }: StoredJob): Promise<Correction> {
    const m = messagesFor(locale);
    const models = await modelsIn({ book: bookOf(book), sheet }, m);
    const { choices, reading } = await readBeside(models, (more) => readFiltered(decided(input, { choices: more }), m));
    const isPlain = !input.choices?.length && !input.answers?.length && !input.assignment;
    return { choices, standsIn: isPlain && Boolean(standIn(models, reading)) };
  },

  /** The user asked for the model, and not for the table. */
  async solveModel(request: Request, { book, sheet }: StoredJob): Promise<Solved> {
    const job = { book: bookOf(book), sheet, timeLimit: request.settings.timeLimit };
    return fromModel(await solveStored(job, messagesFor(request.locale)), request);
  },

  /** The request's input has the model's corrections. */
  async solveBesideModel(
    request: Request,
    { book, sheet, standsIn }: StoredJob & Correction,
    onRead: (overview: Overview) => Promise<InputFormats>,
    onPlan?: (plan: ProblemPlan) => void,
  ): Promise<Solved> {
    const { input, settings } = request;
    const m = messagesFor(request.locale);
    const solution = await solveBeside(
      await modelsIn({ book: bookOf(book), sheet }, m),
      await orFault(() => readFiltered(input, m)),
      {
        isPlain: standsIn && !settings.singleSource,
        timeLimit: settings.timeLimit,
        solve: (reading) => solveReading(reading, settings, true, m, onPlan),
      },
      m,
    );
    if ("program" in solution) return fromModel(solution, request);
    const outcome = outcomeOf(solution, await onRead(overviewOf(solution, m)), m);
    const aboutModel = solution.remarks.filter(({ answers }) =>
      answers?.some(({ decisions }) => decisions.solverModel),
    );
    return { request, outcome: { ...outcome, findings: [...aboutModel, ...outcome.findings] } };
  },
};
