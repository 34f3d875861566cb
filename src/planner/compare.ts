// Solves a problem's scenarios. Each goes on from the base's plan.
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { scenarioMessagesFor } from "../messages/scenarios.ts";
import type { ProblemPlan } from "../problem/plan.ts";
import type { Input } from "../reader/input.ts";
import type { ReadProblem } from "../reader/result.ts";
import { headingOf, says } from "../roles/heading.ts";
import { applied, type Applied } from "../scenarios/apply.ts";
import { counts, failures } from "../scenarios/built-in.ts";
import { scenariosOf, type Scenario } from "../scenarios/change.ts";
import { ranked, refused, summariser, type Kind, type Summary } from "../scenarios/comparison.ts";
import type { Comparison } from "../scenarios/sheets.ts";
import { scenarioTables, type Row } from "../scenarios/table.ts";
import { toModel, type Model } from "../solver/model.ts";
import { changedModel, solveFrom, type Start } from "../solver/optimum/again.ts";
import { ProblemError } from "../solver/problem-error.ts";
import { isTable } from "./engines/choose.ts";
import type { Settings } from "./engines/engine.ts";
import { lastSearch } from "./engines/last-search.ts";
import { tableEngine } from "./engines/table.ts";
import { readFiltered } from "./filters.ts";
import { solveReading } from "./solve.ts";

/** With more changed costs than this share, checking them one by one gains nothing. */
const FEW_CHANGED = 0.05;

/** The problem with what some rows need of it: its distances and rates apart from its costs. */
export function readFor(rows: readonly Row[], input: Input, m: Messages): ReadProblem {
  const isPlain = ({ figure }: Row): boolean =>
    headingOf(figure?.text ?? "")?.fit === "exact" &&
    !says(headingOf(figure?.text ?? ""), "distance", "rate", "tariff", "detour", "max-distance");
  return readFiltered({ ...input, keepsDistances: !rows.every(isPlain) }, m);
}

/** @throws UserError if there are no scenarios, or a row is at fault. */
export function readScenarios(
  kind: Kind,
  input: Input,
  m: Messages,
): ReadProblem & { readonly scenarios: readonly Scenario[] } {
  const rows = kind === "table" ? scenarioTables(input, m).flatMap((table) => table.rows) : [];
  const reading = readFor(rows, input, m);
  if (kind !== "table") return { ...reading, scenarios: { failures, counts }[kind](reading.problem, m) };
  if (rows.length === 0) throw new UserError(scenarioMessagesFor(m).none);
  return { ...reading, scenarios: scenariosOf(rows, reading, m) };
}

/** Gives the function that solves the base, unless its plan is given, and after it any variation. */
export function variations(
  reading: ReadProblem,
  given: Settings,
  m: Messages,
  basePlan?: ProblemPlan,
): (variation: Applied) => Promise<ProblemPlan> {
  const settings = { ...given, method: "optimal" } as const;
  const { maximize = false } = settings;
  let base: { model: Model; start: Start; isOwn: boolean } | undefined;
  function solveTable({ problem, changed }: Applied): ProblemPlan {
    let isOwn = false;
    const engine = tableEngine(problem, maximize, (table) => {
      isOwn = table.costs === problem.onRoutes.cost;
      const isFew = changed.length < FEW_CHANGED * problem.onRoutes.cost.length;
      return base?.isOwn && isOwn && isFew ? changedModel(base.model, table, changed) : toModel(table, maximize);
    });
    const { plan, start } = solveFrom(engine.table(), base?.start);
    if (problem === reading.problem) base = { model: engine.table(), start, isOwn };
    return engine.planOf(plan);
  }
  return async (variation) => {
    try {
      if (isTable(variation.problem, settings)) return solveTable(variation);
    } catch (error) {
      // The usual way refuses it too, and words that for the user.
      if (!(error instanceof ProblemError)) throw error;
    }
    const solve = async (more?: Settings): Promise<ProblemPlan> =>
      (await solveReading({ ...reading, problem: variation.problem }, { ...settings, ...more }, false, m)).plan;
    if (variation.problem !== reading.problem) return solve({ near: basePlan ?? { sites: [] } });
    return (basePlan ??= lastSearch(reading.problem, settings) ?? (await solve()));
  };
}

type Scenarios = ReadProblem & { readonly scenarios: readonly Scenario[] };

/** Two Workers that share the scenarios. */
export interface Team {
  /** Gives the index of a scenario that neither has taken yet. */
  readonly take: () => Promise<number>;
  /** Sets the other one to work, and gives the summaries of those that it took. */
  readonly help: (base: ProblemPlan) => Promise<readonly Summary[]>;
}

/** Solves and sums up each scenario that `take` gives it. */
export async function summaries(
  { problem, scenarios }: Scenarios,
  solve: ReturnType<typeof variations>,
  base: ProblemPlan,
  m: Messages,
  take: () => number | Promise<number>,
): Promise<Summary[]> {
  const [summarise, found] = [summariser(problem, base, m), [] as Summary[]];
  for (let index = await take(); index < scenarios.length; index = await take()) {
    const { name, changes } = scenarios[index];
    const variation = applied(problem, changes, m);
    try {
      found.push(summarise(name, index, variation.problem, await solve(variation)));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      found.push(refused(name, index, error.message));
    }
  }
  return found;
}

/** `onNext` is told how many are begun, and of how many. */
export async function compare(
  kind: Kind,
  reading: Scenarios,
  settings: Settings,
  m: Messages,
  onNext?: (done: number, all: number) => void,
  team?: Team,
): Promise<Comparison & { readonly plan: ProblemPlan }> {
  const { problem, scenarios } = reading;
  const [solve, { maximize = false }] = [variations(reading, settings, m), settings];
  // A search takes long, so a faulty row is found before the first one.
  if (!isTable(problem, settings)) for (const { changes } of scenarios) applied(problem, changes, m);
  onNext?.(0, scenarios.length + 1);
  const plan = await solve({ problem, changed: [] });
  const work = (take: () => number | Promise<number>): Promise<Summary[]> =>
    summaries(reading, solve, plan, m, async () => {
      const index = await take();
      if (index < scenarios.length) onNext?.(index + 1, scenarios.length + 1);
      return index;
    });

  // Only searches take long enough to repay a second Worker. What it leaves undone, as if it dies, is done here.
  const isShared = team && plan.bound !== undefined && scenarios.length > 1;
  const found = isShared ? (await Promise.all([team.help(plan).catch(() => []), work(team.take)])).flat() : [];
  const left = [...scenarios.keys()].filter((index) => !found.some((one) => one.index === index));
  const others = [...found, ...(await work(() => left.shift() ?? Infinity))].sort(
    (a, b) => (a.index ?? 0) - (b.index ?? 0),
  );
  const base = summariser(problem, plan, m)(scenarioMessagesFor(m).base, undefined, problem, plan);
  return { kind, plan, base, others: kind === "failures" ? ranked(others, maximize) : others, maximize };
}
