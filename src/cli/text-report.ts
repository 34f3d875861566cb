import type { Messages } from "../messages/index.ts";
import { comparisonLine, methodLine } from "../report/findings.ts";
import { inputAddress } from "../report/plan-sheet.ts";
import { isDesign, type Solution } from "../report/solution.ts";
import { routesSpill } from "../report/spills.ts";

/** A name from a file must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, " ");

export function textReport(solution: Solution, summary: string, m: Messages): string {
  const { plan, maximize } = solution;
  const { number } = m.format;
  const rows = routesSpill(solution, m).map((row) =>
    row.map((cell) => (typeof cell === "number" ? number(cell) : cell.replace(/\s+/g, " "))),
  );
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const parts = isDesign(plan)
    ? (
        [
          [m.plan.transport, plan.transportTotal],
          [m.parts.fixedCosts, plan.fixedTotal],
          [m.parts.charges, plan.chargeTotal],
        ] as const
      ).filter(([, figure]) => figure !== 0)
    : [];
  const lines = [
    `${m.plan.input}: ${inputAddress(solution.table)} (${summary})`,
    `${m.plan.method}: ${methodLine(solution, m)}`,
    "",
    ...rows.map((row) =>
      row.map((cell, column) => (column < 2 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]))).join("  "),
    ),
    "",
    ...(parts.length > 1 ? parts.map(([label, figure]) => `${label}: ${number(figure)}`) : []),
    `${m.plan.total(maximize)}: ${number(plan.total)}`,
    comparisonLine(solution, m) ?? [],
  ];
  return printable(lines.flat().join("\n"));
}
