import { a1, fullAddress, parseAddress } from "../../src/cells/area.ts";
import { gridOf } from "../../src/cells/grid.ts";
import { withDecisions } from "../../src/cells/user-error.ts";
import { messagesFor } from "../../src/messages/index.ts";
import { sidesOf } from "../../src/problem/problem.ts";
import { readProblem } from "../../src/reader/read.ts";

export const m = messagesFor({ language: "en" });
export const area = (address, sheet = "Sheet1") => parseAddress(address, sheet);
const short = (where) => (where.sheet === "Sheet1" ? a1(where) : fullAddress(where));

/**
 * `book` is one sheet's rows, or the rows of each sheet by its name. `picked` gives roles their ranges, and an
 * `answer` is one that a question offered. With `home`, the other sheets are only searched.
 */
export function inputOf(book, { picked = {}, focus, home, answer, ...rest } = {}) {
  const grids = Object.entries(Array.isArray(book) ? { Sheet1: book } : book).map(([name, rows]) => gridOf(rows, name));
  const choices = Object.entries(picked).map(([role, address]) => ({ role, area: area(address) }));
  const decided = withDecisions({ choices, ...rest }, answer?.decisions ?? {});
  return {
    ...decided,
    regions: grids.map((grid) => ({
      grid,
      area: grid.area,
      standing: !home || grid.area.sheet === home ? "home" : "elsewhere",
    })),
    choices: decided.choices.map((choice) => ({
      ...choice,
      grid: grids.find((grid) => grid.area.sheet === choice.area?.sheet),
    })),
    focus: focus && area(focus, home),
  };
}

/** The reading, with its two sides and its figures at hand. `ranges` is each role's, and `unused` the other headings. */
export function read(book, options) {
  const reading = readProblem(inputOf(book, options), m);
  const { problem, account } = reading;
  const ranges = {};
  for (const { role, area: where } of account.used) ranges[role] = [ranges[role] ?? [], short(where)].flat().join(" ");
  const plain = (figures) => Object.fromEntries(Object.entries(figures).map(([role, values]) => [role, [...values]]));
  const { sources, destinations, ...margins } = sidesOf(problem);
  return {
    ...reading,
    ...plain({ ...problem.atPlaces, ...problem.onRoutes, ...(!problem.hasHubs && margins) }),
    sources,
    destinations,
    ranges,
    unused: account.unused.map(({ heading, area: where }) => heading || short(where)),
    texts: reading.remarks.map(({ text }) => text),
  };
}

/** The complaint that reading the cells raises. */
export function complaintAbout(book, options) {
  try {
    return { wasReadAs: read(book, options).ranges };
  } catch (error) {
    if (!error.complaint) throw error;
    return error.complaint;
  }
}
