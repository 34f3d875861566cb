import { distances, randomStream } from "../../bench/instances.js";

/** Rows from text: a row a line, cells between bars. */
export const cells = (text) =>
  text
    .replace(/^\s*\n|\n\s*$/g, "")
    .split("\n")
    .map((line) =>
      line
        .split("|")
        .map((cell) =>
          cell.trim() === "" ? null : /^-?(0|[1-9]\d*)(\.\d\d?)?$/.test(cell.trim()) ? Number(cell) : cell.trim(),
        ),
    );

export const EXAMPLE = cells(`
         | B1 | B2 | B3 | B4 | Supply
  A1     | 4  | 6  | 2  | 3  | 10
  A2     | 8  | 1  | 7  | 5  | 8
  A3     | 3  | 2  | 2  | 4  | 14
  A4     | 7  | 8  | 4  | 2  | 12
  Demand | 18 | 7  | 9  | 10 | 44
`);

/** A copy of the rows with some cells changed, as in { C3: "x" }. */
export function changed(rows, changes) {
  const copy = rows.map((row) => [...row]);
  for (const [address, value] of Object.entries(changes))
    (copy[address.slice(1) - 1] ??= [])[address.charCodeAt(0) - 65] = value;
  return Array.from(copy, (row) => Array.from(row ?? []));
}

/** A problem with row-major costs as a textbook table. */
export function textbookRows({ costs, supply, demand }) {
  return [
    [null, ...demand.map((_, j) => `Customer ${j + 1}`), "Supply"],
    ...supply.map((units, i) => [
      `Depot ${i + 1}`,
      ...costs.subarray(i * demand.length, (i + 1) * demand.length),
      units,
    ]),
    ["Demand", ...demand],
  ];
}

export const largeProblem = (rows, columns) => distances(rows, columns)(randomStream(1));

export const flip = (rows) =>
  Array.from({ length: Math.max(...rows.map((row) => row.length)) }, (_, j) => rows.map((row) => row[j] ?? null));
export const below = (gap, ...blocks) =>
  blocks.flatMap((block, k) => [...new Array(k > 0 ? gap : 0).fill([]), ...block]);
export const beside = (gap, ...blocks) => flip(below(gap, ...blocks.map(flip)));
