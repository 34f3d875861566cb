import { box, type Box } from "../cells/area.ts";
import { valueOf, type Block, type Cell, type Look, type SheetContent, type Style } from "./content.ts";

const [NARROWEST, WIDEST] = [9, 40];
/** Running text is broken here, to fit across a printed page. */
const LINE_LENGTH = 100;

export interface Column {
  readonly title: string;
  readonly format?: string;
  /** It holds names, so it is not aligned to the right. */
  readonly isText?: boolean;
}

function wrap(text: string): string[] {
  const lines = [""];
  for (const word of text.split(" ")) {
    const line = lines[lines.length - 1];
    if (line !== "" && line.length + word.length >= LINE_LENGTH) lines.push(word);
    else lines[lines.length - 1] = line === "" ? word : `${line} ${word}`;
  }
  return lines;
}

const extraWidths = new Map<string, number>();

/** The characters that a format adds to a whole number: its decimals and its text. */
function extraWidthOf(format: string): number {
  const width =
    extraWidths.get(format) ??
    format
      .split(";")[0]
      .replace(/\[\$([^\]-]*)[^\]]*\]/g, "$1")
      .replace(/\[.*?\]|[_*].|["\\]/g, "")
      .replace(/^([^.]*?)[#0,]+/, "$1").length;
  extraWidths.set(format, width);
  return width;
}

/** Room for a number with its separators. */
function widthOf(value: string | number | null, format?: string): number {
  if (typeof value !== "number") return value?.length ?? 0;
  if (!format) return Math.min(12, String(value).length);
  const digits = String(Math.trunc(value)).length;
  return digits + Math.floor(digits / 3) + extraWidthOf(format) + 1;
}

/** Lays out a sheet from the top down. */
export class Page {
  /** The next free row. */
  row = 0;
  private readonly blocks: Block[] = [];
  private readonly styles: Style[] = [];
  private readonly widths: number[] = [];

  skip(): void {
    this.row++;
  }

  /** Lays out rows further up, which were left free. */
  at<Result>(row: number, layOut: () => Result): Result {
    const end = this.row;
    this.row = row;
    const result = layOut();
    this.row = end;
    return result;
  }

  /** Cells at any place. They do not move `row`, and widen no column. */
  put(top: number, left: number, rows: readonly (readonly Cell[])[]): void {
    if (rows.length > 0) this.blocks.push({ top, left, rows });
  }

  style(where: Box, look?: Look, format?: string): void {
    if (where.rows > 0 && where.columns > 0 && (look ?? format)) this.styles.push({ box: where, look, format });
  }

  fit(column: number, cell: Cell, format?: string): void {
    while (this.widths.length <= column) this.widths.push(NARROWEST);
    this.widths[column] = Math.max(this.widths[column], Math.min(WIDEST, widthOf(valueOf(cell), format) + 2));
  }

  /** Gives the columns of a box the width of its widest. */
  even({ left, columns }: Box): void {
    const widest = this.widths.slice(left, left + columns).reduce((a, b) => Math.max(a, b), NARROWEST);
    this.widths.fill(widest, left, left + columns);
  }

  /** Text that runs on over the empty cells to its right. */
  text(text: string, look?: Look): void {
    const lines = wrap(text);
    this.put(
      this.row,
      0,
      lines.map((line) => [line]),
    );
    this.style(box(this.row, 0, lines.length), look);
    this.row += lines.length;
  }

  heading(text: string): void {
    this.skip();
    this.text(text, "heading");
  }

  /** A row of headings, the body, and a total line if there is one. Returns the body's box. */
  table(columns: readonly Column[], body: readonly (readonly Cell[])[], total?: readonly Cell[]): Box {
    const rows = [columns.map(({ title }) => title), ...body, ...(total ? [total] : [])];
    const top = this.row;
    this.put(top, 0, rows);
    this.style(box(top, 0, 1, columns.length), "header");
    if (total) this.style(box(top + rows.length - 1, 0, 1, columns.length), "total");
    columns.forEach(({ format, isText }, column) => {
      for (const row of rows) this.fit(column, row[column], format);
      if (!isText) this.style(box(top, column, rows.length), "right");
      else if (column > 0 && !columns[column - 1].isText) this.style(box(top, column, rows.length), "indented");
      this.style(box(top + 1, column, rows.length - 1), undefined, format);
    });
    this.row += rows.length;
    return box(top + 1, 0, body.length, columns.length);
  }

  finish(name: string, extras: Pick<SheetContent, "highlight" | "chart" | "isInput" | "frozen"> = {}): SheetContent {
    return {
      name,
      rows: this.row,
      blocks: this.blocks,
      styles: this.styles,
      widths: this.widths.length > 0 ? this.widths : [NARROWEST],
      ...extras,
    };
  }
}
