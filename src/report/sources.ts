// The part of the plan sheet that shows what each source and hub costs.
import { a1, box, enclose, type Box } from "../cells/area.ts";
import { byPlace, PAID_ON, trafficOf } from "../problem/plan.ts";
import { tidySum } from "../solver/quantities.ts";
import { addTable, onlyIf, sumWhere, times, type Declared, type Placed, type SheetContext } from "./columns.ts";
import type { Cell } from "./content.ts";
import { costsBySource, hasBalances, hasSites, openSites } from "./solution.ts";

export const MOST_BARS = 20;
/** A formula may have 255 arguments. */
const MOST_TERMS = 250;

/** The sum of some columns of the routes, over the rows at `positions`. */
function sumAt(columns: readonly Box[], positions: readonly number[], value: number): Cell {
  const runs: Box[] = [];
  for (const { top, left } of columns) {
    for (const position of positions) {
      const [last, cell] = [runs.at(-1), box(top + position, left)];
      if (last?.left === left && last.top + last.rows === cell.top) runs[runs.length - 1] = enclose(last, cell);
      else runs.push(cell);
    }
  }
  return runs.length === 0 || runs.length > MOST_TERMS ? value : { formula: `SUM(${runs.map(a1).join(",")})`, value };
}

/** What is paid for each unit at a place, unless the balances show that. */
function unitCostColumns({ solution, formats, m }: SheetContext): Declared<number>[] {
  const { problem, plan } = solution;
  const unitCosts = problem.atPlaces["unit-cost"];
  if (!unitCosts || hasBalances(problem)) return [];
  const { sent } = trafficOf(plan);
  const paid = (["production", "handling"] as const)
    .filter((kind) => kind in plan.costs)
    .map((kind): Declared<number> => {
      const [units, isPaid] = [
        byPlace(plan, (one) => one[PAID_ON[kind]]),
        byPlace(plan, ({ rates }) => Number(kind in rates)),
      ];
      const cell: Declared<number>["cell"] = (k, at) => {
        if (!isPaid[k]) return null;
        return units[k] === sent[k]
          ? times(at("sent"), at("unit"), units[k] * unitCosts[k])
          : tidySum([units[k] * unitCosts[k]]);
      };
      return { title: m.components[kind], format: formats.money, component: kind, cell };
    });
  return [{ id: "unit", title: m.plan.unit(false), format: formats.cost, cell: (k) => unitCosts[k] }, ...paid];
}

export function addSources(context: SheetContext, routes: Placed): Placed {
  const { solution, deliveries, formats, m } = context;
  const { problem, plan, maximize } = solution;
  const { supply, throughput } = problem.atPlaces;
  const [costs, { sent, made }, isOpen] = [costsBySource(solution, deliveries), trafficOf(plan), openSites(solution)];
  const [positions, fixed] = [costs.map((): number[] => []), costs.map((): number[] => [])];
  deliveries.forEach(({ source }, k) => positions[source].push(k));
  for (const { place, cost } of plan.sites) fixed[place]?.push(cost);
  const listed = [...costs.keys()].filter(
    (k) => !problem.hasHubs || supply[k] > 0 || sent[k] > 0 || problem.atPlaces["fixed-cost"]?.[k] || isOpen[k],
  );
  if (listed.length > MOST_BARS) listed.sort((a, b) => costs[b] - costs[a]);

  const isKeyed = Boolean(problem.products ?? problem.periods);
  function summed(ids: readonly string[], values: readonly number[]): Declared<number>["cell"] {
    const [names, figures] = [routes.column("from"), ids.flatMap((id) => routes.column(id) ?? [])];
    return (k, at) =>
      isKeyed && names ? sumWhere(names, at("name"), figures, values[k]) : sumAt(figures, positions[k], values[k]);
  }
  function use(k: number): Cell {
    const [part, whole] =
      supply[k] > 0
        ? [made[k], supply[k] === Infinity ? 0 : made[k] + plan.leftOver[k]]
        : [sent[k], (throughput?.[k] ?? 0) * (problem.periods?.length ?? 1)];
    return whole > 0 && whole < Infinity ? part / whole : null;
  }
  const columns: Declared<number>[] = [
    { id: "name", title: m.plan.source, isText: true, cell: (k) => problem.places[k] },
    {
      title: isTransportAlone(context) ? m.plan.amount(maximize) : m.components.transport,
      format: formats.money,
      isSummed: true,
      cell: summed(maximize ? ["cost"] : ["cost", "truck costs"], costs),
    },
    { id: "sent", title: m.plan.shipped, format: formats.quantity, isSummed: true, cell: summed(["quantity"], sent) },
    ...unitCostColumns(context),
    ...onlyIf<Declared<number>>("fixed" in plan.costs, {
      title: m.plan.fixedCost,
      format: formats.money,
      component: "fixed",
      cell: (k) => tidySum(fixed[k]),
    }),
    ...onlyIf<Declared<number>>(hasSites(problem), {
      title: m.plan.site,
      cell: (k) => (isOpen[k] ? m.plan.open : m.plan.closed),
    }),
    ...onlyIf<Declared<number>>(hasSites(problem) || throughput, { title: m.plan.use, format: "0%", cell: use }),
  ];
  return addTable(context, columns, listed);
}

/** Nothing else is paid for each unit, so a source's transport is all that its shipments cost. */
export const isTransportAlone = ({ solution: { plan } }: SheetContext): boolean =>
  !Object.keys(PAID_ON).some((kind) => kind in plan.costs);
