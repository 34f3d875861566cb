// The jobs that explain a plan or fill a formula. They load when one is first needed.
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { ProblemPlan } from "../problem/plan.ts";
import { closedOff, sidesOf } from "../problem/problem.ts";
import type { ReadProblem } from "../reader/result.ts";
import { inputAddress } from "../report/account.ts";
import type { SheetContent } from "../report/content.ts";
import { describeBottleneck, describeGap } from "../report/findings.ts";
import { formatsFor, type InputFormats } from "../report/formats.ts";
import { planSheet } from "../report/plan-sheet.ts";
import { priceSections, pricesSheet, pricesSpill, uniquenessOf, type Section } from "../report/prices.ts";
import type { Improvement, Lesson, Slide } from "../report/slides.ts";
import type { Solution } from "../report/solution.ts";
import { allocationSpill, checkedSpill, matrixSpill, routesSpill, type Spill } from "../report/spills.ts";
import { slidesOf, stepsSpill, workingSheet } from "../report/working.ts";
import type { Prices } from "../solver/chain/prices.ts";
import { working } from "../solver/explain/working.ts";
import { solveModel } from "../solver/solve.ts";
import { METHODS, type Method } from "../solver/types.ts";
import { engineFor } from "./engines/choose.ts";
import { finiteSupply, type Settings } from "./engines/engine.ts";
import { solveReading, withToday } from "./solve.ts";
import { open, outcomeOf, type Outcome, type Request } from "./jobs.ts";

export type FormulaKind = "matrix" | "allocation" | "total" | "routes" | "steps" | "prices";

function lessonOf({ problem }: ReadProblem, settings: Settings, improvement: Improvement, m: Messages): Lesson {
  const model = engineFor(problem, settings).table?.();
  if (!model) throw new UserError(m.refusal.noWorking);
  const improves = settings.method === "optimal";
  const method = (settings.method === "optimal" ? undefined : settings.method) ?? settings.start ?? "matrix-minimum";
  const costOf: Lesson["costOf"] = ({ source, destination }) => {
    const cost =
      source < model.rows && destination < model.columns ? model.costs[source * model.columns + destination] : 0;
    return cost === Infinity ? cost : model.sign * cost + 0;
  };
  return {
    table: { ...sidesOf(closedOff(problem)), supply: finiteSupply(closedOff(problem)).subarray(0, problem.sources) },
    hasUnitCosts: "unit-cost" in problem.atPlaces,
    working: working(model, method, improves),
    method,
    maximize: model.sign < 0,
    improvement: improves ? improvement : undefined,
    costOf,
    m,
  };
}

async function pricesOf({ problem, offers }: Solution, settings: Settings, m: Messages): Promise<Prices<ProblemPlan>> {
  if (!offers.prices) throw new UserError(m.refusal.noPrices);
  const found = await engineFor(problem, settings).prices?.();
  if (!found) throw new UserError(m.refusal.blurredPrices);
  return found;
}

async function spillOf(kind: FormulaKind, reading: ReadProblem, settings: Settings, m: Messages): Promise<Spill> {
  const solution = await solveReading(
    reading,
    kind === "prices" ? { ...settings, method: "optimal" } : settings,
    false,
    m,
  );
  const { bottleneck } = solution.plan;
  // A formula has no room for a caveat, so it gives only complete and final plans.
  const caveat = bottleneck ? describeBottleneck(reading.problem, bottleneck, m) : describeGap(solution, m);
  if (caveat) throw new UserError(caveat, { infeasible: true });
  if (kind === "total") return [[solution.plan.total]];
  if (kind === "steps") return stepsSpill(slidesOf(lessonOf(reading, settings, "modi", m)), m);
  if (kind === "prices") return pricesSpill(solution, await pricesOf(solution, settings, m), m);
  return { matrix: matrixSpill, allocation: allocationSpill, routes: routesSpill }[kind](solution, m);
}

export const furtherJobs = {
  /** The outcome of a search that was stopped at this plan. */
  async keep(request: Request, plan: ProblemPlan, formats: InputFormats): Promise<Outcome> {
    const { reading, m } = open(request);
    const { maximize = false } = request.settings;
    const solution: Solution = {
      ...reading,
      plan,
      method: "optimal",
      maximize,
      offers: { working: false, prices: false },
    };
    return outcomeOf(await withToday(solution, request.settings, m), formats, m);
  },

  compare(request: Request): { method: Method; total: number }[] {
    const model = engineFor(open(request).reading.problem, request.settings).table?.();
    return model ? METHODS.map((method) => ({ method, total: solveModel(model, method).total })) : [];
  },

  working(request: Request, improvement: Improvement): { slides: Slide[]; sheet: SheetContent } {
    const { reading, m } = open(request);
    const lesson = lessonOf(reading, request.settings, improvement, m);
    const slides = slidesOf(lesson);
    return { slides, sheet: workingSheet(lesson, slides, inputAddress(reading)) };
  },

  async prices(
    request: Request,
    formats: InputFormats,
  ): Promise<{ sections: Section[]; uniqueness?: string; sheet: SheetContent; otherSheet?: SheetContent }> {
    const { reading, m } = open(request);
    const solution = await solveReading(reading, { ...request.settings, method: "optimal" }, false, m);
    const found = await pricesOf(solution, request.settings, m);
    return {
      sections: priceSections(solution, found, m),
      uniqueness: uniquenessOf(found, m),
      sheet: pricesSheet(solution, found, formatsFor(solution, formats).cost, m),
      otherSheet: found.otherPlan && planSheet({ ...solution, plan: found.otherPlan }, formats, m, m.plan.otherSheet),
    };
  },

  async formula(request: Request, kind: FormulaKind): Promise<Spill> {
    const { reading, m } = open(request);
    return checkedSpill(await spillOf(kind, reading, request.settings, m), m);
  },
};
