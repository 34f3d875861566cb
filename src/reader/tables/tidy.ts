// Tidy tables, as companies export them: a heading row, and under it a row for each route or place.
import { enclose, intersect, type Area } from "../../cells/area.ts";
import { COSTS, headingOf, isAboutFigures, MARGINS, says, saysExactly } from "../../roles/heading.ts";
import { positions, type Line } from "../blocks/block.ts";
import { isMarginHeading, REACH } from "../blocks/cut.ts";
import type { Region } from "../input.ts";
import { JOINTS, type Joint, type Naming } from "../reading/reading.ts";
import type { Range } from "../reading/range.ts";
import type { Book } from "../sheet/book.ts";
import { countFrom, EMPTY, FIGURE, isLabel, LABEL, ROWS, type Cells } from "../sheet/cells.ts";
import { headerAt, isFigure, namesPlaces, titleOver, WIDEST, type Header } from "./header.ts";
import { placeRows, routeRows, type Ends } from "./records.ts";
import { hasFigures, isNoName, rangeOn, type Strip } from "./strip.ts";

const SAMPLED_ROWS = 20;

export interface Tidy extends Strip {
  /** Present in a list of routes. */
  readonly ends?: Ends;
  /** In a table of places: its rows, in the runs that gaps part. */
  readonly runs?: readonly (readonly number[])[];
  /** Each column of figures has a known heading, so it is no matrix. */
  readonly isSure?: boolean;
}

export const endNaming = (
  strip: Pick<Strip, "cells" | "axis" | "at">,
  { columns, joint }: Ends,
  end: 0 | 1,
): Naming & { range: Range } => ({
  range: rangeOn(strip, columns[end].at),
  ...(joint && { joint, part: end === 0 ? 1 : 2 }),
  ...(columns[end].text !== "" && { heading: columns[end].text }),
});

/** The two columns whose headings name places. One headed "Origin" comes before one headed "Origin ID". */
function headedEnds(columns: readonly Line[]): Ends["columns"] | undefined {
  const named = columns.filter(({ heading }) => saysExactly(heading, "from", "to", "place"));
  const coded = columns.filter(
    (column) => namesPlaces(column) && column.heading?.place !== "route" && !named.includes(column),
  );
  const vague = named.length + coded.length > 0 ? [] : columns.filter(({ heading }) => says(heading, "from", "to"));
  const find = (place: string, not?: Line): Line | undefined =>
    [...named, ...coded, ...vague].find((column) => column !== not && column.heading?.place === place);
  const from = find("from") ?? find("place");
  const to = find("to") ?? [...named, ...(named.length === 0 ? coded : [])].find((column) => column !== from);
  return from && to && [from, to];
}

/** The ways in which the columns could name a route's ends, the likeliest first. */
function* endsIn(cells: Cells, { row, columns }: Header): Generator<Ends> {
  const byHeading = headedEnds(columns);
  if (byHeading) yield { columns: byHeading, isHeaded: true };
  const rows = countFrom(row + 1, SAMPLED_ROWS).filter((one) =>
    columns.some(({ at }) => cells.kind(one, at) === FIGURE),
  );
  const mostly = (some: number[], test: (row: number) => boolean): boolean =>
    2 * some.filter(test).length > some.length;
  const texts = columns.filter(
    (column) =>
      mostly(rows.slice(0, REACH), (one) => cells.kind(one, column.at) === LABEL) &&
      !isNoName(column) &&
      !saysExactly(column.heading, "code"),
  );
  if (texts.length > 1) yield { columns: [texts[0], texts[1]], isHeaded: false };
  for (const column of texts) {
    const splits = (joint: Joint): boolean =>
      mostly(
        rows.slice(0, 2 * REACH),
        (one) => cells.text(one, column.at).split(JOINTS[joint]).filter(Boolean).length === 2,
      );
    const joint = (Object.keys(JOINTS) as Joint[]).find(splits);
    const isHeaded =
      saysExactly(column.heading, "route") || (column.heading?.place === "from" && /\b(?:to|dest)/i.test(column.text));
    if (joint) yield { columns: [column, column], joint, isHeaded };
  }
}

