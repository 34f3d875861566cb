// Finds the rows and columns of other blocks that are keyed by a network's places: by name, or else by position.
import { COSTS, isAboutFigures, MARGINS, PLACES, says, saysExactly } from "../../roles/heading.ts";
import { areaOf, headed, type Block, type Line } from "../blocks/block.ts";
import { across, AXES, COLUMNS, EMPTY, FIGURE, isLabel, ROWS, SIGN, type Axis } from "../sheet/cells.ts";
import { findSums, isNear, sumOn } from "../blocks/sums.ts";
import type { Context } from "../context.ts";
import { common, indexed, labelsOf, share, type Field, type Labels, type PlaceField } from "./field.ts";
import { lineField } from "./matrix-table.ts";
import { isSurePeriod } from "../periods.ts";
import { textFields } from "./text-fields.ts";

/** More lines than this without a known heading count as one block, as a customer's sales by week would. */
const MOST_UNKNOWN_LINES = 8;
const MOST_KEY_LINES = 6;

/** The sides of a network's tables, and all their keys together. */
export interface Places extends Pick<Labels, "positionOf"> {
  readonly sides: readonly Labels[];
}

export const placesOn = (sides: readonly Labels[]): Places => ({
  sides,
  positionOf: indexed(sides.flatMap(({ keys }) => keys)),
});

interface KeyLine {
  readonly namesAt: number;
  readonly labels: Labels;
}

const keyLines = new WeakMap<readonly Line[], KeyLine[]>();

/** The cross lines that could name a block's lines: its own names, then other text or codes in the same table. */
function keyLinesOf({ names }: Context, block: Block, axis: Axis): KeyLine[] {
  const { cells, lines, namesAt } = block;
  const known = keyLines.get(lines[axis]);
  if (known) return known;
  const [first, header] = [lines[axis][0].at, namesAt[across(axis)]];
  const heading = (cross: number): Line["heading"] =>
    header === undefined ? undefined : headed(cells.textOn(axis, header, cross)).heading;
  const isKey = (cross: number, isOutermost: boolean): boolean =>
    isLabel(cells.kindOn(axis, first, cross)) ||
    (axis === ROWS && header !== undefined && (isOutermost || saysExactly(heading(cross), ...PLACES, "code")));
  const isUsed = (cross: number): boolean =>
    [first, header ?? first].some((line) => cells.kindOn(axis, line, cross) !== EMPTY);

  const found = new Set(namesAt[axis] === undefined ? [] : [namesAt[axis]]);
  for (let cross = lines[across(axis)][0].at - 1; isUsed(cross) && found.size < MOST_KEY_LINES; cross--)
    if (isKey(cross, !isUsed(cross - 1))) found.add(cross);
  for (const { at, heading: own } of axis === ROWS ? lines[COLUMNS].slice(0, 2) : [])
    if (saysExactly(own, ...PLACES, "code") && lines[COLUMNS].length > 1) found.add(at);
  // Figures such as a month or a number may stand before the names.
  for (
    let cross = (lines[across(axis)].at(-1)?.at ?? 0) + 1;
    axis === ROWS && found.size === 0 && isLabel(cells.kindOn(axis, first, cross));
    cross++
  )
    if (!saysExactly(heading(cross), "code", "product", "period", "status", "mode")) found.add(cross);
  const all = [...found].map((at) => ({ namesAt: at, labels: labelsOf(cells, axis, lines[axis], at, names) }));
  keyLines.set(lines[axis], all);
  return all;
}

/** The lines whose names are those of places: known ones, and others that are neither sums nor headings. */
function entriesOf(block: Block, axis: Axis, { labels }: KeyLine, places: Places): Line[] {
  const lines = block.lines[axis];
  const isKnown = (k: number): boolean => places.positionOf.has(labels.keys[k]);
  if (lines.every((_, k) => isKnown(k))) return [...lines];
  const sums = findSums(block.cells, axis, lines, block.lines[across(axis)]);
  const last = lines.findLastIndex((_, k) => isKnown(k));
  const margin = lines.findIndex(({ sign, heading }, k) => !isKnown(k) && (sign ?? saysExactly(heading, ...MARGINS)));
  return lines.filter((line, k) => {
    if (isKnown(k) || labels.names[k] === "") return isKnown(k);
    const { heading } = headed(labels.names[k]);
    const isHeading =
      isAboutFigures(heading) &&
      (heading?.fit === "exact" || (k > last && !says(heading, "code", "measure", "sum", "period", "product")));
    return !isHeading && !sums.has(line) && !(margin > last && k >= margin);
  });
}

