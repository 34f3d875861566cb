// From all the readings that are proposed to the one that is meant, or to the question which it is.
import { MOST_ANSWERS, UserError, type Answer, type Judged } from "../cells/user-error.ts";
import { endsOf, type Problem } from "../problem/problem.ts";
import { says } from "../roles/heading.ts";
import { buildProblem } from "./build/build.ts";
import { FROM, MARGIN_AT, TO } from "./build/roster.ts";
import { borrows, isAtHome, rank } from "./checks/ranking.ts";
import { Context } from "./context.ts";
import type { Input } from "./input.ts";
import { answerWith, choiceOf } from "./propose/asking.ts";
import { candidatesIn, type Candidates } from "./propose/candidates.ts";
import { isLocated, tablesOfPlaces } from "./propose/coordinates.ts";
import { readingOf } from "./propose/fields.ts";
import { routeCount } from "./propose/item.ts";
import { isSelfContained, placeUses, usesOf } from "./propose/network.ts";
import { costUse, hasStrangers, isCovered, tablesOf, type Proposal } from "./propose/proposal.ts";
import { common, share, type Side } from "./propose/side.ts";
import { survey, type Survey } from "./propose/survey.ts";
import type { Book } from "./sheet/book.ts";

/** Readings that tie are built to see whether they differ, up to so many routes. */
const MOST_COMPARED = 20_000;

export interface Contest extends Candidates {
  readonly context: Context;
  readonly survey: Survey;
  /** Those that tie. */
  readonly best: readonly Proposal[];
  readonly judged: readonly Judged[];
}

function labelOf(proposal: Proposal): string {
  const { m, where } = proposal.context;
  const [supply, demand] = MARGIN_AT.map((role) => where(usesOf(proposal, role, "net-supply").at(0)?.item.area));
  const costs = usesOf(proposal, "cost", "distance").map(({ item }) => where(item.area));
  return m.reader.reading(costs.length > 0 ? m.format.list(costs) : where(costUse(proposal).item.area), supply, demand);
}

/** The problem as text, whatever the order of its places and routes. */
function factsOf(problem: Problem): string {
  const { places, atPlaces, onRoutes, keyed, settings } = problem;
  const figures = (all: Record<string, Float64Array>, k: number): string =>
    Object.entries(all)
      .map(([role, values]) => `${role} ${values[k]}`)
      .join();
  const routes = Array.from(onRoutes.cost, (cost, k) =>
    cost === Infinity
      ? ""
      : `${endsOf(problem, k)
          .map((place) => places[place])
          .join()} ${figures(onRoutes, k)}`,
  );
  return JSON.stringify([
    [...places.map((name, k) => `${name} ${figures(atPlaces, k)}`), ...routes.filter(Boolean)].sort(),
    keyed,
    settings,
  ]);
}

/** Of readings that give the same problem, the first stands for all. */
function different(book: Book, tied: readonly Proposal[]): readonly Proposal[] {
  function outcome(proposal: Proposal, k: number): string | number {
    const routes = tablesOf(proposal).reduce(
      (sum, { figures }) => sum + (figures.length > 0 ? routeCount(figures[0]) : Infinity),
      0,
    );
    try {
      return routes <= MOST_COMPARED && proposal.doubts.length === 0
        ? factsOf(buildProblem(book, readingOf(proposal)).problem)
        : k;
    } catch (error) {
      if (error instanceof UserError) return k;
      throw error;
    }
  }
  const outcomes = tied.length > 1 ? tied.map(outcome) : [0];
  return tied.filter((_, k) => outcomes.indexOf(outcomes[k]) === k);
}

function contestOf(context: Context): Contest {
  const found = survey(context);
  const candidates = candidatesIn(context, found);
  const { best, verdicts } = rank(candidates.proposals);
  // Costs that were chosen to be added up are each other's companions, and any of them leads to the same problem.
  const tied = best[0]?.costClaims.includes("chosen") ? best.slice(-1) : different(context.book, best);
  const judged = [...verdicts].map(([proposal, own]) => ({ label: labelOf(proposal), verdicts: own }));
  return { ...candidates, context, survey: found, best: tied, judged };
}

/** It takes numbers under two different words, such as Mill and Depot, for the same places. */
function mixesKinds(proposal: Proposal): boolean {
  const { stages } = proposal;
  const clash = (a: Side, b: Side): boolean => Boolean(a.kind && b.kind) && a.kind !== b.kind && common(a, b) > 0;
  const sides = stages.length > 1 ? stages.flatMap((stage) => stage.sides) : [];
  return (
    sides.some((side) => sides.some((other) => clash(side, other))) ||
    MARGIN_AT.some((role, end) =>
      placeUses(proposal, role).some(({ item }) => stages.some((stage) => clash(item.side, stage.sides[end]))),
    )
  );
}

