import { parseAddress } from "../../src/cells/area.ts";
import { gridOf } from "../../src/cells/grid.ts";
import { messagesFor } from "../../src/messages/index.ts";
import { readTable } from "../../src/table/read.ts";

export const m = messagesFor({ language: "en" });
export const area = (address, sheet = "Sheet1") => parseAddress(address, sheet);

export function inputOf(rows, { picked = {}, focus, ...rest } = {}) {
  const grid = gridOf(rows, "Sheet1");
  const ranges = Object.entries(picked).map(([part, address]) => [part, { grid, area: area(address) }]);
  return {
    selection: { grid, area: grid.area },
    picked: Object.fromEntries(ranges),
    focus: focus && area(focus),
    ...rest,
  };
}

export const read = (rows, options) => readTable(inputOf(rows, options), m);

/** The complaint that reading the cells raises. */
export function complaintAbout(rows, options) {
  try {
    return { wasReadAs: read(rows, options).parts };
  } catch (error) {
    return error.complaint ?? error;
  }
}