/** A block's labels for the places, by the nearest line that names them. */
export function labelsByName(context: Context, block: Block, axis: Axis, places: Places): KeyLine | undefined {
  const fits = ({ labels }: KeyLine): boolean =>
    places.sides.some((side) => share(labels, side)) || share(labels, places);
  const fitting = keyLinesOf(context, block, axis).filter(fits);
  // A plant's town may also be a customer's name, so a line that matches in full comes first.
  const found = fitting.find(({ labels }) => common(labels, places) === labels.keys.length) ?? fitting[0];
  if (!found) return undefined;
  const entries = entriesOf(block, axis, found, places);
  if (entries.length === found.labels.keys.length) return found;
  return { ...found, labels: labelsOf(block.cells, axis, entries, found.namesAt, context.names) };
}

/** Where a block or a side has no names, the block's lines that stand in line with the side's, or are as many. */
function labelsByPosition(
  { names }: Context,
  block: Block,
  axis: Axis,
  sides: readonly Labels[],
): { labels: Labels; fits: Labels[]; isAligned: boolean }[] {
  const all = block.lines[axis];
  const free = all.filter(({ sign, heading }) => !sign && !(isAboutFigures(heading) && heading?.fit === "exact"));
  const open = sides.filter(
    ({ lines, isNamed }) => lines && lines.length > 1 && !(isNamed && block.namesAt[axis] !== undefined),
  );
  const labels = (lines: readonly Line[]): Labels => labelsOf(block.cells, axis, lines, block.namesAt[axis], names);
  const aligned = open.find(
    ({ axis: own, lines = [] }) => own === axis && lines.every(({ at }, k) => free[k]?.at === at),
  );
  if (aligned) return [{ labels: labels(free.slice(0, aligned.at.length)), fits: [aligned], isAligned: true }];
  // A block of shipments ends in up to two more lines, of sums and margins.
  const spare = block.lines[across(axis)].length > 2 ? 2 : 0;
  const fitting = open
    .filter(
      ({ at, axis: own }) =>
        free.length >= at.length && free.length <= at.length + spare && (spare === 0 || own === axis),
    )
    .sort((a, b) => Number(b.axis === axis) - Number(a.axis === axis));
  return [...new Set(fitting.map(({ at }) => at.length))].map((count) => ({
    labels: labels(free.slice(0, count)),
    fits: fitting.filter(({ at }) => at.length === count),
    isAligned: false,
  }));
}

/** A line that says nothing of its own takes the block's title, as "Tonnes" would under "Demand". */
function withTitle(field: PlaceField, { title }: Block, isAlone: boolean): PlaceField {
  const isMute = !field.heading || says(field.heading, "quantity", "period", "product", ...PLACES);
  if (saysExactly(field.heading, "period", "product")) return field;
  if (!isMute || !title.heading || !isAboutFigures(title.heading) || field.sign) return field;
  // Any other title may be that of the whole sheet.
  const isOfPlaces =
    says(title.heading, ...MARGINS, "fixed-cost", "unit-cost", "throughput") ||
    saysExactly(title.heading, "holding-cost", "opening-stock", "max-stock", "penalty", "min-if-open");
  if (
    !isOfPlaces &&
    !(
      isAlone &&
      title.heading.fit !== "partial" &&
      says(title.heading, ...COSTS, "rate", "rule", "plan", "measure") &&
      (field.text === "" || field.heading)
    )
  )
    return field;
  const fit = isAlone || title.heading.fit === "mixed" ? title.heading.fit : "partial";
  return { ...field, text: field.text || title.text, heading: { ...title.heading, fit } };
}

