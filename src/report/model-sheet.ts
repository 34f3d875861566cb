// The result of a stored Solver model that is no network: its variables and its constraints.
import { addressOn, box, SHEET_ROWS, type Area } from "../cells/area.ts";
import { UserError, type Remark } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { modelMessagesFor } from "../messages/model.ts";
import { sidesAt, tidy } from "../model/check.ts";
import type { Labels } from "../model/labels.ts";
import { SIGNS, type Program } from "../model/stored.ts";
import type { SheetContent } from "./content.ts";
import { Page, type Column } from "./page.ts";
import type { Solution } from "./solution.ts";

/** With more variables than this, those that are 0 are only counted. */
const ALL_LISTED = 200;

export interface ModelSolution {
  readonly program: Program;
  readonly labels: Labels;
  readonly status: "optimal" | "feasible";
  readonly total: number;
  /** For each variable. */
  readonly values: readonly number[];
  /** For each row. */
  readonly prices?: readonly number[];
  readonly bound?: number;
  /** What the values now in the variable cells come to. */
  readonly currentTotal?: number;
  readonly remarks: readonly Remark[];
  /** Present if the model is a transport table or a network. */
  readonly network?: Solution;
}

export interface ModelTable {
  readonly title: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (string | number)[][];
  readonly note?: string;
}

export function modelTables({ program, labels, values, prices }: ModelSolution, m: Messages): ModelTable[] {
  const words = modelMessagesFor(m);
  const { cell, name, value, limit, slack, price } = words.columns;
  const named = (area: Area): string[] => [addressOn(program.sheet, area), labels.of(area)];
  const first = [{ title: cell, isText: true }, { title: name, isText: true }, { title: value }];
  const listed = program.variables.flatMap((area, k) =>
    values.length <= ALL_LISTED || values[k] !== 0 ? [[...named(area), values[k]]] : [],
  );
  const constraints = program.rows.map((row, k) => {
    const [left, right] = sidesAt(row, values);
    const sign = SIGNS[row.relation];
    return [
      ...named(row.cell),
      left,
      sign,
      right,
      tidy(Math.abs(left - right), Math.abs(right)),
      ...(prices ? [prices[k]] : []),
    ];
  });
  const unlisted = values.length - listed.length;
  return [
    { title: words.variables, columns: first, rows: listed, note: unlisted > 0 ? words.zeros(unlisted) : undefined },
    {
      title: words.constraints,
      columns: [...first, { title: "" }, { title: limit }, { title: slack }, ...(prices ? [{ title: price }] : [])],
      rows: constraints,
    },
  ];
}

export function modelSheet(solution: ModelSolution, m: Messages): SheetContent {
  const [words, page] = [modelMessagesFor(m), new Page()];
  page.text(words.title, "title");
  page.put(page.row, 0, [[words.objective, solution.total]]);
  page.fit(0, words.objective);
  page.style(box(page.row, 0, 1, 2), "heading");
  page.style(box(page.row++, 1), "left", Number.isInteger(solution.total) ? "#,##0" : "#,##0.00##");
  for (const { text, warning } of solution.remarks) page.text(text, warning ? "warning" : "note");
  for (const { title, columns, rows, note } of modelTables(solution, m)) {
    page.heading(title);
    page.table(columns, rows);
    if (note) page.text(note, "note");
  }
  if (page.row > SHEET_ROWS) throw new UserError(m.refusal.tooLargeForSheet);
  return page.finish(m.plan.sheet);
}
