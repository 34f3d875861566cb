// The pictures on a sheet.
import { ExcelError } from "./sheet.js";

/** How a PNG and a JPEG file start, in base64. A data URL is neither. */
const IMAGE = /^(?:iVBORw0KGgo|\/9j\/)/;
const isText = (value) => typeof value === "string";
const CHECKS = {
  Name: isText,
  AltTextDescription: isText,
  Top: (points) => points >= 0,
  Left: (points) => points >= 0,
  Width: (points) => points > 0,
  Height: (points) => points > 0,
};

function shape(sheet, own) {
  const object = { Id: own.Id, Delete: () => void sheet.shapes.splice(sheet.shapes.indexOf(own), 1) };
  for (const [name, isValid] of Object.entries(CHECKS)) {
    const set = (value) => {
      if (!isValid(value)) throw new ExcelError("InvalidArgument");
      own[name] = value;
    };
    Object.defineProperty(object, name, { get: () => own[name], set });
  }
  return object;
}

let added = 0;

export function shapes(sheet) {
  return {
    items: sheet.shapes.map((own) => shape(sheet, own)),
    GetItem(id) {
      const own = sheet.shapes.find(({ Id }) => Id === id);
      if (!own) throw new ExcelError("ItemNotFound");
      return shape(sheet, own);
    },
    AddImage(image) {
      if (sheet.isProtected) throw new ExcelError("AccessDenied");
      if (!IMAGE.test(image)) throw new ExcelError("InvalidArgument");
      sheet.shapes.push({ Id: `shape ${++added}`, Name: `Picture ${added}`, image });
      return shape(sheet, sheet.shapes.at(-1));
    },
  };
}