/** The fields on the lines of one axis, less those in `core`, which has a figure for each route. */
function fieldsOn(
  context: Context,
  block: Block,
  labels: Labels,
  core: ReadonlySet<Line> | undefined,
  namesAt?: number,
): Field[] {
  const { cells, region } = block;
  const axis = across(labels.axis);
  const entries = labels.lines ?? [];
  const [inside, lines] = [true, false].map((isIn) =>
    block.lines[axis].filter((line) => Boolean(core?.has(line)) === isIn && line.at !== namesAt),
  );
  const filled = lines.filter((line) => entries.some(({ at }) => cells.kindOn(axis, line.at, at) === FIGURE));
  const isTested = (line: Line): boolean => cells.kindOn(axis, line.at + 1, entries[0].at) === SIGN;
  const isSummed = (line: Line): boolean =>
    entries.every((entry) =>
      isNear(cells.numberOn(axis, line.at, entry.at) || 0, sumOn(cells, labels.axis, entry, inside)),
    );
  // A margin that the plan meets equals the sums too, so only the first such line is taken for them.
  const sum =
    inside.length > 0
      ? (filled.find((line) => says(line.heading, "plan", "sum") && isSummed(line)) ??
        filled.find((line) => !line.sign && isSummed(line)))
      : undefined;
  const fields = filled.map((line): PlaceField => {
    const field = lineField(block, line, labels);
    const next = filled.find(({ at }) => at === line.at + 2);
    // The limit may stand before its sign, and the sum after it.
    const isLimit = isTested(line) && next !== undefined && (next === sum || says(next.heading, "plan"));
    const isSum =
      line === sum ||
      (isTested(line) && !isLimit) ||
      (line.sign !== undefined &&
        says(line.heading, "plan") &&
        !says(line.heading, ...MARGINS) &&
        filled.some((other) => other.at === line.at - 2 && says(other.heading, ...MARGINS)));
    const inPlan = isSum ? "sum" : core ? "beside" : undefined;
    return core ? { ...field, inPlan } : { ...withTitle(field, block, filled.length === 1), inPlan };
  });

  // "Closed" is a mark among costs, so a line of statuses may count as part of the block.
  for (const line of lines.filter((one) => !filled.includes(one) && says(one.heading, "status")))
    fields.push({ ...lineField(block, line, labels), isText: true });

  const isUnknown = (field: PlaceField): boolean =>
    !field.sign &&
    (!isAboutFigures(field.heading) || says(field.heading, "period", "product", "code")) &&
    !context.choiceFor(field) &&
    !isSurePeriod(field.text);
  if (fields.filter(isUnknown).length <= MOST_UNKNOWN_LINES) return fields;
  return [
    ...fields.filter((field) => !isUnknown(field)),
    { keys: undefined, region, cells, ...block.title, area: areaOf(block) },
  ];
}

/**
 * The fields of a block that are keyed by the places. `core` is given for a second matrix over the same routes, and
 * `mayBeUnnamed` for a block on the same sheet.
 */
export function placeFields(
  context: Context,
  block: Block,
  places: Places,
  core: ReadonlySet<Line> | undefined,
  mayBeUnnamed: boolean,
): Field[] {
  const named = AXES.map((axis) => labelsByName(context, block, axis, places));
  return AXES.flatMap((axis) => {
    const found = named[axis];
    if (found)
      return [
        ...fieldsOn(context, block, found.labels, core, found.namesAt),
        ...textFields(block, found.labels, found.namesAt),
      ];
    if (!mayBeUnnamed || (!core && named[across(axis)] && block.namesAt[axis] !== undefined)) return [];
    return labelsByPosition(context, block, axis, places.sides).flatMap(({ labels, fits, isAligned }) =>
      fieldsOn(context, block, labels, core).flatMap((field) => {
        if (field.keys !== "place") return [];
        // Any list of figures may have the right length, so that alone proves nothing.
        const isHeaded =
          field.sign ?? says(field.heading, ...MARGINS, "fixed-cost", "unit-cost", "penalty", "min-if-open");
        return isHeaded || (isAligned && (core || block.lines[across(axis)].length === 1)) ? [{ ...field, fits }] : [];
      }),
    );
  });
}

/** A table that goes on under a blank row has its headings further up. */
export function withHeadingsAbove(fields: readonly Field[], places: Places): Field[] {
  const isAbove = (other: Field, field: PlaceField): boolean =>
    other.keys === "place" &&
    other.text !== "" &&
    other.cells === field.cells &&
    other.line === field.line &&
    other.labels.axis === field.labels.axis &&
    other.labels.at[0] < field.labels.at[0];
  return fields.map((field) => {
    if (field.keys !== "place" || field.text !== "" || field.fits) return field;
    const above = fields.findLast((other): other is PlaceField => isAbove(other, field));
    const isSameSide =
      above &&
      common(above.labels, field.labels) === 0 &&
      places.sides.some((side) => [above, field].every(({ labels }) => share(labels, side)));
    return isSameSide ? { ...field, text: above.text, heading: above.heading } : field;
  });
}
