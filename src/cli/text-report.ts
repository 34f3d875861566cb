import type { Messages } from "../messages/index.ts";
import { COMPONENTS } from "../problem/plan.ts";
import { accountRows, inputAddress } from "../report/account.ts";
import { comparisonLine, methodLine } from "../report/findings.ts";
import type { Solution } from "../report/solution.ts";
import { routesSpill } from "../report/spills.ts";

/** A name from a file must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, " ");

/** Names go to the left: the first two columns, and any that holds nothing else. */
export function aligned(table: readonly (readonly (string | number)[])[], m: Messages): string[] {
  const rows = table.map((row) =>
    row.map((cell) => (typeof cell === "number" ? m.format.amount(cell) : cell.replace(/\s+/g, " "))),
  );
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const isText = widths.map(
    (_, column) => column < 2 || (table.length > 1 && table.every((row) => typeof row[column] === "string")),
  );
  return rows.map((row) =>
    row
      .map((cell, column) => (isText[column] ? cell.padEnd(widths[column]) : cell.padStart(widths[column])))
      .join("  ")
      .trimEnd(),
  );
}

export function textReport(solution: Solution, summary: string, m: Messages): string {
  const { plan, maximize } = solution;
  const { amount } = m.format;
  const parts = COMPONENTS.flatMap((part) =>
    plan.costs[part] ? [[m.components[part], plan.costs[part]] as const] : [],
  );
  const account = accountRows(solution.account, m);
  const widest = Math.max(...account.map(([role]) => role.length));
  const lines = [
    ...(solution.today?.line ? [solution.today.line, ...solution.today.changes, ""] : []),
    `${m.plan.input}: ${inputAddress(solution)} (${summary})`,
    ...account.map(([role, field]) => `  ${role.padEnd(widest)}  ${field.replace(/\s+/g, " ")}`),
    `${m.plan.method}: ${methodLine(solution, m)}`,
    "",
    ...aligned(routesSpill(solution, m), m),
    "",
    ...(parts.length > 1 ? parts.map(([label, figure]) => `${label}: ${amount(figure)}`) : []),
    `${m.plan.total(maximize)}: ${amount(plan.total)}`,
    comparisonLine(solution, m) ?? [],
  ];
  return printable(lines.flat().join("\n"));
}
