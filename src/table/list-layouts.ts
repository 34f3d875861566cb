// Step 3d: find a from / to / cost list and its margins.
import { enclose, overlaps } from "../cells/area.ts";
import { REACH } from "./blocks.ts";
import { BLANK, CLOSED, COLUMNS, FIGURE, ROWS, TEXT, type Cells } from "./cells.ts";
import { isSameLine, offersFor, withRival, type Side } from "./far-margins.ts";
import type { ListLayout, RouteList, Strip } from "./layout.ts";
import { keyOf } from "./names.ts";
import { areaOf, type Panel } from "./panels.ts";
import { headingOf, isMargin, isPlace, type Role } from "./words.ts";

/** Above a matrix with the same margins, since a list's columns could also pass for one. */
const LIST_RANK = 5;
const WIDEST = 24;

interface Column {
  readonly at: number;
  readonly role?: Role;
}

interface Frame {
  readonly cells: Cells;
  readonly rows: number[];
  readonly from: number;
  readonly to: number;
  readonly others: Column[];
}

/** The columns side by side with `column`, up to a blank one or the names of a further table. */
function columnsAround(cells: Cells, header: number, column: number): Column[] {
  const isUsed = (at: number): boolean => cells.kind(header, at) !== BLANK || cells.kind(header + 1, at) !== BLANK;
  let first = column;
  while (isUsed(first - 1) && column - first < WIDEST) first--;
  const columns: Column[] = [];
  for (let at = first, places = 0; isUsed(at) && columns.length < WIDEST; at++) {
    const role = headingOf(cells.text(header, at))?.role;
    if (isPlace(role) && ++places > 2 && isMargin(headingOf(cells.text(header, at + 1))?.role)) break;
    columns.push({ at, role });
  }
  return columns;
}

/** The rows under the header, across single blank ones, until a total or the next table. */
function bodyRows(cells: Cells, header: number, from: number, to: number, others: readonly Column[]): number[] {
  const rows: number[] = [];
  for (let row = header + 1, gap = 0; gap < 2; row++) {
    const ends = [from, to].filter((column) => cells.kind(row, column) !== BLANK);
    const hasFigure = others.some(({ at }) => [FIGURE, CLOSED].includes(cells.kind(row, at)));
    const headings = ends.map((column) => headingOf(cells.text(row, column)));
    const isTotal = headings[0]?.exact && ["total", "cost"].includes(headings[0].role) && cells.kind(row, to) !== TEXT;
    const isHeader = !hasFigure && headings.every((heading) => heading?.exact);
    // After a gap, and with one end missing, only a row with a figure still belongs to the list.
    const isNote = ends.length === 1 ? gap > 0 || !hasFigure : gap > 0 && !hasFigure;
    if (ends.length === 0) gap++;
    else if (isTotal || isHeader || isNote) break;
    else {
      rows.push(row);
      gap = 0;
    }
  }
  return rows;
}

const keysIn = (cells: Cells, rows: readonly number[], column: number): string[] =>
  rows.map((row) => keyOf(cells.text(row, column)));

function findFrame(panel: Panel): Frame | undefined {
  const { cells, lines } = panel;
  // The list's first routes may be closed, and so hold no figure.
  const left = lines[COLUMNS][0].at;
  let header = lines[ROWS][0].at - 1;
  while (
    cells.kind(header, left) === CLOSED ||
    (cells.kind(header, left) === BLANK && cells.kind(header - 1, left - 1) === TEXT && header > cells.area.top)
  )
    header--;
  const columns = columnsAround(cells, header, left);
  const places = columns.filter(({ at, role }) => isPlace(role) && headingOf(cells.text(header, at))?.exact);
  const texts = columns.filter(({ at }) => lines[ROWS].slice(0, REACH).every((row) => cells.kind(row.at, at) === TEXT));
  const first = places.find(({ role }) => role === "from") ?? places.find(({ role }) => role === "place");
  const second = places.find(({ role }) => role === "to") ?? places.find((column) => column !== first);
  const [from, to] = first && second ? [first, second] : texts.slice(0, 2);
  if (!to) return undefined;

  const others = columns.filter((column) => column !== from && column !== to);
  const rows = bodyRows(cells, header, from.at, to.at, others);
  // Without headings, only names mark a list: a line such as "Plan, Version, 3" over a table of figures is none.
  const named = rows.filter((row) => [from, to].every(({ at }) => cells.kind(row, at) === TEXT));
  if (!(first && second) && 2 * named.length <= rows.length) return undefined;
  const repeats = [from, to].filter(({ at }) => new Set(keysIn(cells, rows, at)).size < rows.length).length;
  // A matrix may have two columns of labels too, but one of them then names each row once.
  const holdsCosts = ({ at, role }: Column): boolean =>
    (role === "cost" || role === "distance") && rows.some((row) => cells.kind(row, at) === FIGURE);
  const isCosted = others.some(holdsCosts) || others.length === 1;
  const isList = repeats === 2 || (isCosted && (repeats === 1 || (from.role === "from" && to.role === "to")));
  return isList && rows.length > 0 ? { cells, rows, from: from.at, to: to.at, others } : undefined;
}

