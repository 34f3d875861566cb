import { utils, write } from "@e965/xlsx";
import { strToU8, unzipSync, zipSync } from "fflate";

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export function csvOf(rows, separator = ",", lineEnd = "\n") {
  const field = (cell) =>
    /["\n]/.test(cell ?? "") || String(cell).includes(separator)
      ? `"${String(cell).replaceAll('"', '""')}"`
      : (cell ?? "");
  return rows.map((row) => row.map(field).join(separator) + lineEnd).join("");
}

/** `extras` go onto each sheet: merges, hidden rows, or cells by their address. */
export function workbookOf(sheets, bookType = "xlsx", extras = {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, Object.assign(utils.aoa_to_sheet(rows), extras), name);
  return write(book, { type: "buffer", bookType, compression: true });
}

const escaped = (text) => String(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A value, or `{ v, f, s, error, formula }`: value, formula, style number, error value and the formula's attributes. */
function cellXml(address, cell) {
  const { v, f, s = 0, error, formula = "" } = typeof cell === "object" ? cell : { v: cell };
  const type = error ? "e" : { string: "str", boolean: "b" }[typeof v];
  const result = error ?? (typeof v === "boolean" ? Number(v) : v);
  const content = [
    f === undefined ? "" : `<f ${formula}>${escaped(f)}</f>`,
    result === undefined ? "" : `<v>${escaped(result)}</v>`,
  ];
  return `<c r="${address}" s="${s}"${type ? ` t="${type}"` : ""}>${content.join("")}</c>`;
}

function sheetXml({ cells, rows = {}, before = "", after = "" }) {
  const lines = [];
  for (const [address, cell] of Object.entries(cells)) {
    const { r, c } = utils.decode_cell(address);
    (lines[r] ??= [])[c] = cellXml(address, cell);
  }
  const data = lines.map((line, r) => `<row r="${r + 1}" ${rows[r + 1] ?? ""}>${line.join("")}</row>`).join("");
  return `<worksheet xmlns="${MAIN}">${before}<sheetData>${data}</sheetData>${after}</worksheet>`;
}

function addTable(parts, number, attributes) {
  const link = `<Relationship Id="rId1" Type="${RELATIONS}/table" Target="../tables/table${number}.xml"/>`;
  parts[`xl/worksheets/_rels/sheet${number}.xml.rels`] = strToU8(`<Relationships>${link}</Relationships>`);
  parts[`xl/tables/table${number}.xml`] = strToU8(`<table xmlns="${MAIN}" name="Table${number}" ${attributes}/>`);
}

/**
 * An .xlsx file with what SheetJS does not write. A sheet has `cells` by address, the attributes of its `rows` by number,
 * XML for `before` and `after` them, and the attributes of a `table`. `styles` is the content of the style sheet, and
 * `names` has what each defined name stands for.
 */
export function xlsxOf(sheets, styles, names = {}) {
  const book = utils.book_new();
  for (const name of Object.keys(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet([[]]), name);
  book.Workbook = { Names: Object.entries(names).map(([Name, one]) => ({ Name, ...(one.Ref ? one : { Ref: one }) })) };
  const parts = unzipSync(write(book, { type: "buffer", bookType: "xlsx" }));
  Object.values(sheets).forEach((sheet, k) => {
    parts[`xl/worksheets/sheet${k + 1}.xml`] = strToU8(sheetXml(sheet));
    if (sheet.table) addTable(parts, k + 1, sheet.table);
  });
  if (styles) parts["xl/styles.xml"] = strToU8(`<styleSheet xmlns="${MAIN}">${styles}</styleSheet>`);
  return Buffer.from(zipSync(parts));
}

/** Rows of cells, by their addresses. */
export const cellsOf = (rows) =>
  Object.fromEntries(
    rows.flatMap((row, r) =>
      row.flatMap((cell, c) => ((cell ?? "") === "" ? [] : [[utils.encode_cell({ r, c }), cell]])),
    ),
  );

/** For `xlsxOf`: 1 is bold, 2 white and bold on the theme's dark blue, 3 on an indexed yellow, and 4 a date. */
export const STYLES = `
  <fonts><font><color theme="1"/></font><font><b/></font><font><b/><color theme="0"/></font></fonts>
  <fills>
    <fill><patternFill patternType="none"/></fill>
    <fill><patternFill patternType="solid"><fgColor theme="3"/></patternFill></fill>
    <fill><patternFill patternType="solid"><fgColor indexed="43"/></patternFill></fill>
  </fills>
  <cellXfs><xf numFmtId="0"/><xf fontId="1"/><xf fontId="2" fillId="1"/><xf fillId="2"/><xf numFmtId="14"/></cellXfs>`;
