import { enclose, type Area } from "../cells/area.ts";
import type { DecimalMark, Grid } from "../cells/grid.ts";
import type { Remark } from "../cells/user-error.ts";

export const ROUTE_PARTS = ["costs", "limits", "minimums", "charges"] as const;
export const PLACE_PARTS = ["supply", "demand", "fixedCosts"] as const;
export type RoutePart = (typeof ROUTE_PARTS)[number];
export type PlacePart = (typeof PLACE_PARTS)[number];
export type Part = RoutePart | PlacePart;
export const PARTS: readonly Part[] = ["costs", "supply", "demand", "limits", "minimums", "fixedCosts", "charges"];

/** A range that the user named. Its grid may reach further, so that the names beside it can be read. */
export interface Picked {
  readonly area: Area;
  readonly grid: Grid;
}

export interface Input {
  /** Where to look for whatever is not picked. */
  readonly selection?: Picked;
  /** A cell of the wanted table, if the selection may hold several. */
  readonly focus?: Area;
  readonly picked?: Partial<Record<Part, Picked>>;
  readonly decimal?: DecimalMark;
  readonly hubs?: boolean;
}

/** A problem with its names, and the cell that each figure came from. */
export interface Table {
  /** With hubs, both list every place. */
  readonly sources: readonly string[];
  readonly destinations: readonly string[];
  readonly hubs: boolean;
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  readonly fixedCosts?: Float64Array;
  /** The ends of each route of a list. Without it, route k runs from source ⌊k / destinations⌋ to the remainder. */
  readonly ends?: { readonly from: Int32Array; readonly to: Int32Array };
  /** By route, like the three below. Infinity closes a route, or is no limit. */
  readonly costs: Float64Array;
  readonly limits?: Float64Array;
  readonly minimums?: Float64Array;
  readonly charges?: Float64Array;
  readonly parts: { readonly costs: Area } & Partial<Record<Part, Area>>;
  /** The cells with the names of the costs' places. */
  readonly names: readonly Area[];
  /** Figures in the selection that play no part. */
  readonly leftOut: readonly Area[];
  readonly remarks: readonly Remark[];
  /** The cell of a route's or a place's figure. */
  readonly cellOf: (part: Part, index: number) => Area | undefined;
}

/** Finds a route by its ends. */
export function routeFinder({ ends, destinations }: Table): (source: number, destination: number) => number {
  const width = destinations.length;
  if (!ends) return (source, destination) => source * width + destination;
  const routes = new Map(Array.from(ends.from, (from, route) => [from * width + ends.to[route], route]));
  return (source, destination) => routes.get(source * width + destination) ?? -1;
}

export function endsOf(
  { ends, destinations }: Pick<Table, "ends" | "destinations">,
  route: number,
): [source: number, destination: number] {
  return ends
    ? [ends.from[route], ends.to[route]]
    : [Math.floor(route / destinations.length), route % destinations.length];
}

/** What the table takes up on each sheet, the costs' sheet first. */
export function wholeAreas({ parts, names }: Table): Area[] {
  const bySheet = new Map<string, Area>();
  for (const area of [...Object.values(parts), ...names])
    bySheet.set(area.sheet, enclose(bySheet.get(area.sheet) ?? area, area));
  return [...bySheet.values()];
}
