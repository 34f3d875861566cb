// Step 4: the figures. They are first read for two separate sides, and places on both are joined afterwards.
import type { Area } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import type { Context } from "../context.ts";
import type { Labels } from "../fields/field.ts";
import type { Layout } from "../roles/assign.ts";
import { FROM, keysAt, placeUses, type End } from "../roles/layout.ts";

/** The places at one end of the routes. */
export class Roster {
  readonly names: string[] = [];
  readonly keys: string[] = [];
  readonly idOf = new Map<string, number>();
  /** Two lines of one matrix have the same name. They are planned separately. */
  twins?: readonly [number, number];
  private readonly cells: (() => Area | undefined)[] = [];
  private readonly ofSides = new Map<readonly string[], Int32Array>();

  add(name: string, key: string, cell: () => Area | undefined): number {
    const first = this.idOf.get(key);
    if (first === undefined) this.idOf.set(key, this.names.length);
    else this.twins ??= [first, this.names.length];
    this.keys.push(key);
    this.cells.push(cell);
    return this.names.push(name) - 1;
  }

  addSide(side: Labels, nameOf: (name: number) => string, keepsTwins: boolean): void {
    const ids = Int32Array.from(
      side.keys,
      (key, name) =>
        (keepsTwins ? undefined : this.idOf.get(key)) ?? this.add(nameOf(name), key, () => side.cellOf(name)),
    );
    this.ofSides.set(side.keys, ids);
  }

  /** The place for each key, or -1. */
  idsOf(keys: readonly string[]): Int32Array {
    return this.ofSides.get(keys) ?? Int32Array.from(keys, (key) => this.idOf.get(key) ?? -1);
  }

  cellOf(place: number): Area | undefined {
    return this.cells[place]();
  }
}

export type Rosters = readonly [sources: Roster, destinations: Roster];

export function rosterOf(context: Context, layout: Layout, end: End, keepsTwins: boolean): Roster {
  const { reader } = context.m;
  const roster = new Roster();
  for (const { table, sides } of layout.stages) {
    const side = sides[end];
    // A matrix without names takes those of a margin that goes with it by position.
    const lender = side.isNamed
      ? undefined
      : placeUses(layout, end === FROM ? "supply" : "demand").find(
          ({ field }) => keysAt(layout, field, end) === side.keys,
        );
    function nameOf(name: number): string {
      const text = (lender?.field.labels ?? side).names[name];
      const area = text === "" || text.startsWith("#") ? side.cellOf(name) : undefined;
      if (area && table.routeFields[0].cells.isError(area.top, area.left))
        throw new UserError(reader.errorValue(context.where(area), text), { area });
      if (area && text === "" && !table.block) throw new UserError(reader.noName(context.where(area)), { area });
      return text || (end === FROM ? reader.source : reader.destination)(roster.names.length + 1);
    }
    roster.addSide(side, nameOf, keepsTwins);
  }
  return roster;
}
