// The parts of the plan sheet for products, periods, stock and penalties: what happens at each place, and over time.
import { box } from "../cells/area.ts";
import { PAID_ON } from "../problem/plan.ts";
import type { Balance, OpenSite } from "../solver/chain/types.ts";
import { tidySum } from "../solver/quantities.ts";
import {
  addTable,
  onlyIf,
  sliceColumns,
  sumWhere,
  times,
  type Declared,
  type Placed,
  type SheetContext,
} from "./columns.ts";
import type { Chart } from "./content.ts";

const [CHART_ROWS, CHART_COLUMNS] = [15, 6];

type Quantity = "made" | "received" | "sent" | "demand" | "short" | "stock";

function titlesOf({ m }: SheetContext): Record<Quantity, string> {
  return {
    made: m.rules.made,
    received: m.plan.received,
    sent: m.plan.shipped,
    demand: m.roles.demand,
    short: m.plan.short,
    stock: m.rules.stock,
  };
}

/** A stock or a shortfall is shown where there is one, or where one would be paid for. */
function isShown({ solution: { plan } }: SheetContext, name: Quantity): boolean {
  if (name === "stock") return "holding" in plan.costs;
  return name !== "short" || "penalties" in plan.costs || plan.short.some(Boolean);
}

export function addBalances(context: SheetContext): Placed {
  const { page, solution, formats, m } = context;
  const { problem, plan } = solution;
  const quantities = (Object.entries(titlesOf(context)) as [Quantity, string][]).filter(([name]) =>
    isShown(context, name),
  );
  const rateTitles = {
    production: m.plan.unit(false),
    handling: m.rules.handlingRate,
    holding: m.roles["holding-cost"],
    penalties: m.roles.penalty,
  };
  const columns: Declared<Balance>[] = [
    { title: m.plan.place, isText: true, cell: ({ place }) => problem.places[place] },
    ...sliceColumns(context),
    ...quantities.map(([id, title]): Declared<Balance> => ({
      id,
      title,
      format: formats.quantity,
      isSummed: id !== "stock",
      cell: (one) => one[id] || null,
    })),
    ...(Object.keys(PAID_ON) as (keyof typeof PAID_ON)[]).flatMap((component) =>
      onlyIf<Declared<Balance>>(
        component in plan.costs,
        {
          id: component,
          title: rateTitles[component],
          format: formats.cost,
          cell: ({ rates }) => rates[component] ?? null,
        },
        {
          title: m.components[component],
          format: formats.money,
          component,
          cell(one, at) {
            const rate = one.rates[component];
            return rate === undefined
              ? null
              : times(at(PAID_ON[component]), at(component), rate * one[PAID_ON[component]]);
          },
        },
      ),
    ),
  ];
  page.heading(m.plan.places);
  const placed = addTable(context, columns, plan.balances);
  const short = placed.column("short");
  if (short && plan.short.some(Boolean)) page.style({ ...short, rows: short.rows + 1 }, "warning");
  return placed;
}

/** The rows that the table over time and its chart take up, with their heading. */
export const rowsOverTime = (periods: number): number => 2 + Math.max(periods + 1, CHART_ROWS);

export function addOverTime(context: SheetContext, balances: Placed): Chart {
  const { page, solution, formats, m } = context;
  const {
    problem: { periods = [] },
    plan,
  } = solution;
  const [titles, keys] = [titlesOf(context), balances.column("period")];
  const own = periods.map((): Balance[] => []);
  for (const balance of plan.balances) own[balance.period].push(balance);
  const columns = (["demand", "made", "stock", "short"] as const).flatMap((name): Declared<number>[] => {
    const figures = balances.column(name);
    if (!figures || !keys) return [];
    const cell: Declared<number>["cell"] = (period, at) =>
      sumWhere(keys, at("period"), [figures], tidySum(own[period].map((one) => one[name])));
    return [{ title: titles[name], format: formats.quantity, cell }];
  });
  page.heading(m.rules.overTime);
  const { body } = addTable(
    context,
    [{ id: "period", title: m.roles.period, isText: true, cell: (period) => periods[period] }, ...columns],
    [...periods.keys()],
    false,
  );
  return {
    title: m.rules.overTime,
    kind: "line",
    data: box(body.top - 1, 0, body.rows + 1, body.columns),
    place: box(body.top - 1, body.columns + 1, CHART_ROWS, CHART_COLUMNS),
  };
}

/** Where sites are decided for each period or product. */
export function addOpenSites(context: SheetContext): void {
  const {
    page,
    solution: { problem, plan },
    formats,
    m,
  } = context;
  if (plan.sites.every(({ product, period }) => product === undefined && period === undefined)) return;
  page.heading(m.rules.sitesOpen);
  const columns: Declared<OpenSite>[] = [
    { title: m.plan.site, isText: true, cell: ({ place }) => problem.places[place] },
    ...sliceColumns(context),
    { title: m.plan.fixedCost, format: formats.money, isSummed: true, cell: ({ cost }) => cost },
  ];
  addTable(context, columns, plan.sites);
}