/** Where places are numbered in several tables, the numbers may count different things in each. Both are tried. */
export function contest(book: Book, input: Input): Contest {
  const plain = contestOf(new Context(book, input));
  if (plain.context.kinds.size < 2) return plain;
  const prefixed = contestOf(new Context(book, input, true));
  const isSound = ({ best }: Contest): boolean => best.length === 1 && isCovered(best[0]) && !hasStrangers(best[0]);
  if (!isSound(prefixed)) return plain;
  const [own, theirs] = [plain.best[0], prefixed.best[0]];
  return isSound(plain) && own.stages.length >= theirs.stages.length && !mixesKinds(own) ? plain : prefixed;
}

function whichReading({ context, best }: Contest): UserError {
  const { m, cite } = context;
  const shown = best.slice(0, MOST_ANSWERS);
  const costs = shown.map((proposal) => costUse(proposal).item);
  const answers = shown.map((proposal, k): Answer => {
    const { role } = costUse(proposal);
    const choice = best.some(({ isDoubtful }) => isDoubtful) ? { role, area: costs[k].area } : choiceOf(costs[k], role);
    return { label: labelOf(proposal), decisions: { choices: [choice] } };
  });
  // Matrices with headings of their own and the same margins may be parts of one cost.
  const areParts = shown.every(
    ({ costClaims, stages: [{ table }], companions }, k) =>
      costClaims[0] === "heading" &&
      !isSelfContained(table) &&
      (k === 0 || companions[0].some((one) => one.table === shown[0].stages[0].table)),
  );
  const leadsTo = ({ ends }: Proposal, other: Proposal): boolean =>
    ends !== other.ends && share({ has: ends[TO] }, { has: other.ends[FROM] });
  const areStages = best.some((one) => best.some((other) => leadsTo(one, other)));
  const all = {
    label: areParts ? m.reader.addUp(costs.map(cite)) : m.reader.oneNetwork,
    decisions: { choices: (areParts ? shown : best).map((one) => choiceOf(costUse(one).item, "cost")) },
  };
  const sheets = [...new Set(best.map(({ stages }) => stages[0].table.area.sheet))];
  // Only the command takes several sheets as home.
  const isOneEach = sheets.length === best.length && !best.some(borrows) && best.every(isAtHome);
  const text = isOneEach ? m.workbook.whichSheet(sheets) : m.reader.whichField(costs.map(cite), "cost");
  return new UserError(text, {
    answers: areParts || areStages ? [...answers.slice(0, MOST_ANSWERS - 1), all] : answers,
  });
}

function noReading({ context, survey: found, costless }: Contest): UserError {
  const { m, where } = context;
  const tables = costless
    .map(({ stages }) => stages[0].table)
    .filter(({ region, figures }) => region.standing === "home" && figures.some(({ isText }) => !isText));
  const [plan, list] = [tables.find((table) => table.plan === "sure"), tables.find(({ block }) => !block)];
  const table = plan ?? list;
  if (table) {
    const items = table.figures.filter(
      ({ isText, heading }) => plan ?? (!isText && !says(heading, "supply", "demand")),
    );
    const area = plan ? plan.figures[0].area : table.area;
    const text = (plan ? m.reader.looksLikePlan : m.reader.noCosts)(where(area));
    return new UserError(text, {
      area,
      incomplete: true,
      answers: items.map((item) => answerWith(context, item, "cost")),
    });
  }
  const places = tablesOfPlaces(found).filter(({ region }) => region.standing === "home");
  const hasMargin = places.some(({ title, lines }) =>
    [title, ...lines].some(({ heading }) => says(heading, ...MARGIN_AT)),
  );
  const lack = places.some((strip) => isLocated(context, strip)) ? "margins" : hasMargin ? "costs" : undefined;
  const isReport = found.reports.some(({ standing }) => standing === "home");
  const answers =
    lack === "margins" && !context.accepts("unlimited")
      ? [{ label: m.reader.unlimited, decisions: { answers: ["unlimited"] } }]
      : undefined;
  return new UserError(isReport ? m.reader.isReport : lack ? m.coordinates.lacks[lack] : m.reader.noTable, {
    noTable: true,
    answers,
  });
}

/** @throws UserError if there is no reading, or more than one. */
export function winnerOf(result: Contest): Proposal {
  if (result.best.length === 1) return result.best[0];
  throw result.best.length > 1 ? whichReading(result) : noReading(result);
}
