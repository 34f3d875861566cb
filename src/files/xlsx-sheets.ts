// The formulas and looks of an .xlsx file. SheetJS copies a shared formula wrongly if it has text, A:A or a sheet Q1.
import { strFromU8, strToU8 } from "fflate";
import { box, parseAddress, SHEET_COLUMNS } from "../cells/area.ts";
import type { BookTable } from "../model/book.ts";
import type { Appearance } from "../report/content.ts";
import type { FileFormula, SheetDetails } from "./file-sheet.ts";
import { shifted } from "./formula-text.ts";
import { readLooks } from "./xlsx-styles.ts";
import { isOn, visitXml, type Attributes } from "./xml.ts";

export type Parts = Readonly<Record<string, Uint8Array | undefined>>;
export type SheetMarkup = Pick<SheetDetails, "formulas" | "visitLooks" | "defaultWidth">;
type Looks = (Appearance | undefined)[];

/** The parts that a part links to. The archive's own links are those of "". */
function linksOf(parts: Parts, from: string): { id?: string; kind?: string; path: string }[] {
  const folder = from.slice(0, from.lastIndexOf("/") + 1);
  const links: ReturnType<typeof linksOf> = [];
  visitXml(parts[`${folder}_rels/${from.slice(folder.length)}.rels`], {
    open(_, { Id, Type, Target }) {
      const path = Target?.startsWith("/") ? Target.slice(1) : `${folder}${Target}`;
      links.push({ id: Id, kind: Type?.split("/").pop(), path });
    },
  });
  return links;
}

function readSheet(part: Uint8Array | undefined, looks: Looks): SheetMarkup {
  const formulas: FileFormula[] = [];
  const shared = new Map<string | undefined, FileFormula>();
  /** Null for a plain cell, which does not take the look of its row or column. */
  const cellLooks: (Appearance | null)[][] = [];
  const [rowLooks, columnLooks]: Looks[] = [[], []];
  let [row, column] = [-1, -1];
  let formula: Attributes = {};
  let defaultWidth: number | undefined;

  function addFormula(text: string): void {
    const { t: kind, si, ref = "" } = formula;
    const at = box(row, column);
    const first = shared.get(si);
    if (kind === "array") {
      const { rows, columns } = parseAddress(ref, "") ?? at;
      formulas.push({ box: box(row, column, rows, columns), text, isArray: true });
    } else if (text !== "") {
      formulas.push({ box: at, text });
      if (kind === "shared") shared.set(si, { box: at, text });
    } else if (kind === "shared" && first) {
      formulas.push({ box: at, text: shifted(first.text, row - first.box.top, column - first.box.left) });
    }
  }

  visitXml(part, {
    open(name, attributes, path) {
      if (name === "c") {
        column = parseAddress(attributes.r ?? "", "")?.left ?? column + 1;
        const look = looks[Number(attributes.s ?? 0)];
        if (look || rowLooks[row] || columnLooks[column]) (cellLooks[row] ??= [])[column] = look ?? null;
      } else if (name === "row" && path[1] === "sheetData") {
        [row, column] = [attributes.r ? Number(attributes.r) - 1 : row + 1, -1];
        if (isOn(attributes.customFormat)) rowLooks[row] = looks[Number(attributes.s)];
      } else if (name === "col") {
        const last = Math.min(SHEET_COLUMNS, Number(attributes.max));
        for (let k = Math.max(1, Number(attributes.min)); k <= last; k++)
          columnLooks[k - 1] = looks[Number(attributes.style)];
      } else if (name === "f") {
        // Data validations and sparklines have formulas too.
        formula = path.at(-1) === "c" ? attributes : { t: "foreign" };
      } else if (name === "sheetFormatPr") defaultWidth = Number(attributes.defaultColWidth) || undefined;
    },
    close: (name, text) => void (name === "f" && formula.t !== "foreign" && addFormula(text)),
  });

  const visitLooks: SheetMarkup["visitLooks"] = (visitor, { top, left, rows, columns }) => {
    cellLooks.forEach((line, i) => line.forEach((look, j) => look && visitor(i, j, look)));
    if (!rowLooks.some(Boolean) && !columnLooks.some(Boolean)) return;
    for (let i = top; i < top + rows; i++) {
      for (let j = left; j < left + columns; j++) {
        const look = cellLooks[i]?.[j] === undefined && (rowLooks[i] ?? columnLooks[j]);
        if (look) visitor(i, j, look);
      }
    }
  };
  return { formulas, visitLooks, defaultWidth };
}

function workbookIn(parts: Parts): string | undefined {
  const path = linksOf(parts, "").find(({ kind }) => kind === "officeDocument")?.path;
  return path?.endsWith(".xml") ? path : undefined;
}

/** Each sheet's name and path. None for an archive of another kind. */
function sheetsIn(parts: Parts): [name: string, path: string][] {
  const workbook = workbookIn(parts) ?? "";
  const links = linksOf(parts, workbook);
  const sheets: [string, string][] = [];
  visitXml(parts[workbook], {
    open(name, attributes) {
      const linkId = name === "sheet" && Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const path = linkId && links.find(({ id }) => id === linkId)?.path;
      if (path && parts[path] && attributes.name) sheets.push([attributes.name, path]);
    },
  });
  return sheets;
}

/** By the sheets' names. */
export function readMarkup(parts: Parts): Map<string, SheetMarkup> {
  const links = linksOf(parts, workbookIn(parts) ?? "");
  const partOf = (wanted: string): Uint8Array | undefined =>
    parts[links.find(({ kind }) => kind === wanted)?.path ?? ""];
  const looks = readLooks(partOf("styles"), partOf("theme"));
  return new Map(sheetsIn(parts).map(([name, path]) => [name, readSheet(parts[path], looks)]));
}

/** A cell with an address and no formula, from which the next cell does not take its place. */
const PLAIN_CELL = /<c r="[^>]*>(?:<v>[^<]*<\/v><\/c>)?(?=<c r="|<\/row>)/g;

/** One sheet's formulas alone, which is much quicker. Undefined if the archive has no such sheet. */
export function readFormulas(parts: Parts, sheet: string): readonly FileFormula[] | undefined {
  const part = parts[sheetsIn(parts).find(([name]) => name === sheet)?.[1] ?? ""];
  return part && readSheet(strToU8(strFromU8(part).replace(PLAIN_CELL, "")), []).formulas;
}

function readTable(part: Uint8Array | undefined): BookTable[] {
  const [tables, columns]: [BookTable[], string[]] = [[], []];
  visitXml(part, {
    open(tag, { name = "", displayName = name, ref = "", headerRowCount, totalsRowCount }) {
      const area = tag === "table" ? parseAddress(ref, "") : undefined;
      if (area)
        tables.push({
          name: displayName,
          box: area,
          columns,
          hasHeader: headerRowCount !== "0",
          hasTotals: Number(totalsRowCount) > 0,
        });
      if (tag === "tableColumn")
        columns.push(name.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))));
    },
  });
  return tables;
}

/** By the sheets' names. */
export function readTables(parts: Parts): Map<string, BookTable[]> {
  const tablesOf = (sheet: string): BookTable[] =>
    linksOf(parts, sheet).flatMap(({ kind, path }) =>
      kind === "table" ? readTable(parts[path.replace(/[^/]+\/\.\.\//, "")]) : [],
    );
  return new Map(sheetsIn(parts).map(([name, path]) => [name, tablesOf(path)]));
}
