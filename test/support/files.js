import { utils, write } from "@e965/xlsx";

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
