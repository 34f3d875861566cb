// The workbook's defined names. They cannot be listed, since loading all of them has crashed Excel.
import { Range } from "./range.js";
import { ExcelError } from "./sheet.js";

/** It must not look like a cell's address. */
const isLegal = (name) => /^[a-z_][\w.]{0,254}$/i.test(name) && !/^([a-z]{1,3}\d+|[rc])$/i.test(name);

export function names(book) {
  const { definedNames } = book;
  function item(name) {
    const one = definedNames[name];
    if (!one) return null;
    return {
      _Id: name,
      Comment: one.comment,
      set Visible(visible) {
        one.visible = visible;
      },
      GetRangeOrNullObject: () => (book.sheets.includes(one.sheet) ? new Range(book, one.sheet, one.box) : null),
      Delete: () => void delete definedNames[name],
    };
  }
  return {
    GetItemOrNullObject: item,
    GetItem: item,
    Add(name, { sheet, box }, comment = "") {
      if (!isLegal(name) || !box) throw new ExcelError("InvalidArgument");
      if (definedNames[name]) throw new ExcelError("ItemAlreadyExists");
      definedNames[name] = { sheet, box, comment, visible: true };
      return item(name);
    },
  };
}
