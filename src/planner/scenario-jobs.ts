// The pane's jobs for scenarios. They load when one is first needed.
import { box, fullAddress, type Area } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import { messagesFor } from "../messages/index.ts";
import { scenarioMessagesFor } from "../messages/scenarios.ts";
import type { ProblemPlan } from "../problem/plan.ts";
import { inputAddress } from "../report/account.ts";
import type { Cell, SheetContent } from "../report/content.ts";
import { formatsFor, type InputFormats } from "../report/formats.ts";
import { planSheet } from "../report/plan-sheet.ts";
import { applied } from "../scenarios/apply.ts";
import { changeReader } from "../scenarios/change.ts";
import type { Kind, Summary } from "../scenarios/comparison.ts";
import { comparisonSheet, scenarioSheet, type Comparison } from "../scenarios/sheets.ts";
import { scenarioTables, type Column, type Row } from "../scenarios/table.ts";
import { compare, readFor, readScenarios, summaries, variations, type Team } from "./compare.ts";
import type { Request } from "./jobs.ts";

/** A new sheet with the row, or the blank cells under the table for it. */
export type Placement = { readonly sheet: SheetContent } | { readonly area: Area; readonly cells: readonly Cell[] };

export const scenarioJobs = {
  async compareScenarios(
    { input, settings, locale }: Request,
    kind: Kind,
    formats: InputFormats,
    onNext: (done: number, all: number) => void,
    take?: Team["take"],
    help?: Team["help"],
  ): Promise<Comparison & { sheet: SheetContent }> {
    const m = messagesFor(locale);
    const reading = readScenarios(kind, input, m);
    const { plan, ...comparison } = await compare(kind, reading, settings, m, onNext, take && help && { take, help });
    const totals = comparison.others.flatMap(({ total }) => total ?? []);
    return {
      ...comparison,
      sheet: comparisonSheet(comparison, inputAddress(reading), formatsFor({ ...reading, plan }, formats, totals), m),
    };
  },

  /** The second Worker's share of a comparison. */
  helpWithScenarios(
    { input, settings, locale }: Request,
    kind: Kind,
    base: ProblemPlan,
    take: Team["take"],
  ): Promise<Summary[]> {
    const m = messagesFor(locale);
    const reading = readScenarios(kind, input, m);
    return summaries(reading, variations(reading, settings, m, base), base, m, take);
  },

  async scenarioPlan(
    { input, settings, locale }: Request,
    kind: Kind,
    index: number,
    formats: InputFormats,
  ): Promise<SheetContent> {
    const m = messagesFor(locale);
    const { scenarios, ...reading } = readScenarios(kind, input, m);
    const [{ name, changes }, solve] = [scenarios[index], variations(reading, settings, m)];
    // Of several optima, this must be the one that the comparison found, so it starts from the base as well.
    await solve({ problem: reading.problem, changed: [] });
    const variation = applied(reading.problem, changes, m);
    const remarks = [{ text: scenarioMessagesFor(m).planOf(name), warning: true }, ...reading.remarks];
    const solution = {
      ...reading,
      ...variation,
      remarks,
      plan: await solve(variation),
      method: "optimal",
      maximize: settings.maximize ?? false,
      offers: { working: false, prices: false },
    } as const;
    return planSheet(solution, formats, m, name);
  },

  /** @throws UserError if the row would match nothing. */
  placeScenario({ input, locale }: Request, row: Row): Placement {
    const m = messagesFor(locale);
    const [words, [table]] = [scenarioMessagesFor(m), scenarioTables(input, m)];
    const reading = readFor([row], input, m);
    applied(reading.problem, [changeReader(reading, m)(row)], m);
    const all = Object.keys(words.columns) as Column[];
    const cellOf = (column: Column | undefined): Cell => {
      const entry = column && row[column];
      return !entry ? null : Number.isFinite(entry.figure) ? entry.figure : entry.text;
    };
    if (!table) {
      const isKey = (column: Column): column is "product" | "period" | "mode" =>
        ["product", "period", "mode"].includes(column);
      const columns = all.filter((column) => !isKey(column) || reading.problem[`${column}s`]);
      return {
        sheet: scenarioSheet(
          columns.map((column) => words.columns[column]),
          columns.map(cellOf),
          m,
        ),
      };
    }
    const { area, columns } = table;
    const missing = all.find((column) => row[column] && !columns.includes(column));
    if (missing) throw new UserError(words.missingColumn(fullAddress(area), words.columns[missing]), { area });
    return { area: { ...area, ...box(area.top + area.rows, area.left, 1, area.columns) }, cells: columns.map(cellOf) };
  },
};
