// Step 3c: put a cost matrix and its margins together.
import { across, AXES, BLANK, COLUMNS, ROWS, type Axis } from "./cells.ts";
import { isSameLine, offersFor, roleOfLine, sideOf, withRival, type Offer } from "./far-margins.ts";
import { stripOf, type MatrixLayout } from "./layout.ts";
import { keyOf } from "./names.ts";
import { isSibling, planEvidence, splitsOf, type Split } from "./own-margins.ts";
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
  const lines = [
    ...(margin ? [margin] : []),
    ...apart[across(axis)].filter(
      (line) => line !== margin && (line.heading?.role === "fixed" || isMargin(line.heading?.role)),
    ),
  ];
  const own = lines.map((line) => {
    return {
      strip: { ...stripOf(core, across(axis), line, core.lines[axis]), inOrder: true },
      role: roleOfLine(line),
      own: true,
    };
  });
  // Any list of figures has the length of a single line, so that alone proves nothing.
  const isThin = core.lines.some(({ length }) => length === 1);
  const far = offersFor(others, sideOf(core, axis), sideOf(core, across(axis))).filter(
    ({ strip }) => !(isThin && strip.inOrder),
  );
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
  const strips = [withRival(a, forRows), withRival(b, forColumns)];
  const own = Number(a?.own ?? 0) + Number(b?.own ?? 0);
  return {
    matrix: core,
    sources,
    supply: strips[sources],
    demand: strips[across(sources)],
    fixedCosts: (sources === ROWS ? forRows : forColumns).find(({ role }) => role === "fixed")?.strip,
    assumed: [a, b].some((offer) => offer && !isMargin(offer.role)),
    rank: MARGIN_RANK * (Number(Boolean(a)) + Number(Boolean(b))),
    planEvidence: 0,
    own,
  };
}

function sameNames(core: Panel): boolean {
  const [rows, columns] = AXES.map((axis) => sideOf(core, axis).keys);
  return rows.size === columns.size && [...rows].every((key) => columns.has(key));
}

/** Where one margin stands apart and knows nothing of the last line, that line is the other margin. */
function withEdgeMargin(split: Split, others: readonly Panel[]): ReturnType<typeof assemble> | undefined {
  if (split.margins.some(Boolean)) return undefined;
  const layouts = AXES.flatMap((axis) => {
    const lines = split.core.lines[axis];
    const edge = lines[lines.length - 1];
    if (lines.length < 3 || isSibling(edge, lines)) return [];
    const core = {
      ...split.core,
      lines:
        axis === ROWS
          ? ([lines.slice(0, -1), split.core.lines[COLUMNS]] as const)
          : ([split.core.lines[ROWS], lines.slice(0, -1)] as const),
    };
    const layout = assemble({ ...split, core, margins: axis === ROWS ? [edge, undefined] : [undefined, edge] }, others);
    const far = axis === layout.sources ? layout.supply : layout.demand;
    const isUnnamed = edge.name === "" && lines[0].name !== "";
    const isUnknown = far && !far.inOrder && !far.entries.some(({ name }) => keyOf(name) === keyOf(edge.name));
    return isUnnamed || isUnknown || (far?.inOrder && far.cells.kindOn(far.axis, far.line.at, edge.at) === BLANK)
      ? [layout]
      : [];
  });
  return layouts[0];
}

/** The plausible ways to read `panel` as the costs. */
export function matrixLayouts(panel: Panel, others: readonly Panel[]): MatrixLayout[] {
  const { plain, inferred, doubtful } = splitsOf(panel);
  if (!plain) return [];
  const whole = assemble(plain, others);
  const trimmed = inferred ? assemble(inferred, others) : withEdgeMargin(plain, others);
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
    return [{ ...layout, rank, planEvidence: plan }];
  });
}

/** The layout of a bare matrix that the user picked, with whatever margins the panels offer for it. */
export function layoutAround(core: Panel, others: readonly Panel[]): MatrixLayout {
  return assemble({ core, apart: [[], []], margins: [undefined, undefined] }, others);
}
