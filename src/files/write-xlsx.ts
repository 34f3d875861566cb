import writeExcelFile, { type Feature, type SheetData } from "write-excel-file/universal";
import { isFormula, ref, styledCells, type SheetContent, type StyledCell } from "../report/content.ts";
import { withSetting } from "./saved-setting.ts";

/** A sheet to write, by row and column. */
export interface OutputSheet {
  readonly name: string;
  readonly cells: ReadonlyMap<number, ReadonlyMap<number, StyledCell>>;
  readonly widths: readonly number[];
  readonly frozen?: SheetContent["frozen"];
}

export const outputOf = (content: SheetContent): OutputSheet => ({ ...content, cells: styledCells(content) });

function dataOf({ cells }: OutputSheet): SheetData {
  const data: SheetData = [];
  for (const [row, line] of cells) {
    while (data.length <= row) data.push([]);
    for (const [column, { cell, appearance, format }] of line) {
      const { bold, size, color, fill, align, rule } = appearance;
      while (data[row].length < column) data[row].push(null);
      data[row][column] = {
        ...(isFormula(cell) ? { type: "Formula", value: cell.formula } : { value: cell ?? undefined }),
        format: typeof cell === "string" || cell === null ? undefined : format,
        fontWeight: bold ? "bold" : undefined,
        fontSize: size,
        textColor: color,
        backgroundColor: fill,
        align,
        ...(rule && { [`${rule}BorderStyle`]: "thin" }),
      };
    }
  }
  return data;
}

/** The library leaves a formula's result out, and a preview or a script would then see an empty cell. */
function withResults(sheets: readonly OutputSheet[]): Feature<Blob> {
  function transform(xml: string, sheet: OutputSheet): string {
    const results = new Map<string, number>();
    sheet.cells.forEach((line, row) =>
      line.forEach(({ cell }, column) => isFormula(cell) && results.set(ref(row, column), cell.value)),
    );
    return xml.replace(
      /<c r="(\w+)"[^<>]*><f>[^<]*<\/f>/g,
      (start, address: string) => `${start}<v>${results.get(address)}</v>`,
    );
  }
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
    orientation: "landscape" as const,
  }));
  const file = await writeExcelFile(described, {
    fontFamily: "Calibri",
    fontSize: 11,
    features: [withResults(sheets)],
  }).toBlob();
  return setting
    ? new Blob([withSetting(new Uint8Array(await file.arrayBuffer()), setting)], { type: file.type })
    : file;
}
