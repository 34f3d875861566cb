// Step 3c: put a cost matrix and its margins together.
import { across, AXES, COLUMNS, ROWS, type Axis } from "./cells.ts";
import { isSameLine, offersFor, roleOfLine, sideOf, type Offer } from "./far-margins.ts";
import { stripOf, type MatrixLayout } from "./layout.ts";
import { planEvidence, splitsOf, type Split } from "./own-margins.ts";
import type { Panel } from "./panels.ts";
import { isMargin, type Role } from "./words.ts";

// A layout's rank is the sum of these. They order the signs, from the strongest: not a plan, has its margins, has a
// title that says costs, carries those margins itself.
const MARGIN_RANK = 10;
const TITLE_RANK: Partial<Record<Role, number>> = { cost: 3, distance: 2, limit: -20, minimum: -20, charge: -20 };
const SELF_CONTAINED_RANK = 1;
/** By the evidence that the figures are a plan. */
const PLAN_RANK = [0, -2, -25];

/** What a split and the other panels offer as the margin for the lines of `axis`, best first. */
function offers({ core, margins, apart }: Split, others: readonly Panel[], axis: Axis): (Offer & { own?: boolean })[] {
  const margin = margins[across(axis)];
  const lines = [...(margin ? [margin] : []), ...apart[across(axis)].filter((line) => line.heading?.role === "fixed")];
  const own = lines.map((line) => {
    return {
      strip: { ...stripOf(core, across(axis), line, core.lines[axis]), inOrder: true },
      role: roleOfLine(line),
      own: true,
    };
  });
  const far = offersFor(others, sideOf(core, axis), sideOf(core, across(axis)));
  // A line of totals is a margin only for want of a better one.
  return own[0]?.role === "total" && isMargin(far[0]?.role) ? [...far, ...own] : [...own, ...far];
}

function assemble(split: Split, others: readonly Panel[]): MatrixLayout & { own: number } {
  const { core } = split;
  const [forRows, forColumns] = AXES.map((axis) => offers(split, others, axis));
  const usable = (list: typeof forRows): typeof forRows => list.filter(({ role }) => role !== "fixed").slice(0, 3);
  const pairs = [...usable(forRows), undefined].flatMap((a) =>
    [...usable(forColumns), undefined].map((b) => [a, b] as const),
  );
  const worth = ([a, b]: (typeof pairs)[number]): number => {
    if (a && b && (isSameLine(a.strip, b.strip) || (isMargin(a.role) && a.role === b.role))) return -1;
    const each = [a, b].map((offer) => (offer ? 4 + Number(offer.own ?? 0) + Number(isMargin(offer.role)) : 0));
    // With the same names on both sides, either table fits either side: the rows are then the sources.
    return (
      each[0] +
      each[1] +
      (a?.role === "supply" && b?.role === "demand" && !a.own && !b.own && sameNames(core) ? 0.5 : 0)
    );
  };
  const [a, b] = pairs.reduce((best, pair) => (worth(pair) > worth(best) ? pair : best));
  const sources = a?.role === "demand" || b?.role === "supply" ? COLUMNS : ROWS;
  const [supply, demand] = sources === ROWS ? [a, b] : [b, a];
  const own = Number(a?.own ?? 0) + Number(b?.own ?? 0);
  return {
    matrix: core,
    sources,
    supply: supply?.strip,
    demand: demand?.strip,
    fixedCosts: (sources === ROWS ? forRows : forColumns).find(({ role }) => role === "fixed")?.strip,
    assumed: [a, b].some((offer) => offer && !isMargin(offer.role)),
    rank: MARGIN_RANK * (Number(Boolean(a)) + Number(Boolean(b))),
    own,
  };
}

function sameNames(core: Panel): boolean {
  const [rows, columns] = AXES.map((axis) => sideOf(core, axis).keys);
  return rows.size === columns.size && [...rows].every((key) => columns.has(key));
}

/** The plausible ways to read `panel` as the costs. */
export function matrixLayouts(panel: Panel, others: readonly Panel[]): MatrixLayout[] {
  const { plain, inferred, doubtful } = splitsOf(panel);
  if (!plain) return [];
  const whole = assemble(plain, others);
  const trimmed = inferred && assemble(inferred, others);
  const isWholeBetter = !trimmed || whole.rank >= trimmed.rank;
  const found = isWholeBetter
    ? [whole]
    : doubtful && whole.rank === 0
      ? [trimmed, { ...whole, rank: trimmed.rank, own: 2 }]
      : [trimmed];

  const plan = planEvidence(panel, found[0].matrix);
  return found.flatMap(({ own, ...layout }) => {
    const [rows, columns] = layout.matrix.lines;
    // A single line without both margins is some other table.
    const isThin = rows.length === 1 || columns.length === 1;
    if (isThin && layout.rank < 2 * MARGIN_RANK && own === 0) return [];
    // Two tables that each carry their margins are two problems, whatever their titles.
    const rank =
      layout.rank + (own === 2 ? SELF_CONTAINED_RANK : (TITLE_RANK[panel.title ?? "total"] ?? 0)) + PLAN_RANK[plan];
    return [{ ...layout, rank, isPlan: plan === 2 }];
  });
}

/** The layout of a bare matrix that the user picked, with whatever margins the panels offer for it. */
export function layoutAround(core: Panel, others: readonly Panel[]): MatrixLayout {
  return assemble({ core, apart: [[], []], margins: [undefined, undefined] }, others);
}
