import writeExcelFile, { type Feature, type SheetData } from "write-excel-file/universal";
import { a1, type Box } from "../cells/area.ts";
import type { CellValue } from "../cells/grid.ts";
import { ref, styledCells, type SheetContent, type StyledCell } from "../report/content.ts";
import { withSetting } from "./saved-setting.ts";

export interface OutputFormula {
  readonly formula: string;
  readonly value: NonNullable<CellValue>;
  /** The cells that an array formula fills. */
  readonly array?: Box;
}

export interface OutputCell extends Omit<StyledCell, "cell"> {
  readonly cell: string | number | boolean | null | OutputFormula;
}

export interface OutputPicture {
  readonly file: Blob;
  readonly description?: string;
  /** The cell at its upper left corner. */
  readonly row: number;
  readonly column: number;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
}

/** A sheet to write, by row and column. */
export interface OutputSheet {
  readonly name: string;
  readonly cells: ReadonlyMap<number, ReadonlyMap<number, OutputCell>>;
  readonly widths: readonly number[];
  readonly merges?: readonly Box[];
  readonly pictures?: readonly OutputPicture[];
  readonly frozen?: SheetContent["frozen"];
}

export const outputOf = (content: SheetContent): OutputSheet => ({ ...content, cells: styledCells(content) });

const isFormula = (cell: OutputCell["cell"]): cell is OutputFormula => typeof cell === "object" && cell !== null;

function dataOf({ cells }: OutputSheet): SheetData {
  const data: SheetData = [];
  for (const [row, line] of cells) {
    while (data.length <= row) data.push([]);
    for (const [column, { cell, appearance, format }] of line) {
      const { bold, size, color, fill, align, isIndented, rule } = appearance;
      while (data[row].length < column) data[row].push(null);
      data[row][column] = {
        ...(isFormula(cell) ? { type: "Formula", value: cell.formula } : { value: cell ?? undefined }),
        format: typeof cell === "number" || isFormula(cell) ? format : undefined,
        fontWeight: bold ? "bold" : undefined,
        fontSize: size,
        textColor: color,
        backgroundColor: fill,
        align,
        ...(isIndented && { indent: 1 }),
        ...(rule && { [`${rule}BorderStyle`]: "thin" }),
      };
    }
  }
  return data;
}

const escaped = (text: string): string => text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A result as the attribute that gives its type, and its text. */
function resultXml(value: OutputFormula["value"]): [type: string, text: string] {
  if (typeof value === "number") return ["", String(value)];
  if (typeof value === "boolean") return [' t="b"', String(Number(value))];
  return typeof value === "string" ? [' t="str"', escaped(value)] : [' t="e"', escaped(value.error)];
}

/** The library knows no array formulas and leaves results out, so a preview or a script would see an empty cell. */
function withResults(xml: string, { cells }: OutputSheet): string {
  const formulas = new Map<string, OutputFormula>();
  cells.forEach((line, row) =>
    line.forEach(({ cell }, column) => isFormula(cell) && formulas.set(ref(row, column), cell)),
  );
  return xml.replace(/(<c r="(\w+)"[^<>]*)><f>([^<]*)<\/f>/g, (whole, start: string, address: string, text: string) => {
    const formula = formulas.get(address);
    if (!formula) return whole;
    const [type, result] = resultXml(formula.value);
    const array = formula.array ? ` t="array" ref="${a1(formula.array)}"` : "";
    return `${start}${type}><f${array}>${text}</f><v>${result}</v>`;
  });
}

/** The library's own merging visits every cell of a merge, and fails if a covered one holds anything. */
function withMerges(xml: string, { merges = [] }: OutputSheet): string {
  const list = merges.map((merge) => `<mergeCell ref="${a1(merge)}"/>`).join("");
  return list ? xml.replace(/<\/sheetData>|<sheetData\/>/, `$&<mergeCells>${list}</mergeCells>`) : xml;
}

function additions(sheets: readonly OutputSheet[]): Feature<Blob> {
  const transform = (xml: string, sheet: OutputSheet): string => withMerges(withResults(xml, sheet), sheet);
  return {
    files: {
      transform: {
        "xl/worksheets/sheet{id}.xml": { transform: (xml, _, { sheetIndex }) => transform(xml, sheets[sheetIndex]) },
      },
    },
  };
}

export async function toXlsx(sheets: readonly OutputSheet[], setting?: string): Promise<Blob> {
  const described = sheets.map((sheet) => ({
    sheet: sheet.name,
    data: dataOf(sheet),
    columns: sheet.widths.map((width) => ({ width })),
    stickyRowsCount: sheet.frozen?.rows,
    stickyColumnsCount: sheet.frozen?.columns,
    images: sheet.pictures?.map(({ file, row, column, ...rest }) => ({
      ...rest,
      content: file,
      contentType: file.type,
      dpi: 96,
      anchor: { row: row + 1, column: column + 1 },
    })),
    orientation: "landscape" as const,
  }));
  const file = await writeExcelFile(described, {
    fontFamily: "Calibri",
    fontSize: 11,
    features: [additions(sheets)],
  }).toBlob();
  return setting
    ? new Blob([withSetting(new Uint8Array(await file.arrayBuffer()), setting)], { type: file.type })
    : file;
}
