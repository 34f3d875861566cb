// One sheet with formulas, formats, a table and names, and what every host must make of it.
import { a1, box } from "../../src/cells/area.ts";
import { cellsOf, xlsxOf } from "./files.js";

/** All that a grid carries beside its values, by address. */
export function detailsOf({ area, formulas = [], formats, names = [], tables = [] }) {
  const addressOf = (at) => a1(box(area.top + Math.floor(at / area.columns), area.left + (at % area.columns)));
  const classes = [...(formats?.of ?? [])].flatMap((position, at) =>
    position > 0 ? [[addressOf(at), Object.values(formats.classes[position]).join(" ")]] : [],
  );
  return {
    formulas: Object.fromEntries([...formulas].map(([at, text]) => [addressOf(at), text])),
    formats: Object.fromEntries(classes),
    names: Object.fromEntries(names.map(({ name, box: where }) => [name, a1(where)])),
    tables: tables.map(({ box: where, ...rest }) => ({ range: a1(where), ...rest })),
  };
}

export const OUTLINED_FORMATS = ["#,##0.00\\ [$€-407]", "0%", '"$"#,##0'];
const [EURO, PERCENT, DOLLAR] = [1, 2, 3];

export const OUTLINED_ROWS = [
  ["From", "To", { v: "Cost", s: EURO }, "Share"],
  ["Ulm", "Gent", { v: 4, s: EURO }, { v: 0.5, s: PERCENT }],
  ["Ulm", "Metz", { v: 8, f: "C2*2", s: EURO }, { v: 0.25, s: PERCENT }],
  ["Total", null, { v: 12, f: "SUM(C2:C3)" }],
  [],
  ["=not a formula", null, null, null, { v: 4, f: "SUMPRODUCT(Freight,D2:D3)", s: DOLLAR }],
];

export const OUTLINED_NAMES = {
  Freight: "Week!$C$2:$C$3",
  Total: "Week!$E$6",
  Far: "Week!$H$9",
  Elsewhere: "Notes!$A$1",
  Constant: "0.19",
  Moving: "Week!A1",
  Both: "Week!$A$2,Week!$B$2",
  Growing: "OFFSET(Week!$C$2,0,0,2)",
  Linked: "[1]Week!$A$1",
  Gone: "Week!#REF!",
  Print_Area: "Week!$A$1:$E$6",
};

const escaped = (format) => format.replaceAll('"', "&quot;");
const styles = `<numFmts>${OUTLINED_FORMATS.map((format, k) => `<numFmt numFmtId="${165 + k}" formatCode="${escaped(format)}"/>`).join("")}</numFmts>
  <cellXfs><xf numFmtId="0"/>${OUTLINED_FORMATS.map((_, k) => `<xf numFmtId="${165 + k}"/>`).join("")}</cellXfs>`;

export const OUTLINED = xlsxOf(
  {
    Week: { cells: cellsOf(OUTLINED_ROWS), table: 'ref="A1:D4" totalsRowCount="1"' },
    Notes: { cells: { A1: "to do" } },
  },
  styles,
  { ...OUTLINED_NAMES, Secret: { Ref: "Week!$A$1", Hidden: true } },
);

export const OUTLINED_DETAILS = {
  formulas: { C3: "C2*2", C4: "SUM(C2:C3)", E6: "SUMPRODUCT(Freight,D2:D3)" },
  formats: { C2: "money EUR", C3: "money EUR", D2: "percent", D3: "percent", E6: "money USD" },
  names: { Freight: "C2:C3", Total: "E6" },
  tables: [{ range: "A1:D4", hasHeader: true, hasTotals: true }],
};
