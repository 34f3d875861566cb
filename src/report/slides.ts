// The working as a series of slides, which the pane steps through and the sheet lists.
import { workingMessagesFor } from "../messages/working.ts";
import type { Messages } from "../messages/index.ts";
import type { Sides } from "../problem/problem.ts";
import type { Working } from "../solver/explain/working.ts";
import type { Route, StartMethod } from "../solver/index.ts";
import type { Look } from "./content.ts";

export type Improvement = "modi" | "stepping-stone";

export interface Slide {
  readonly title: string;
  readonly lines: readonly string[];
  /** Its first row and column are names. Absent on large tables. */
  readonly grid?: readonly (readonly (string | number | null)[])[];
  readonly marks?: readonly { readonly row: number; readonly column: number; readonly look: Look }[];
  /** The step as one line: its route, the quantity, what is still to ship, and the total. */
  readonly figures?: {
    readonly from: string;
    readonly to: string;
    readonly quantity: number;
    readonly due?: number;
    readonly total?: number;
  };
}

/** What the slides are about. */
export interface Lesson {
  readonly table: Sides;
  /** Each cost includes its source's unit cost. */
  readonly hasUnitCosts: boolean;
  readonly working: Working;
  readonly method: StartMethod;
  readonly maximize: boolean;
  /** Absent if only the start method is wanted. */
  readonly improvement?: Improvement;
  /** A dummy's routes cost 0, and a closed one Infinity. */
  readonly costOf: (route: Route) => number;
  readonly m: Messages;
}

/** A route's ends may be a dummy, one past the table's own places. */
export function namesOf({ table, m }: Lesson, { source, destination }: Route): [from: string, to: string] {
  const words = workingMessagesFor(m);
  return [table.sources[source] ?? words.dummy, table.destinations[destination] ?? words.dummy];
}

export const nameOf = (lesson: Lesson, route: Route): string => namesOf(lesson, route).join(" → ");
