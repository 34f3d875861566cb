// The workbook's defined names. A list of them has no values, types or ranges, since loading those has crashed Excel.
import { Range } from "./range.js";
import { boxOf, ExcelError, letters } from "./sheet.js";

/** It must not look like a cell's address. */
const isLegal = (name) => /^[a-z_][\w.]{0,254}$/i.test(name) && !/^([a-z]{1,3}\d+|[rc])$/i.test(name);

function formulaFor({ sheet, box: { top, left, rows, columns } }) {
  const ends = [`$${letters(left)}$${top + 1}`, `$${letters(left + columns - 1)}$${top + rows}`];
  const name = /^[a-z]\w*$/i.test(sheet.name) ? sheet.name : `'${sheet.name.replaceAll("'", "''")}'`;
  return `=${name}!${[...new Set(ends)].join(":")}`;
}

/** Those of the workbook, or of one sheet. */
export function names(book, definedNames = book.definedNames) {
  function item(name) {
    const one = definedNames[name];
    if (!one) return null;
    return {
      _Id: name,
      Comment: one.comment,
      // The desktop gives a formula as the user would type it.
      Formula: `=${book.decimal === "," ? one.formula?.replaceAll(",", ";").replace(/(\d)\.(\d)/g, "$1,$2") : one.formula}`,
      Value: Number.isFinite(Number(one.formula)) ? Number(one.formula) : one.formula,
      set Visible(visible) {
        one.visible = visible;
      },
      GetRangeOrNullObject() {
        const [, name, address] = /^'?([^'!]+)'?!([$A-Z\d:]+)$/.exec(one.formula) ?? [];
        if (address) return new Range(book, book.sheet(name), boxOf(address.replaceAll("$", "")));
        return book.sheets.includes(one.sheet) ? new Range(book, one.sheet, one.box) : null;
      },
      Delete: () => void delete definedNames[name],
    };
  }
  const listed = ([name, one]) => ({
    _Id: name,
    Name: name,
    Visible: one.visible ?? !name.startsWith("solver_"),
    Formula: one.box ? formulaFor(one) : item(name).Formula,
  });
  return {
    get items() {
      if (definedNames === book.definedNames) return Object.entries(definedNames).map(listed);
      if (book.isInBackground) throw new ExcelError("InvalidSelection");
      // As has been reported, a sheet's list holds the workbook's names too.
      return [...Object.entries(definedNames).map(listed), ...names(book).items];
    },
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
