// The sheet that compares scenarios, and a new one to list them on.
import { box } from "../cells/area.ts";
import type { Messages } from "../messages/index.ts";
import { scenarioMessagesFor } from "../messages/scenarios.ts";
import { COMPONENTS } from "../problem/plan.ts";
import { addTable, onlyIf, type Declared } from "../report/columns.ts";
import { ref, type Cell, type SheetContent } from "../report/content.ts";
import type { Formats } from "../report/formats.ts";
import { Page } from "../report/page.ts";
import { tidySum } from "../solver/quantities.ts";
import type { Kind, Summary } from "./comparison.ts";

const [CHART_LEFT, CHART_ROWS, CHART_COLUMNS, MOST_BARS] = [6, 15, 7, 30];
/** With more open sites than this, only those that differ from the base's are named. */
const FEW_SITES = 6;

export interface Comparison {
  readonly kind: Kind;
  readonly base: Summary;
  readonly others: readonly Summary[];
  readonly maximize: boolean;
}

function summaryColumns(
  { base, others, maximize }: Comparison,
  top: number,
  formats: Formats,
  m: Messages,
): Declared<Summary>[] {
  const [words, all] = [scenarioMessagesFor(m), [base, ...others]];
  const parts = COMPONENTS.filter((part) => all.some(({ costs }) => costs?.[part] !== undefined));
  const baseTotal = ref(top, 1);
  const differenceOf = ({ total }: Summary): number | undefined =>
    total === undefined || base.total === undefined ? undefined : tidySum([total, -base.total]);
  function sitesOf(one: Summary): Cell {
    const { open } = one;
    if (!open || open.length <= FEW_SITES) return open?.join(", ") ?? null;
    const lacks = (some: readonly string[] = [], other: readonly string[] = []): string[] =>
      some.filter((name) => !other.includes(name));
    return one === base || !base.open
      ? m.format.list(open)
      : `${open.length}: ${words.opened(lacks(open, base.open), lacks(base.open, open))}`;
  }
  return [
    { title: words.columns.scenario, isText: true, cell: ({ name }) => name },
    {
      id: "total",
      title: m.plan.total(maximize),
      format: formats.money,
      cell({ total }, at) {
        const terms = parts
          .map((part) => `${maximize && part !== "transport" ? "-" : "+"}${at(part)}`)
          .join("")
          .replace(/^\+/, "");
        return total === undefined ? words.noPlan : parts.length > 1 ? { formula: terms, value: total } : total;
      },
    },
    {
      id: "difference",
      title: words.difference,
      format: `+${formats.money ?? "0"};-${formats.money ?? "0"};0`,
      cell(one, at) {
        const value = differenceOf(one);
        return value === undefined || one === base ? null : { formula: `ROUND(${at("total")}-${baseTotal},6)`, value };
      },
    },
    {
      title: words.share,
      format: "+0.0%;-0.0%;0.0%",
      cell(one, at) {
        const value = differenceOf(one);
        return value === undefined || one === base || !base.total
          ? null
          : { formula: `${at("difference")}/ABS(${baseTotal})`, value: value / Math.abs(base.total) };
      },
    },
    ...onlyIf<Declared<Summary>>(
      all.some(({ short }) => short),
      { title: m.plan.short, format: formats.quantity, cell: ({ short }) => short || null },
    ),
    ...(parts.length > 1 ? parts : []).map((id): Declared<Summary> => ({
      id,
      title: m.components[id],
      format: formats.money,
      cell: ({ costs }) => (costs ? (costs[id] ?? 0) : null),
    })),
    ...onlyIf<Declared<Summary>>(
      all.some(({ open }) => open),
      { title: words.openSites, isText: true, cell: sitesOf },
    ),
    ...onlyIf<Declared<Summary>>(
      all.some(({ note }) => note),
      {
        title: words.note,
        isText: true,
        cell: ({ note }) => note ?? null,
      },
    ),
  ];
}

export function comparisonSheet(comparison: Comparison, input: string, formats: Formats, m: Messages): SheetContent {
  const { kind, base, others, maximize } = comparison;
  const [words, page, all] = [scenarioMessagesFor(m), new Page(), [base, ...others]];
  const complete = all.filter(({ total }) => total !== undefined);
  const [best] = complete
    .filter((one) => one !== base && one.short === base.short)
    .sort((a, b) => (maximize ? -1 : 1) * ((a.total ?? 0) - (b.total ?? 0)));
  page.text(m.plan.comparisonTitle + words.titles[kind], "title");
  page.text(`${m.plan.input}: ${input}`, "note");
  if (kind === "counts" && best) page.text(words.best(best.name));
  if (kind === "failures") page.text(words.ranked, "note");
  if (complete.some(({ short }) => short !== base.short)) page.text(words.unequal, "note");
  page.skip();
  const { body } = addTable({ page, m }, summaryColumns(comparison, page.row + 1, formats, m), all, false);
  page.style(box(body.top, 0, 1, body.columns), "strong");
  all.forEach(({ total }, k) => total === undefined && page.style(box(body.top + k, 0, 1, body.columns), "warning"));

  // The curve has its own table, which leaves out the base.
  const place = box(page.row + 1, kind === "counts" ? 3 : CHART_LEFT, CHART_ROWS, CHART_COLUMNS);
  let data = box(body.top - 1, 0, Math.min(body.rows, MOST_BARS) + 1, 2);
  if (kind === "counts") {
    page.skip();
    const points = others.flatMap(({ total }, k) =>
      total === undefined ? [] : [[k + 1, { formula: ref(body.top + 1 + k, 1), value: total }]],
    );
    const curve = page.table(
      [{ title: m.roles.sites }, { title: m.plan.total(maximize), format: formats.money }],
      points,
    );
    data = box(curve.top - 1, 0, curve.rows + 1, 2);
  }
  const moved = (kind === "counts" ? [] : others).flatMap(({ name, moved: own }) =>
    own.map((one) => ({ name, ...one })),
  );
  if (moved.length > 0) {
    page.heading(words.flows);
    const quantity = (id: "before" | "now", title: string): Declared<(typeof moved)[number]> => ({
      id,
      title,
      format: formats.quantity,
      cell: (one) => one[id],
    });
    addTable(
      { page, m },
      [
        { title: words.columns.scenario, isText: true, cell: ({ name }) => name },
        { title: m.prices.route, isText: true, cell: ({ route }) => route },
        quantity("before", words.base),
        quantity("now", words.columns.scenario),
        {
          title: words.change,
          format: formats.quantity,
          cell: ({ before, now }, at) => ({
            formula: `ROUND(${at("now")}-${at("before")},9)`,
            value: tidySum([now, -before]),
          }),
        },
      ],
      moved,
      false,
    );
  }
  const chart =
    data.rows > 1
      ? {
          title: m.plan.total(maximize),
          kind: kind === "counts" ? ("line" as const) : ("columns" as const),
          data,
          place,
        }
      : undefined;
  return page.finish(words.sheets[kind], { chart });
}

export function scenarioSheet(titles: readonly string[], row: readonly Cell[], m: Messages): SheetContent {
  const page = new Page();
  page.table(
    titles.map((title) => ({ title, isText: true })),
    [row],
  );
  for (const column of [0, 1, 2, 3, 4]) page.fit(column, " ".repeat(16));
  return page.finish(scenarioMessagesFor(m).sheet, { isInput: true });
}