function isList(book: Book, list: Tidy, ends: Ends): boolean {
  const [
    { cells, at: rows },
    {
      columns: [from, to],
      joint,
      isHeaded,
    },
  ] = [list, ends];
  const figures = list.lines.filter(({ at }) => hasFigures(list, at));
  const isDirected = from.heading?.place === "from" && to.heading?.place === "to";
  const has = (...terms: Parameters<typeof says>[1][]): boolean =>
    figures.some(({ heading }) => says(heading, ...terms));
  if (figures.length === 0 && isHeaded) return isDirected || joint !== undefined;
  // A table of places may have two columns of text as well, such as a name and a town.
  if (figures.every(({ heading }) => says(heading, "supply", "demand"))) return false;
  const [starts, stops] = ([0, 1] as const).map((end) => book.labelsOf(endNaming(list, ends, end)).names);
  const repeats = [starts, stops].filter(({ length }) => length < rows.length).length;
  // The columns of a matrix may be called Store or Market, and its last row Demand.
  const isNumbered = cells.kind(rows[0], from.at) === LABEL && cells.kind(rows[0], to.at) === FIGURE;
  if (starts.slice(-2).some(isMarginHeading) || (isNumbered && starts.length === rows.length)) return false;
  // Tables of sources and of destinations may stand side by side without a gap.
  const isSideBySide = (): boolean =>
    ([0, 1] as const).some((end) => book.labelsOf(endNaming(list, ends, end)).blanks.size > 0) &&
    !has(...COSTS, "distance");
  if (has("supply", "demand") && (repeats === 0 || (repeats === 1 && isSideBySide()))) return false;
  const isCosted = has(...COSTS, "distance");
  // With a row for each product or period, a place's name repeats, and so does any other text about it.
  const isOfPlaces = starts.length === stops.length || (!isHeaded && ends.columns.some(namesPlaces));
  if (!isDirected && isOfPlaces && list.lines.some(isNoName) && has(...MARGINS) && !isCosted) return false;
  if (joint) return isHeaded || (repeats === 2 && isCosted);
  if (isDirected && (isCosted || figures.length === 1 || repeats > 0)) return true;
  // A matrix may have two columns of labels too, but one of them then names each row once.
  return repeats === 2 || (repeats === 1 && !has(...MARGINS) && (isCosted || list.lines.length === 1));
}

const areaOf = (cells: Cells, { row, columns }: Header, last: number): Area =>
  enclose(cells.cell(Math.max(0, row), columns[0].at), cells.cell(last, columns[columns.length - 1].at));

/** The list of routes under a header, if it is one. */
export function listUnder(book: Book, region: Region, cells: Cells, whole: Header): Tidy | undefined {
  // A table of places may follow without a gap.
  const places = whole.columns.filter(({ heading }) => says(heading, "from", "to", "place"));
  const next = places
    .slice(2)
    .find(({ at }) => isMarginHeading(cells.text(whole.row, at + 1)) && cells.kind(whole.row + 1, at) === LABEL);
  const header = { ...whole, columns: whole.columns.filter(({ at }) => at < (next?.at ?? Infinity)) };
  for (const ends of endsIn(cells, header)) {
    const { rows, last } = routeRows(cells, header, ends);
    const list: Tidy = {
      region,
      cells,
      ends,
      title: titleOver(cells, header, true),
      area: areaOf(cells, header, last),
      axis: ROWS,
      at: rows,
      lines: header.columns.filter((column) => !ends.columns.includes(column)),
      namesAt: [],
    };
    if (rows.length > 0 && isList(book, list, ends)) return list;
  }
  return undefined;
}