/** Whether the column holds one figure for each place, repeated on its rows. */
function isRepeated({ cells, rows }: Frame, column: number, by: number): boolean {
  const seen = new Map<string, string>();
  const keys = keysIn(cells, rows, by);
  const agrees = rows.every(
    (row, k) =>
      cells.text(row, column) === (seen.get(keys[k]) ?? seen.set(keys[k], cells.text(row, column)).get(keys[k])),
  );
  return agrees && seen.size < rows.length;
}

function layoutsOf(frame: Frame, panels: readonly Panel[]): ListLayout[] {
  const { cells, rows } = frame;
  const all = [frame.from, frame.to, ...frame.others.map(({ at }) => at)];
  const area = enclose(cells.cell(rows[0], Math.min(...all)), cells.cell(rows[rows.length - 1], Math.max(...all)));
  const others = panels.filter((panel) => !overlaps(areaOf(panel), area));
  const sideIn = (column: number): Side => {
    const keys = new Set(keysIn(cells, rows, column));
    return { keys, count: keys.size };
  };
  const [starts, ends] = [sideIn(frame.from), sideIn(frame.to)];
  const nothing: Side = { keys: new Set(), count: 0 };
  const [atStarts, atEnds] = [starts, ends].map((side) =>
    offersFor(others, side, nothing).filter(({ strip }) => !strip.inOrder),
  );
  const has = (offers: typeof atStarts, role: Role): boolean => offers.some((offer) => offer.role === role);
  const isReversed =
    !has(atStarts, "supply") && !has(atEnds, "demand") && (has(atEnds, "supply") || has(atStarts, "demand"));
  const [from, to, atFrom, atTo] = isReversed
    ? [frame.to, frame.from, atEnds, atStarts]
    : [frame.from, frame.to, atStarts, atEnds];

  const free = frame.others.filter(({ at, role }) => role || rows.some((row) => cells.kind(row, at) === FIGURE));
  const take = (test: (column: Column) => boolean): number | undefined =>
    free.some(test) ? free.splice(free.findIndex(test), 1)[0].at : undefined;
  const repeated = (at: number | undefined, by: number): Strip | undefined =>
    at === undefined
      ? undefined
      : {
          cells,
          axis: COLUMNS,
          line: { at, name: "" },
          entries: rows.map((row) => ({ at: row, name: cells.text(row, by) })),
          namesAt: by,
          repeats: true,
        };
  let assumed = false;
  function margin(role: "supply" | "demand", offers: typeof atFrom, by: number, taken?: Strip): Strip | undefined {
    const headed =
      withRival(
        offers.find((offer) => offer.role === role),
        offers,
      ) ??
      repeated(
        take((column) => column.role === role),
        by,
      );
    assumed ||= !headed;
    const unknown = offers.find(
      (offer) => !isMargin(offer.role) && offer.role !== "fixed" && !(taken && isSameLine(taken, offer.strip)),
    );
    return (
      headed ??
      unknown?.strip ??
      repeated(
        take((column) => !column.role && free.length > 1 && isRepeated(frame, column.at, by)),
        by,
      )
    );
  }
  const supply = margin("supply", atFrom, from);
  const demand = margin("demand", atTo, to, supply);

  // Beside a table of supplies, a column called Capacity can only be the routes' own.
  const limits =
    take(({ role }) => role === "limit") ?? take(({ role, at }) => role === "supply" && !isRepeated(frame, at, from));
  const minimums = take(({ role }) => role === "minimum");
  const siteCosts = repeated(
    take(({ role, at }) => role === "fixed" && isRepeated(frame, at, from)),
    from,
  );
  const charges = take(({ role }) => role === "charge" || role === "fixed");
  const fixedCosts = atFrom.find(({ role }) => role === "fixed")?.strip ?? siteCosts;
  const rank = LIST_RANK + 10 * (Number(Boolean(supply)) + Number(Boolean(demand)));
  return free
    .filter(({ role }) => role === "cost" || role === "distance" || role === undefined)
    .map(({ at, role }) => {
      const list: RouteList = { cells, rows, area, from, to, cost: at, limits, minimums, charges };
      return {
        list,
        supply,
        demand,
        fixedCosts,
        assumed,
        rank: rank + (role === "cost" ? 2 : role === "distance" ? 1 : 0),
      };
    });
}

/** The plausible ways to read a list that starts at `panel`: one for each column that could be the costs. */
export function listLayouts(panel: Panel, panels: readonly Panel[]): ListLayout[] {
  const frame = findFrame(panel);
  return frame ? layoutsOf(frame, panels) : [];
}
