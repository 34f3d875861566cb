// Step 2: what figures are indexed by. A matrix, a margin, a list's column and a labelled cell are all fields.
import { enclose, type Area } from "../../cells/area.ts";
import type { Key, Keys } from "../../roles/roles.ts";
import type { Block, Headed, Line } from "../blocks/block.ts";
import { EMPTY, type Axis, type Cells } from "../sheet/cells.ts";
import type { Sign } from "../sheet/marks.ts";
import type { Region } from "../input.ts";
import type { Names } from "../names.ts";

/** A key of a field: the place that each of its entries is about. */
export interface Labels {
  /** Whether the entries are rows or columns, and which. */
  readonly axis: Axis;
  readonly at: ArrayLike<number>;
  /** In a list, where names repeat: for each entry, which name it has. Elsewhere each entry has its own. */
  readonly index?: Int32Array;
  /** Empty where there is none. */
  readonly names: readonly string[];
  /** Equal for names that mean one place. A line without a name has one that matches no other. */
  readonly keys: readonly string[];
  readonly positionOf: ReadonlyMap<string, number>;
  readonly isNamed: boolean;
  readonly cellOf: (name: number) => Area | undefined;
  /** In a block. */
  readonly lines?: readonly Line[];
  /** With the block's further lines that another side knows as places, whatever their names suggest. */
  readonly withKnown?: (other: Labels) => Labels | undefined;
}

interface Placed extends Headed {
  readonly region: Region;
  readonly cells: Cells;
  /** Of its figures. */
  readonly area: Area;
  /** It holds text, and so can have no role but a status. */
  readonly isText?: boolean;
  /** It stands for several lines, one for each period or product. */
  readonly wide?: { readonly key: Key; readonly members: readonly { readonly field: Field; readonly name: string }[] };
}

/** A row or column with a figure for each place. */
export interface PlaceField extends Placed {
  readonly keys: "place";
  readonly line: number;
  readonly labels: Labels;
  /** It goes by position and not by name, with one of these sides of a table. */
  readonly fits?: readonly Labels[];
  /** The table of routes that it is a line of. */
  readonly owner?: Table;
  readonly sign?: Sign;
  /** Its place at the edge of a matrix says that it is a margin. */
  readonly isAtEdge?: boolean;
  /** It is one of several like lines in a matrix about something else. */
  readonly isInMatrix?: boolean;
  /** It stands beside shipments, or is the side of a constraint that adds them up. */
  readonly inPlan?: "beside" | "sum";
}

/** A matrix, or a column of a list. */
export interface RouteField extends Placed {
  readonly keys: "route";
  readonly sides: readonly [Labels, Labels];
  /** In a list. */
  readonly column?: number;
  /** Its figures stand in no cells: they are the distances between the places' coordinates. */
  readonly isMeasured?: boolean;
  readonly owner?: Table;
}

/** One figure with a label, or a block whose keys are unknown. */
export interface LooseField extends Placed {
  readonly keys: "setting" | undefined;
  readonly owner?: undefined;
  /** A setting with a figure for each product, period or mode is a line of their table. */
  readonly by?: Pick<Labels, "axis" | "at"> & { readonly line: number };
}

export type Field = PlaceField | RouteField | LooseField;

/** A matrix or a list: figures for routes, with whatever else stands in its rows and columns. */
export interface Table {
  readonly region: Region;
  /** A matrix's rows and columns, or a list's From and To. */
  readonly sides: readonly [Labels, Labels];
  readonly routeFields: RouteField[];
  readonly placeFields: PlaceField[];
  readonly looseFields: LooseField[];
  /** Of a matrix. */
  readonly block?: Block;
  /** Whether its figures are shipments, going by their sums and signs. */
  readonly plan?: "sure" | "likely";
  /** Its last row and column could be margins, or more places. */
  readonly isDoubtful?: boolean;
}

export const nameAt = ({ index }: Labels, entry: number): number => (index ? index[entry] : entry);

export const indexed = (keys: readonly string[]): Map<string, number> => {
  const positionOf = new Map<string, number>();
  for (let k = keys.length - 1; k >= 0; k--) positionOf.set(keys[k], k);
  return positionOf;
};

let unnamed = 0;

/** The labels of some lines of a block, with their names from the cross line `namesAt`. */
export function labelsOf(
  cells: Cells,
  axis: Axis,
  lines: readonly Line[],
  namesAt: number | undefined,
  known: Names,
): Labels {
  const names = lines.map(({ at }) => (namesAt === undefined ? "" : cells.textOn(axis, at, namesAt)));
  const keys = names.map((name) => (name === "" ? `\0${unnamed++}` : known.keyOf(name)));
  return {
    axis,
    at: lines.map(({ at }) => at),
    lines,
    names,
    keys,
    positionOf: indexed(keys),
    isNamed: namesAt !== undefined,
    cellOf: (name) => (namesAt === undefined ? undefined : cells.cellOn(axis, lines[name].at, namesAt)),
  };
}

/** The cells of a line, from the first entry to the last. */
export const lineArea = (cells: Cells, { axis, at }: Labels, line: number): Area =>
  enclose(cells.cellOn(axis, at[0], line), cells.cellOn(axis, at[at.length - 1], line));

export const entryCell = ({ cells, labels, line }: PlaceField, entry: number): Area =>
  cells.cellOn(labels.axis, labels.at[entry], line);
export const entryFigure = ({ cells, labels, line }: PlaceField, entry: number): number =>
  cells.numberOn(labels.axis, labels.at[entry], line);
export const entryKind = ({ cells, labels, line }: PlaceField, entry: number): number =>
  cells.kindOn(labels.axis, labels.at[entry], line);

/** Whether any entry passes the test. */
export function someEntry({ at }: Labels, test: (entry: number) => boolean): boolean {
  for (let entry = 0; entry < at.length; entry++) if (test(entry)) return true;
  return false;
}

/** Each name's first figure, or NaN. */
export function figuresByName(field: PlaceField): Float64Array {
  const figures = new Float64Array(field.labels.names.length).fill(NaN);
  for (let entry = field.labels.at.length - 1; entry >= 0; entry--)
    if (entryKind(field, entry) !== EMPTY) figures[nameAt(field.labels, entry)] = entryFigure(field, entry);
  return figures;
}

/** How many names two keys have in common. */
export function common(a: Pick<Labels, "positionOf">, b: Pick<Labels, "positionOf">): number {
  const [small, large] = a.positionOf.size < b.positionOf.size ? [a, b] : [b, a];
  let count = 0;
  for (const key of small.positionOf.keys()) if (large.positionOf.has(key)) count++;
  return count;
}

/** At least half the names of one are among those of the other. */
export function share(a: Pick<Labels, "positionOf">, b: Pick<Labels, "positionOf">): boolean {
  const count = common(a, b);
  return count > 0 && 2 * count >= Math.min(a.positionOf.size, b.positionOf.size);
}

/** What a field could be indexed by if the user gave it a role. */
export function possibleKeys(field: Field): Keys[] {
  if (field.isText) return [];
  const isColumn = field.owner !== undefined && !field.owner.block;
  return isColumn || !field.keys ? ["route", "place"] : [field.keys];
}

/** The lines that a field stands for. */
export const membersOf = (field: Field): Field[] => field.wide?.members.map((member) => member.field) ?? [field];
