// The names in a row or a column of cells, numbered as they first come.
import type { Area } from "../../cells/area.ts";
import { spellingOf } from "../names.ts";
import { linesOf, type Range } from "../reading/range.ts";
import { JOINTS, type Naming } from "../reading/reading.ts";
import { across, COLUMNS, ROWS, type Axis, type Cells } from "./cells.ts";

export interface Labels {
  /** Whether there is one for each row or each column of their own cells. */
  readonly axis: Axis;
  /** Each spelling once. A blank that continues nothing is "". */
  readonly names: readonly string[];
  /** For each position, which of the names it has. */
  readonly index: Int32Array;
  /** The positions whose cell is blank. */
  readonly blanks: ReadonlySet<number>;
  readonly cells?: Cells;
  readonly cellAt: (position: number) => Area | undefined;
}

export const nameAt = ({ names, index }: Labels, position: number): string => names[index[position]];

/** The first cell with a name. */
export const cellOfName = (labels: Labels, name: number): Area | undefined => labels.cellAt(labels.index.indexOf(name));

export const withoutCells = (names: readonly string[], axis: Axis = ROWS): Labels => ({
  axis,
  names,
  index: Int32Array.from(names.keys()),
  blanks: new Set(),
  cellAt: () => undefined,
});

/** Where a name has several cells, as with a year and a month, they are read as one. */
export function readLabels(cells: Cells, naming: Naming & { readonly range: Range }): Labels {
  const { prefix, blank, joint, part = 1, along } = naming;
  const lines = linesOf(naming.range);
  const axis = lines[COLUMNS].length === 1 ? ROWS : lines[ROWS].length === 1 || along === "columns" ? COLUMNS : ROWS;
  const [at, crosses] = [lines[axis], Array.from(lines[across(axis)])];
  const [names, bySpelling] = [[] as string[], new Map<string, number>()];
  function numberOf(text: string): number {
    const own = joint ? (text.split(JOINTS[joint])[part - 1] ?? "").replace(/^[\s(]+|[\s)]+$/g, "") : text;
    const name = prefix && own !== "" ? `${prefix} ${own}` : own;
    if (name === "") return -1;
    const spelling = spellingOf(name);
    if (!bySpelling.has(spelling)) bySpelling.set(spelling, names.push(name) - 1);
    return bySpelling.get(spelling) ?? -1;
  }

  const [index, blanks] = [new Int32Array(at.length), new Set<number>()];
  // A long list has few different texts, and each is looked at once.
  const [byText, byNumber] = [new Int32Array(cells.grid.texts.length).fill(-2), new Map<number, number>()];
  function nameOn(line: number): number {
    if (crosses.length > 1)
      return numberOf(
        crosses
          .map((cross) => cells.textOn(axis, line, cross))
          .join(" ")
          .trim(),
      );
    const id = cells.textIdOn(axis, line, crosses[0]);
    if (id >= 0) return byText[id] < -1 ? (byText[id] = numberOf(cells.textOn(axis, line, crosses[0]))) : byText[id];
    const number = cells.numberOn(axis, line, crosses[0]);
    let name = byNumber.get(number);
    if (name === undefined) byNumber.set(number, (name = numberOf(cells.textOn(axis, line, crosses[0]))));
    return name;
  }
  let unnamed: number | undefined;
  for (let k = 0; k < at.length; k++) {
    index[k] = nameOn(at[k]);
    if (index[k] >= 0) continue;
    blanks.add(k);
    index[k] = k > 0 && !blank ? index[k - 1] : (unnamed ??= names.push("") - 1);
  }
  const cellAt = (position: number): Area => cells.cellOn(axis, at[position], crosses[crosses.length - 1]);
  return { axis, names, index, blanks, cells, cellAt };
}
