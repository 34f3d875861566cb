// Everything that takes time, as jobs from plain data to plain data. They run in a Worker, and keep no state, so
// that a job is cancelled by ending the Worker.
import type { Area } from "../cells/area.ts";
import type { Remark } from "../cells/user-error.ts";
import { messagesFor, type Locale, type Messages } from "../messages/index.ts";
import type { ProblemPlan } from "../problem/plan.ts";
import type { Input } from "../reader/input.ts";
import type { ReadProblem } from "../reader/result.ts";
import { snapshotOf, type Snapshot } from "../report/changes.ts";
import type { SheetContent } from "../report/content.ts";
import { comparisonLine, findings, methodLine } from "../report/findings.ts";
import type { InputFormats } from "../report/formats.ts";
import { mapOf, type PlanMap } from "../report/map.ts";
import { planSheet } from "../report/plan-sheet.ts";
import { partsOf, trafficIn, type Solution, type Traffic } from "../report/solution.ts";
import type { Plan } from "../solver/types.ts";
import { describeProblem, fingerprintOf, samplesOf, traitsOf, type Samples, type Traits } from "./describe.ts";
import type { Settings } from "./engines/engine.ts";
import { readFiltered } from "./filters.ts";
import { solveReading } from "./solve.ts";
import { PRACTICE_ROUNDS, practiceRequest } from "./warm-up.ts";

export interface Request {
  readonly input: Input;
  /** In place of the input: the problem that a stored Solver model turned out to be. */
  readonly reading?: Omit<ReadProblem, "cellOf">;
  readonly settings: Settings;
  readonly locale: Locale;
}

/** What was understood of a selection. */
export interface Overview extends Pick<ReadProblem, "account" | "remarks" | "costs" | "whole"> {
  readonly summary: string;
  readonly samples: Samples;
  readonly traits: Traits;
  /** The same as long as the problem is. */
  readonly fingerprint: number;
}

export interface Outcome {
  readonly status: Plan["status"];
  /** Where the costs were found. */
  readonly costs: Area;
  readonly formats: InputFormats;
  readonly total: number;
  /** What the total is, if it is neither a cost nor a profit. */
  readonly label?: string;
  readonly method: string;
  readonly comparison?: string;
  readonly findings: readonly Remark[];
  readonly sheet: SheetContent;
  readonly traffic?: Traffic;
  readonly map?: PlanMap;
  /** Those that were read, and so could be changed by a scenario. */
  readonly roles?: readonly string[];
  readonly today?: Solution["today"];
  readonly snapshot: Snapshot;
  readonly costsByComponent: Partial<ProblemPlan["costs"]>;
  readonly offers: Solution["offers"];
}

export function open({ input, reading, locale }: Request): { reading: ReadProblem; m: Messages } {
  const m = messagesFor(locale);
  return { reading: reading ? { ...reading, cellOf: () => undefined } : readFiltered(input, m), m };
}

export function overviewOf(reading: ReadProblem, m: Messages): Overview {
  const { account, remarks, costs, whole, problem } = reading;
  return {
    account,
    remarks,
    costs,
    whole,
    summary: describeProblem(problem, m),
    samples: samplesOf(reading),
    traits: traitsOf(problem),
    fingerprint: fingerprintOf(problem),
  };
}

export function outcomeOf(solution: Solution, formats: InputFormats, m: Messages): Outcome {
  const { status, total } = solution.plan;
  return {
    status,
    costs: solution.costs,
    formats,
    total,
    method: methodLine(solution, m),
    comparison: comparisonLine(solution, m),
    findings: findings(solution, m),
    sheet: planSheet(solution, formats, m),
    traffic: trafficIn(solution),
    map: mapOf(solution),
    roles: [
      ...solution.account.used.map(({ role }) => role),
      ...(solution.problem.settings?.detour ? ["detour", "max-distance"] : []),
    ],
    today: solution.today,
    snapshot: snapshotOf(solution),
    costsByComponent: partsOf(solution.plan),
    offers: solution.offers,
  };
}

export const jobs = {
  async warmUp(locale: Locale): Promise<void> {
    const request = practiceRequest(locale);
    for (let round = 0; round < PRACTICE_ROUNDS; round++) await jobs.solve(request, () => Promise.resolve({}));
  },

  read(request: Request): Overview {
    const { reading, m } = open(request);
    return overviewOf(reading, m);
  },

  /**
   * `onRead` is told what was understood, and answers with the number formats of its sample cells. `onPlan` gets the
   * best plan so far while a search runs.
   */
  async solve(
    request: Request,
    onRead: (overview: Overview) => Promise<InputFormats>,
    onPlan?: (plan: ProblemPlan) => void,
  ): Promise<Outcome> {
    const { reading, m } = open(request);
    const [formats, solution] = await Promise.all([
      onRead(overviewOf(reading, m)),
      solveReading(reading, request.settings, true, m, onPlan),
    ]);
    return outcomeOf(solution, formats, m);
  },
};
