// The places at one end of the routes. Those at both ends are joined only after all figures are read.
import type { Area } from "../../cells/area.ts";
import type { Labels } from "../sheet/labels.ts";

/** The sending or the receiving end of routes. */
export type End = 0 | 1;
export const [FROM, TO] = [0, 1] as const;
export const ENDS: readonly End[] = [FROM, TO];
export const END_KEYS = ["from", "to"] as const;
export const MARGIN_AT = ["supply", "demand"] as const;
export const otherEnd = (end: End): End => (end === FROM ? TO : FROM);

export class Roster {
  readonly names: string[] = [];
  readonly keys: string[] = [];
  readonly idOf = new Map<string, number>();
  /** Two lines of one matrix have the same name. They are planned separately. */
  twins?: readonly [number, number];
  private readonly cells: (() => Area | undefined)[] = [];
  private readonly byPosition = new Map<Labels, Int32Array>();

  constructor(
    readonly keyOf: (name: string) => string,
    /** The name that is meant by one that is written. */
    private readonly meant: (name: string) => string,
  ) {}

  add(name: string, cell: () => Area | undefined): number {
    const key = this.keyOf(name);
    const first = this.idOf.get(key);
    if (first === undefined) this.idOf.set(key, this.names.length);
    else this.twins ??= [first, this.names.length];
    this.keys.push(key);
    this.cells.push(cell);
    return this.names.push(this.meant(name)) - 1;
  }

  /** Each name is one place. */
  addNames(labels: Labels, isWanted: (position: number) => boolean = () => true): void {
    const isKnown = new Uint8Array(labels.names.length);
    labels.index.forEach((name, position) => {
      if (isKnown[name] || !isWanted(position)) return;
      isKnown[name] = 1;
      if (this.find(labels.names[name]) < 0) this.add(labels.names[name], () => labels.cellAt(position));
    });
  }

  /** Each line is one place, whatever it is called. Without a name from `nameOf`, it is none. */
  addLines(labels: Labels, nameOf: (position: number) => string | undefined): void {
    const ids = labels.index.map((_, position) => {
      const name = nameOf(position);
      return name === undefined ? -1 : this.add(name, () => labels.cellAt(position));
    });
    this.byPosition.set(labels, ids);
  }

  goesByPosition(labels: Labels): boolean {
    return this.byPosition.has(labels) || labels.cells === undefined;
  }

  /** -1 for a name that is no place here. */
  find(name: string): number {
    return this.idOf.get(this.keyOf(name)) ?? -1;
  }

  /** The place for each position, or -1. */
  idsOf(labels: Labels): Int32Array {
    const known = this.byPosition.get(labels);
    if (known) return known;
    const [byName, ids] = [Int32Array.from(labels.names, (name) => this.find(name)), labels.index.slice()];
    for (let k = 0; k < ids.length; k++) ids[k] = byName[ids[k]];
    return ids;
  }

  cellOf(place: number): Area | undefined {
    return this.cells[place]();
  }
}
