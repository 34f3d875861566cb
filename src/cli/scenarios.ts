// The comparison of scenarios, in each of the command's forms.
import type { Messages } from "../messages/index.ts";
import { scenarioMessagesFor } from "../messages/scenarios.ts";
import { compare } from "../planner/compare.ts";
import type { Settings } from "../planner/engines/engine.ts";
import { inputAddress } from "../report/account.ts";
import type { SheetContent } from "../report/content.ts";
import { formatsFor } from "../report/formats.ts";
import { comparisonSheet } from "../scenarios/sheets.ts";
import { tidySum } from "../solver/quantities.ts";
import { aligned, printable } from "./text-report.ts";

export interface ScenarioReport {
  readonly fields: object;
  readonly text: string;
  readonly sheet: SheetContent;
}

export async function scenarioReport(
  reading: Parameters<typeof compare>[1],
  settings: Settings,
  m: Messages,
): Promise<ScenarioReport> {
  const [words, comparison] = [scenarioMessagesFor(m), await compare("table", reading, settings, m)];
  const { base, others, plan, maximize } = comparison;
  const all = [base, ...others];
  const rows = all.map(({ name, total, short }) => [
    name,
    "",
    total ?? words.noPlan,
    total === undefined || base.total === undefined ? "" : tidySum([total, -base.total]),
    short ?? "",
  ]);
  const notes = all.flatMap(({ name, note }) => (note ? `${name}: ${note}` : []));
  return {
    fields: {
      scenarios: others.map(({ name, status, total = null, costs, short, open, note }) => ({
        name,
        status,
        total,
        costs,
        short,
        open,
        note,
      })),
    },
    text: printable(
      [
        ...aligned([[words.columns.scenario, "", m.plan.total(maximize), words.difference, m.plan.short], ...rows], m),
        ...notes,
      ].join("\n"),
    ),
    sheet: comparisonSheet(
      comparison,
      inputAddress(reading),
      formatsFor(
        { ...reading, plan },
        {},
        others.flatMap(({ total }) => total ?? []),
      ),
      m,
    ),
  };
}
