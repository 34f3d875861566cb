// The plan sheet's list of shipments: one row each, ready for a filter or a pivot table.
import type { Box } from "../cells/area.ts";
import { addTable, onlyIf, sliceColumns, times, type Declared, type Placed, type SheetContext } from "./columns.ts";
import { ref } from "./content.ts";
import { fillsOf, isByTruckAlone, type Delivery } from "./solution.ts";

function truckColumns({ deliveries, formats, m }: SheetContext): Declared<Delivery>[] {
  const isShared = deliveries.some(({ trucks }) => trucks && !Number.isInteger(trucks.count));
  return [
    {
      id: "trucks",
      title: m.rules.trucks,
      format: isShared ? "#,##0.00" : undefined,
      isSummed: true,
      cell: ({ trucks }) => trucks?.count ?? null,
    },
    { id: "size", title: m.roles["truck-size"], format: formats.quantity, cell: ({ trucks }) => trucks?.size ?? null },
    {
      title: m.rules.fill,
      format: "0%",
      cell: (one, at) =>
        one.trucks ? { formula: `${at("quantity")}/${at("trucks")}/${at("size")}`, value: fillsOf([one]) } : null,
    },
    { id: "each", title: m.roles["truck-cost"], format: formats.money, cell: ({ trucks }) => trucks?.cost ?? null },
    {
      id: "truck costs",
      title: m.components.trucks,
      format: formats.money,
      component: "trucks",
      cell: ({ trucks }, at) => (trucks ? times(at("trucks"), at("each"), trucks.count * trucks.cost) : null),
    },
  ];
}

/** With a matrix above, each quantity refers to its cell there, so that a change by hand flows into the total. */
export function addRoutes(context: SheetContext, matrix: Box | undefined): Placed {
  const { solution, deliveries, formats, m } = context;
  const { problem, plan, maximize } = solution;
  const { limit, minimum } = problem.onRoutes;
  // A bound without a product is for the route's whole load.
  const loads = new Map<string, number>();
  const laneOf = ({ route, period }: Delivery): string => `${route} ${period}`;
  for (const one of (limit ?? minimum) ? deliveries : [])
    loads.set(laneOf(one), (loads.get(laneOf(one)) ?? 0) + one.quantity);
  function atLimit(one: Delivery): string | null {
    const load = Number((loads.get(laneOf(one)) ?? 0).toPrecision(12));
    return load >= (limit?.[one.route] ?? Infinity)
      ? m.plan.atMaximum
      : load <= (minimum?.[one.route] ?? 0)
        ? m.plan.atMinimum
        : null;
  }
  const columns: Declared<Delivery>[] = [
    { id: "from", title: m.plan.from, isText: true, cell: ({ from }) => from },
    { title: m.plan.to, isText: true, cell: ({ to }) => to },
    ...sliceColumns(context),
    ...onlyIf<Declared<Delivery>>(problem.modes, {
      title: m.roles.mode,
      isText: true,
      cell: ({ route }) => problem.modes?.[route] || null,
    }),
    {
      id: "quantity",
      title: m.plan.quantity,
      format: formats.quantity,
      isSummed: true,
      cell: ({ source, destination, quantity }) =>
        matrix
          ? { formula: ref(matrix.top + source, matrix.left + destination - problem.sources), value: quantity }
          : quantity,
    },
    ...onlyIf<Declared<Delivery>>(
      !isByTruckAlone(plan),
      { id: "unit", title: m.plan.unit(maximize), format: formats.cost, cell: ({ unitCost }) => unitCost },
      {
        id: "cost",
        title: m.plan.amount(maximize),
        format: formats.money,
        component: "transport",
        cell: (one, at) => times(at("quantity"), at("unit"), one.cost),
      },
    ),
    ...onlyIf<Declared<Delivery>>("charges" in plan.costs, {
      title: m.plan.charge,
      format: formats.money,
      component: "charges",
      cell: ({ charge = 0 }) => charge,
    }),
    ...("trucks" in plan.costs ? truckColumns(context) : []),
    ...onlyIf<Declared<Delivery>>(limit ?? minimum, { title: m.plan.limit, cell: atLimit }),
  ];
  return addTable(context, columns, deliveries);
}
