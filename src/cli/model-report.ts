// A stored Solver model's result, for the terminal and as JSON.
import { fullAddress } from "../cells/area.ts";
import type { Messages } from "../messages/index.ts";
import { modelMessagesFor } from "../messages/model.ts";
import { modelTables, type ModelSolution } from "../report/model-sheet.ts";
import { planFields } from "./json-report.ts";
import { aligned, printable } from "./text-report.ts";

export function modelFields({ network, status, total, bound, currentTotal, program, values }: ModelSolution): object {
  const withoutRoutes = { status, total, method: "optimal", shipments: [], leftOver: [], short: [], bound };
  return {
    ...(network ? planFields(network) : withoutRoutes),
    currentTotal,
    variables: program.variables.map((cell, k) => ({ cell: fullAddress(cell), value: values[k] })),
  };
}

export function modelText(solution: ModelSolution, m: Messages): string {
  const tables = modelTables(solution, m).flatMap(({ title, columns, rows, note }) => [
    title,
    ...aligned([columns.map((column) => column.title), ...rows], m),
    ...(note ? [note] : []),
    "",
  ]);
  return printable([...tables, `${modelMessagesFor(m).objective}: ${m.format.number(solution.total)}`].join("\n"));
}
