// The pane's Solve on a sheet with a stored Solver model. It loads only for such a sheet.
import { fullAddress } from "../cells/area.ts";
import { messagesFor } from "../messages/index.ts";
import { modelMessagesFor } from "../messages/model.ts";
import { bookOf, cellsOf, type BookData } from "../model/book.ts";
import type { ProblemPlan } from "../problem/plan.ts";
import { decided } from "../reader/input.ts";
import type { InputFormats } from "../report/formats.ts";
import { modelSheet, type ModelSolution } from "../report/model-sheet.ts";
import { solveBeside, solveStored } from "./beside.ts";
import { readFiltered } from "./filters.ts";
import { outcomeOf, overviewOf, type Outcome, type Overview, type Request } from "./jobs.ts";
import { solveReading } from "./solve.ts";

export interface StoredJob {
  readonly book: BookData;
  readonly sheet: string;
  /** The user asked for the model, and not for the table. */
  readonly isAsked: boolean;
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
  async withModel(
    request: Request,
    { sheet, isAsked, ...given }: StoredJob,
    onRead: (overview: Overview) => Promise<InputFormats>,
    onPlan?: (plan: ProblemPlan) => void,
  ): Promise<Solved> {
    const { settings } = request;
    const m = messagesFor(request.locale);
    const job = { book: bookOf(given.book), sheet, timeLimit: settings.timeLimit };
    if (isAsked) return fromModel(await solveStored(job, m), request);
    let { input } = request;
    const solution = await solveBeside(
      {
        ...job,
        isPlain: !input.choices?.length && !settings.singleSource,
        read(choices) {
          input = decided(request.input, { choices });
          return Promise.resolve(readFiltered(input, m));
        },
        solve: (reading) =>
          // A plan that is kept is read again from the request, so it must be about the same problem.
          solveReading(
            reading,
            settings,
            true,
            m,
            input.choices?.length === (request.input.choices?.length ?? 0) ? onPlan : undefined,
          ),
      },
      m,
    );
    if ("program" in solution) return fromModel(solution, request);
    const outcome = outcomeOf(solution, await onRead(overviewOf(solution, m)), m);
    const aboutModel = solution.remarks.filter(({ answers }) =>
      answers?.some(({ decisions }) => decisions.solverModel),
    );
    return { request: { ...request, input }, outcome: { ...outcome, findings: [...aboutModel, ...outcome.findings] } };
  },
};
