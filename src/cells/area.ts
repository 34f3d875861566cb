export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** A rectangle of cells, with indexes from 0. */
export interface Box {
  readonly top: number;
  readonly left: number;
  readonly rows: number;
  readonly columns: number;
}

/** A box on a sheet. */
export interface Area extends Box {
  readonly sheet: string;
}

export const box = (top: number, left: number, rows = 1, columns = 1): Box => ({ top, left, rows, columns });
export const cellAt = (sheet: string, top: number, left: number): Area => ({ sheet, ...box(top, left) });
export const cellCount = ({ rows, columns }: Box): number => rows * columns;

/** For cells that stand on no sheet, like an array typed into a formula. No sheet can have such a name. */
export const noSheet = (id: number): string => `[${id}]`;
export const isOnSheet = ({ sheet }: Area): boolean => !sheet.startsWith("[");

function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

/** As in B2:E5. */
export function a1({ top, left, rows, columns }: Box): string {
  const first = `${columnLetters(left)}${top + 1}`;
  return rows * columns === 1 ? first : `${first}:${columnLetters(left + columns - 1)}${top + rows}`;
}

/** As in 'Week 12'!B2:E5. */
export function fullAddress(area: Area): string {
  const isPlain = /^[\p{L}_][\p{L}\d_.]*$/u.test(area.sheet) && !/^[a-z]{1,3}\d+$/i.test(area.sheet);
  return `${isPlain ? area.sheet : `'${area.sheet.replaceAll("'", "''")}'`}!${a1(area)}`;
}

/** As a formula on `sheet` would write it. */
export const addressOn = (sheet: string, area: Area): string => (area.sheet === sheet ? a1 : fullAddress)(area);

/** Reads B2:E5, $B$2, A:F or 2:7, with or without a sheet and a workbook before it. */
export function parseAddress(address: string, defaultSheet: string): Area | undefined {
  const cut = address.lastIndexOf("!");
  const named = address.slice(0, Math.max(cut, 0)).trim();
  const unquoted = /^'.*'$/s.test(named) ? named.slice(1, -1).replaceAll("''", "'") : named;
  const ends = address
    .slice(cut + 1)
    .trim()
    .toUpperCase()
    .split(":")
    .map((end) => /^\$?([A-Z]{0,3})\$?([1-9]\d*|)$/.exec(end));
  const [from, to = from] = ends;
  if (ends.length > 2 || !from || !to || !from[1] !== !to[1] || !from[2] !== !to[2]) return undefined;
  if (ends.length === 1 ? !from[1] || !from[2] : !from[1] && !from[2]) return undefined;

  const column = (letters: string): number => [...letters].reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0);
  const rows = from[2] ? [Number(from[2]), Number(to[2])] : [1, SHEET_ROWS];
  const columns = from[1] ? [column(from[1]), column(to[1])] : [1, SHEET_COLUMNS];
  if (Math.max(...rows) > SHEET_ROWS || Math.max(...columns) > SHEET_COLUMNS) return undefined;
  const sheet = unquoted.replace(/^\[.*\]/, "") || defaultSheet;
  return enclose(cellAt(sheet, rows[0] - 1, columns[0] - 1), box(rows[1] - 1, columns[1] - 1));
}

const isArea = (value: object): value is Area => "sheet" in value && "top" in value;

/** A copy of plain data with every area in it changed. */
export function withAreas<Data>(data: Data, change: (area: Area) => Area): Data {
  if (typeof data !== "object" || data === null) return data;
  if (isArea(data)) return change(data) as Data;
  if (Array.isArray(data)) return data.map((item: unknown) => withAreas(item, change)) as Data;
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, withAreas(value as unknown, change)]),
  ) as Data;
}

export function enclose<First extends Box>(first: First, second: Box): First {
  const [top, left] = [Math.min(first.top, second.top), Math.min(first.left, second.left)];
  const rows = Math.max(first.top + first.rows, second.top + second.rows) - top;
  const columns = Math.max(first.left + first.columns, second.left + second.columns) - left;
  return { ...first, top, left, rows, columns };
}

export function intersect<First extends Box>(first: First, second: Box): First | undefined {
  const [top, left] = [Math.max(first.top, second.top), Math.max(first.left, second.left)];
  const rows = Math.min(first.top + first.rows, second.top + second.rows) - top;
  const columns = Math.min(first.left + first.columns, second.left + second.columns) - left;
  return rows > 0 && columns > 0 ? { ...first, top, left, rows, columns } : undefined;
}

export const overlaps = (a: Area, b: Area): boolean => a.sheet === b.sheet && intersect(a, b) !== undefined;

export const isSameArea = (a: Area, b: Area): boolean =>
  a.sheet === b.sheet && a.top === b.top && a.left === b.left && a.rows === b.rows && a.columns === b.columns;

export const contains = (outer: Area, inner: Area): boolean =>
  outer.sheet === inner.sheet && isSameArea(enclose(outer, inner), outer);

/** More than any sheet has, since a CSV file may be longer and wider than a sheet of Excel. */
export const EVERYTHING = box(0, 0, 2 ** 30, 2 ** 30);

/** The area with more lines before and after it. */
export function widen(area: Area, before: number, after: number): Area {
  const wider = box(area.top - before, area.left - before, area.rows + before + after, area.columns + before + after);
  return { ...area, ...intersect(wider, EVERYTHING) };
}

/** Two halves of a box of more than one cell, by default one above the other. */
export function halves<Whole extends Box>(
  whole: Whole,
  of: "rows" | "columns" = whole.rows > 1 ? "rows" : "columns",
): [Whole, Whole] {
  const [start, size] = [of === "rows" ? "top" : "left", whole[of] >> 1] as const;
  return [
    { ...whole, [of]: size },
    { ...whole, [start]: whole[start] + size, [of]: whole[of] - size },
  ];
}
