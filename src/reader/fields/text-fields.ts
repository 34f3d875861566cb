import { headed, type Block } from "../blocks/block.ts";
import { across, EMPTY, FIGURE, LABEL } from "../sheet/cells.ts";
import { lineArea, someEntry, type Labels, type PlaceField } from "./field.ts";

/** The headed lines of text that adjoin a block's figures, such as a region or a status, less that of the names. */
export function textFields(block: Block, labels: Labels, namesAt: number | undefined): PlaceField[] {
  const { region, cells } = block;
  const axis = across(labels.axis);
  if (block.namesAt[axis] === undefined) return [];
  const [lines, header] = [block.lines[axis], block.namesAt[axis]];
  const holds = (line: number, test: (kind: number) => boolean): boolean =>
    someEntry(labels, (entry) => test(cells.kindOn(axis, line, labels.at[entry])));
  const hasFigures = (line: number): boolean => line !== namesAt && holds(line, (kind) => kind === FIGURE);
  function runFrom(start: number, step: number): { run: number[]; end: number } {
    const run: number[] = [];
    let end = start;
    for (; (end === namesAt || cells.kindOn(axis, end, header) === LABEL) && !hasFigures(end); end += step)
      run.push(end);
    return { run, end };
  }
  const [before, after] = [runFrom(lines[0].at - 1, -1), runFrom(lines[lines.length - 1].at + 1, 1)];
  // Text before the next figures belongs to those.
  return [...before.run.reverse(), ...(hasFigures(after.end) ? [] : after.run)]
    .filter((line) => line !== namesAt && holds(line, (kind) => kind !== EMPTY))
    .map((line) => ({
      keys: "place",
      region,
      cells,
      ...headed(cells.textOn(axis, line, header)),
      line,
      labels,
      area: lineArea(cells, labels, line),
      isText: true,
    }));
}
