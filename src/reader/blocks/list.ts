// Finds a list of routes: a header, and a row for each route with its two ends.
import { enclose, type Area } from "../../cells/area.ts";
import { COSTS, PLACES, says, saysExactly } from "../../roles/heading.ts";
import type { Region } from "../input.ts";
import { headed, type Headed } from "./block.ts";
import { CLOSED, COLUMNS, EMPTY, FIGURE, LABEL, ROWS, type Cells } from "../sheet/cells.ts";
import { isMarginHeading, REACH, type Patch } from "./cut.ts";
import { readBody, type Body, type Ends } from "./list-body.ts";

export interface Column extends Headed {
  readonly at: number;
}

export interface List extends Body {
  readonly region: Region;
  readonly cells: Cells;
  /** With the header. */
  readonly area: Area;
  readonly ends: Ends;
  /** All but those of the ends. */
  readonly columns: readonly Column[];
}

const WIDEST = 60;
const SAMPLED_ROWS = 200;
/** Between the two ends of a route in one cell, from the surest to the one that names may hold themselves. */
const JOINTS = [/\s*(?:→|➔|⇒|-+>|=>|>)\s*/, /\s+[-–—]\s+/, /\s+(?:to|nach)\s+/i, /\s*[–—/;,|]\s*/, /-/, /_/];

/** The columns side by side with `column`, up to a blank one or the names of a further table. */
function columnsAround(cells: Cells, header: number, column: number): Column[] {
  const isUsed = (at: number): boolean => cells.kind(header, at) !== EMPTY || cells.kind(header + 1, at) !== EMPTY;
  let first = column;
  while (isUsed(first - 1) && column - first < WIDEST) first--;
  const columns: Column[] = [];
  for (let at = first, places = 0; isUsed(at) && columns.length < WIDEST; at++) {
    const next = { at, ...headed(cells.text(header, at)) };
    if (says(next.heading, ...PLACES) && ++places > 2 && isMarginHeading(cells.text(header, at + 1))) break;
    columns.push(next);
  }
  return columns;
}

/** The two columns whose headings name places. One headed "Origin" comes before one headed "Origin ID". */
function headedEnds(columns: readonly Column[]): Column[] | undefined {
  const named = columns.filter(({ heading }) => saysExactly(heading, "from", "to", "place"));
  const coded = columns.filter(
    ({ heading }) => saysExactly(heading, "code") && heading?.place && heading.place !== "route",
  );
  const find = (place: string, not?: Column): Column | undefined =>
    [...named, ...coded].find((column) => column !== not && column.heading?.place === place);
  const from = find("from") ?? find("place");
  const to =
    find("to") ??
    named.find((column) => column !== from) ??
    (named.length === 0 ? coded.find((column) => column !== from) : undefined);
  return from && to && [from, to];
}

/** The ways in which the columns could name a route's ends, the likeliest first. */
function* endsIn(cells: Cells, columns: readonly Column[], rows: readonly number[]): Generator<Ends> {
  const byHeading = headedEnds(columns);
  if (byHeading) yield { columns: byHeading, isHeaded: true };
  const texts = columns.filter(
    ({ at, heading }) =>
      rows.slice(0, REACH).every((row) => cells.kind(row, at) === LABEL) &&
      !saysExactly(heading, "code", "product", "period", "status", "mode", "currency"),
  );
  if (texts.length > 1) yield { columns: texts.slice(0, 2), isHeaded: false };
  for (const column of texts) {
    const splits = (joint: RegExp): boolean =>
      2 * rows.filter((row) => cells.text(row, column.at).split(joint).filter(Boolean).length === 2).length >
      rows.length;
    const joint = JOINTS.find(splits);
    if (joint)
      yield {
        columns: [column, column],
        joint,
        isHeaded:
          saysExactly(column.heading, "route") ||
          (column.heading?.place === "from" && /\b(?:to|dest)/i.test(column.text)),
      };
  }
}

function isList(
  cells: Cells,
  { columns: [from, to], joint, isHeaded }: Ends,
  others: readonly Column[],
  body: Body,
): boolean {
  const rows = body.rows.subarray(0, SAMPLED_ROWS);
  const figures = others.filter(({ at }) => body.rows.some((row) => cells.kind(row, at) === FIGURE));
  // A table of places may have two columns of text as well, such as a name and a town.
  if (figures.every(({ heading }) => says(heading, "supply", "demand"))) return false;
  // Without headings, only names mark a list: a line such as "Plan, Version, 3" over a table of figures is none.
  const named = rows.filter((row) => [from, to].every(({ at }) => cells.kind(row, at) === LABEL));
  if (!isHeaded && 2 * named.length <= rows.length) return false;

  const repeats = body.sides.filter(({ names }) => names.length < body.rows.length).length;
  // The columns of a matrix may be called Store or Market, and its last row Demand.
  const isNumbered = cells.kind(rows[0], from.at) === LABEL && cells.kind(rows[0], to.at) === FIGURE;
  if (
    body.sides[0].names.slice(-2).some(isMarginHeading) ||
    (isNumbered && body.sides[0].names.length === body.rows.length)
  )
    return false;
  const hasMargin = figures.some(({ heading }) => says(heading, "supply", "demand", "capacity"));
  // Tables of sources and of destinations may stand side by side without a gap.
  if (repeats === 0 && figures.some(({ heading }) => says(heading, "supply", "demand"))) return false;
  const isCosted = figures.some(({ heading }) => says(heading, ...COSTS, "distance"));
  if (joint) return isHeaded || (repeats === 2 && isCosted);
  if (from.heading?.place === "from" && to.heading?.place === "to" && (isCosted || figures.length === 1 || repeats > 0))
    return true;
  // A matrix may have two columns of labels too, but one of them then names each row once.

  return repeats === 2 || (repeats === 1 && !hasMargin && (isCosted || others.length === 1));
}

/** The list that starts at the patch, if one does. */
export function findList(region: Region, cells: Cells, patch: Patch): List | undefined {
  const [top, left] = [patch[ROWS][0], patch[COLUMNS][0]];
  // The list's first routes may be closed, and so hold no figure.
  let above = top - 1;
  while (
    cells.kind(above, left) === CLOSED ||
    (cells.kind(above, left) === EMPTY && cells.kind(above - 1, left - 1) === LABEL && above > cells.area.top)
  )
    above--;
  // A header with a year in it is part of the patch.
  const header =
    headedEnds(columnsAround(cells, top, left)) &&
    cells.kind(top, left) === FIGURE &&
    !headedEnds(columnsAround(cells, above, left))
      ? top
      : above;
  const columns = columnsAround(cells, header, left);
  const sample = patch[ROWS].slice(0, SAMPLED_ROWS).filter((row) => row > header);
  for (const ends of endsIn(cells, columns, sample)) {
    const others = columns.filter((column) => !ends.columns.includes(column));
    const body = readBody(cells, header, ends, others);
    if (body.rows.length === 0 || !isList(cells, ends, others, body)) continue;
    const area = enclose(
      cells.cell(Math.max(0, header), columns[0].at),
      cells.cell(body.last, columns[columns.length - 1].at),
    );
    return { ...body, region, cells, area, ends, columns: others };
  }
  return undefined;
}