/** Tables of sources and of destinations may stand side by side without a gap. */
function sideBySide(header: Header): Header[] {
  const { columns } = header;
  const parts: Line[][] = [[]];
  for (const column of columns) {
    const own = parts[parts.length - 1];
    const isWhole = own.some(namesPlaces) && own.some(({ heading }) => says(heading, ...MARGINS));
    const startsNext =
      saysExactly(column.heading, "from", "to") &&
      columns.some(({ at, heading }) => at > column.at && says(heading, ...MARGINS));
    if (isWhole && startsNext) parts.push([column]);
    else own.push(column);
  }
  return parts.map((own) => ({ ...header, columns: own }));
}

function placesUnder(region: Region, cells: Cells, header: Header): Tidy[] {
  const { row, columns } = header;
  const standing = (column: Line): number =>
    [
      saysExactly(column.heading, "from", "to"),
      saysExactly(column.heading, "place"),
      !isAboutFigures(column.heading) &&
        [1, 2].some((down) => isLabel(cells.kind(row + down, column.at))) &&
        !isFigure(cells, row + 2, column.at),
      saysExactly(column.heading, "code"),
      column === columns[0] &&
        (!column.heading || column.heading.fit === "partial" || cells.kind(row + 1, column.at) === LABEL),
    ].indexOf(true);
  const names = columns
    .filter((column) => !isNoName(column) && standing(column) >= 0)
    .sort((a, b) => standing(a) - standing(b));
  const keys = columns.filter((column) => names.includes(column) || isNoName(column));
  const heads = (column: Line): boolean =>
    cells.kind(row, column.at) === LABEL || (column.text !== "" && cells.kind(row, column.at) === EMPTY);
  const isHeader = keys.some((column) => column.heading?.fit === "exact" && heads(column))
    ? columns.length > 1
    : !columns.some(({ at }) => isFigure(cells, row, at)) &&
      columns.some((column) => !keys.includes(column) && column.heading?.fit === "exact");
  // One text over the first column is a title.
  const isTitle = columns.slice(1).every(({ text }) => text === "");
  const runs = isHeader && !isTitle && keys.length > 0 ? placeRows(cells, header, positions(keys)) : [[]];
  if (runs[0].length === 0) return [];

  const entries = { cells, axis: ROWS, at: runs[0] } as const;
  const isAlone = cells.area.columns <= columns.length + 1 && cells.area.rows <= runs.flat().length + 2 * REACH;
  const figures = columns.filter((column) => !keys.includes(column) && hasFigures(entries, column.at));
  const hasMargin = runs[0].some((one) => names.some(({ at }) => isMarginHeading(cells.text(one, at))));
  const isSure =
    !hasMargin &&
    figures.length > 0 &&
    figures.every(
      ({ heading }) => isAboutFigures(heading) && heading?.fit === "exact" && !says(heading, "limit", "minimum"),
    );
  const [title, area] = [titleOver(cells, header, isAlone), areaOf(cells, header, runs[0][runs[0].length - 1])];
  return [{ ...entries, region, title, area, lines: columns, namesAt: positions(names), runs, isSure }];
}

/** Each table is found from one of its headings. */
export function findTidyTables(book: Book, region: Region, cells: Cells): Tidy[] {
  const isHeading = (text: string): boolean =>
    headingOf(text)?.fit === "exact" && !says(headingOf(text), "sum", "average");
  const tables: Tidy[] = [];
  const tried = new Map<number, number>();
  for (const cell of cells.find(LABEL, isHeading)) {
    const { top, left } = cell;
    // A list's own cells hold no further table, and a table of places holds none that starts in its rows.
    if (left <= (tried.get(top) ?? -1) || tables.findLast(({ area }) => intersect(area, cell))) continue;
    const header = headerAt(cells, top, left);
    tried.set(top, header.columns[header.columns.length - 1].at);
    if (header.columns.length > WIDEST) continue;
    const list = listUnder(book, region, cells, header);
    const rest = header.columns.filter(({ at }) => !list || at >= list.area.left + list.area.columns);
    tables.push(
      ...(list ? [list] : []),
      ...(rest.length > 0 ? sideBySide({ ...header, columns: rest }) : []).flatMap((own) =>
        placesUnder(region, cells, own),
      ),
    );
  }
  return tables;
}
