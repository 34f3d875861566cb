// Properties that the add-in sets. Each value is checked and recorded.
import { ExcelError } from "./sheet.js";

export const oneOf =
  (...allowed) =>
  (value) =>
    allowed.includes(value);
export const isBoolean = oneOf(true, false);
export const isColor = (value) => /^#[0-9A-F]{6}$/i.test(value);
export const between = (low, high) => (value) => value >= low && value <= high;

/** An object whose properties can only be set. `shape` gives each one's check, or a further such object. */
export function settable(sheet, box, path, shape) {
  const object = {};
  for (const [name, part] of Object.entries(shape)) {
    const set = (value) => {
      if (!part(value)) throw new ExcelError("InvalidArgument", `${path}${name} cannot be ${JSON.stringify(value)}`);
      sheet.settings.push({ box, path: path + name, value });
    };
    if (name === "methods") Object.assign(object, part);
    else
      Object.defineProperty(
        object,
        name,
        typeof part === "function" ? { set } : { get: () => settable(sheet, box, `${path}${name}.`, part) },
      );
  }
  return object;
}

export const FONT = { Bold: isBoolean, Size: between(1, 409), Color: isColor };
