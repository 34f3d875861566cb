// Joins a table's lines to a network's places: by name, or else by position.
import { COSTS, headingOf, isAboutFigures, MARGINS, PLACES, says, saysExactly } from "../../roles/heading.ts";
import { rolesWhere } from "../../roles/roles.ts";
import { headed, positions, type Line } from "../blocks/block.ts";
import { findSums, sumOn } from "../blocks/sums.ts";
import type { Context } from "../context.ts";
import { nearestName } from "../names.ts";
import { isSurePeriod } from "../periods.ts";
import { isNear } from "../sheet/arithmetic.ts";
import { across, EMPTY, FIGURE, SIGN } from "../sheet/cells.ts";
import { hasFigures, holds, isNoName, rangeOn, withEntries, type Strip } from "../tables/strip.ts";
import type { Tidy } from "../tables/tidy.ts";
import type { Item, PlaceItem } from "./item.ts";
import { furtherKeys, onLine } from "./lines.ts";
import { blockSide } from "./route-tables.ts";
import { wholeBlock } from "./settings.ts";
import { common, isWithin, keyAt, namedSide, share, together, unnamedSide, type Known, type Side } from "./side.ts";

/** More lines than this without a known heading count as one block, as a customer's sales by week would. */
const MOST_UNKNOWN_LINES = 8;
/** Over a table of places, such a title says what its lines are. */
const OF_PLACES = rolesWhere(({ keys, unit }) => keys[0] === "place" && unit);

/** The sides of a network's tables, and all their names together. */
export interface Places extends Known {
  readonly sides: readonly Side[];
}

export interface Join {
  /** With just the entries that count. */
  readonly strip: Strip;
  readonly side: Side;
  readonly namesAt?: number;
  readonly fits?: readonly Side[];
  /** Its entries stand in line with the places, or the user has said that they are in their order. */
  readonly isAligned?: boolean;
}

const sides = new WeakMap<Context, WeakMap<Strip, Map<number | undefined, Side>>>();

export function sideOn(context: Context, strip: Strip, namesAt: number | undefined): Side {
  const ofStrips = sides.get(context) ?? new WeakMap<Strip, Map<number | undefined, Side>>();
  const known = ofStrips.get(strip) ?? new Map<number | undefined, Side>();
  const { block, axis, at } = strip;
  const heading = strip.lines.find((line) => line.at === namesAt)?.text || undefined;
  const side =
    known.get(namesAt) ??
    (namesAt === undefined
      ? unnamedSide(axis, at)
      : block
        ? blockSide(context, block, axis, entriesOf(strip), namesAt)
        : namedSide(context, strip, { range: rangeOn(strip, namesAt), heading }));
  sides.set(context, ofStrips.set(strip, known.set(namesAt, side)));
  return side;
}

/** As lines, with their labels from the block or from the line `namesAt`. */
function entriesOf({ block, axis, at, cells }: Strip, namesAt?: number): Line[] {
  const own = new Set(Array.from(at));
  if (block && namesAt === undefined) return block.lines[axis].filter((line) => own.has(line.at));
  const signs = new Map(block?.lines[axis].map((line) => [line.at, line.sign]));
  return Array.from(at, (line) => {
    const name = namesAt === undefined ? "" : cells.textOn(axis, line, namesAt);
    return { at: line, name, ...headed(name), sign: signs.get(line) };
  });
}

/** The entries that are places: known ones, and others with figures that are neither sums nor headings. */
export function placesIn(strip: Strip, side: Side, namesAt: number | undefined, known: Known): Strip {
  const isKnown = (k: number): boolean => known.has.has(keyAt(side, k)) && !side.labels?.blanks.has(k);
  if (side.index.every((_, k) => isKnown(k))) return strip;
  const [{ cells, axis, block }, entries] = [strip, entriesOf(strip, namesAt)];
  const crosses = strip.lines.filter((line) => line.at !== namesAt && !isNoName(line) && hasFigures(strip, line.at));
  const sums = crosses.length > 0 ? findSums(cells, axis, entries, crosses) : new Map<Line, string>();
  const last = entries.findLastIndex((_, k) => isKnown(k));
  const margin = entries.findIndex(({ sign, heading }, k) => !isKnown(k) && (sign ?? saysExactly(heading, ...MARGINS)));
  const kept = entries.filter((entry, k) => {
    if (isKnown(k)) return true;
    const { heading, name } = entry;
    const isEmpty = strip.lines.every(({ at }) => at === namesAt || cells.kindOn(axis, entry.at, at) === EMPTY);
    const isHeading =
      isAboutFigures(heading) &&
      (heading?.fit === "exact" || (k > last && !says(heading, "code", "measure", "sum", "period", "product")));
    // A tidy table's row counts even without its name, so that the fault is named.
    const isSum = sums.get(entry) === "sure" || (sums.has(entry) && (block !== undefined || name === ""));
    const isUnnamed =
      name === "" &&
      (block ? block.levelAt === undefined : !crosses.some(({ at }) => cells.kindOn(axis, entry.at, at) === FIGURE));
    return !isHeading && !isSum && !isUnnamed && !isEmpty && !(margin > last && k >= margin);
  });
  return kept.length === entries.length ? strip : withEntries(strip, positions(kept));
}

/** A tidy table goes on after a gap, unless other places follow, or a copy of it, or a title with unknown names. */
function withLaterRuns(context: Context, table: Tidy, namesAt: number, places: Places): Strip {
  const [first = [], ...later] = table.runs ?? [];
  const [own, mayRepeat] = [sideOn(context, table, namesAt), table.lines.some(isNoName) || context.input.addUp];
  const kin = together(places.sides.filter((side) => share(side, own)));
  const rows = [first];
  for (const at of later) {
    const next = sideOn(context, withEntries(table, at), namesAt);
    const isTitled = !table.lines.some((line) => table.cells.kind(at[0], line.at) === FIGURE);
    const textOf = (rows: readonly number[]): string =>
      rows.map((row) => table.lines.map((line) => table.cells.text(row, line.at))).join();
    const isCopy = !mayRepeat && common(next, own) > 0 && (isTitled || (at.length > 1 && textOf(at) === textOf(first)));
    if (isCopy || (!share(next, kin) && (isTitled || common(next, places) > 0))) break;
    rows.push(at);
  }
  return rows.length > 1 ? withEntries(table, rows.flat()) : table;
}

/** By the likeliest line that names the places. */
export function joinByName(context: Context, whole: Strip, places: Places): Join | undefined {
  const fits = (side: Side): boolean => places.sides.some((one) => share(side, one)) || share(side, places);
  const fitting = whole.namesAt.filter((at) => fits(sideOn(context, whole, at)));
  // A plant's town may also be a customer's name, so a line that matches in full comes first.
  function isWhole(at: number): boolean {
    const { keys, labels } = sideOn(context, whole, at);
    return keys.every((key, k) => !key || places.has.has(key) || headingOf(labels?.names[k] ?? "")?.isTotal);
  }
  // A table of one or two places may have just a misspelt one.
  const isSlip = (at: number): boolean =>
    !whole.block &&
    whole.at.length <= 2 &&
    sideOn(context, whole, at).keys.every((key) => /^\D{5,}$/.test(key) && nearestName(key, [...places.has]));
  const namesAt = fitting.find(isWhole) ?? fitting.at(0) ?? whole.namesAt.slice(0, 1).find(isSlip);
  if (namesAt === undefined) return undefined;
  const longest = withLaterRuns(context, whole, namesAt, places);
  const strip = placesIn(longest, sideOn(context, longest, namesAt), namesAt, places);
  return strip.at.length > 0 ? { strip, side: sideOn(context, strip, namesAt), namesAt } : undefined;
}

/** A list's side with each place once. */
function distinct(context: Context, side: Side): Side {
  const { naming, labels, axis } = side;
  if (!naming || !labels?.cells || side.keys.length === side.at.length) return side;
  const at = labels.names.map((_, name) => side.at[side.index.indexOf(name)]);
  const [cell] = naming.range;
  const range = rangeOn({ cells: labels.cells, axis, at }, cell.left);
  return { ...namedSide(context, { axis, at }, { ...naming, range }), whole: side };
}

/** The user has said that tables with other names list the same places in the same order. */
export function joinInOrder(context: Context, whole: Strip, places: Places): Join | undefined {
  const [namesAt] = whole.namesAt as (number | undefined)[];
  if (whole.namesAt.some((at) => isWithin(sideOn(context, whole, at), places))) return undefined;
  const strip =
    namesAt === undefined ? whole : placesIn(whole, sideOn(context, whole, namesAt), namesAt, { has: new Set() });
  const fits = places.sides
    .filter(({ keys }) => keys.length === strip.at.length)
    .map((side) => distinct(context, side));
  return fits.length > 0
    ? { strip, side: unnamedSide(strip.axis, strip.at), namesAt, fits, isAligned: true }
    : undefined;
}

/** Where a block or a side has no names: the block's lines that stand in line with the side's, or are as many. */
export function joinByPosition(context: Context, whole: Strip, places: Places): Join[] {
  const { axis, block } = whole;
  const namesAt = block ? block.namesAt[axis] : whole.namesAt.at(0);
  const free = entriesOf(whole, block ? undefined : namesAt).filter(
    ({ sign, heading }) => !sign && !(isAboutFigures(heading) && heading?.fit === "exact"),
  );
  const open = places.sides.filter(
    ({ lines, naming }) => lines && lines.length > 1 && !(naming && namesAt !== undefined),
  );
  function join(count: number, fits: Side[], isAligned = false): Join {
    const strip = withEntries(whole, positions(free.slice(0, count)));
    return { strip, side: sideOn(context, strip, namesAt), namesAt, fits, isAligned };
  }
  const aligned = open.find((side) => side.axis === axis && side.lines?.every(({ at }, k) => free[k]?.at === at));
  if (aligned) return [join(aligned.at.length, [aligned], true)];
  // A block of shipments ends in up to two more lines, of sums and margins.
  const spare = block && block.lines[across(axis)].length > 2 ? 2 : 0;
  const fitting = open
    .filter(
      (side) =>
        free.length >= side.at.length && free.length <= side.at.length + spare && (spare === 0 || side.axis === axis),
    )
    .sort((a, b) => Number(b.axis === axis) - Number(a.axis === axis));
  const counts = [...new Set(fitting.map(({ at }) => at.length))];
  return counts.map((count) =>
    join(
      count,
      fitting.filter(({ at }) => at.length === count),
    ),
  );
}

/** A line that says nothing of its own takes the table's title, as "Tonnes" would under "Demand". */
function withTitle(item: PlaceItem, isAlone: boolean): PlaceItem {
  const [{ heading, text, line }, { title }] = [item, item.strip];
  const isMute =
    !heading ||
    (says(heading, "quantity", "period", "product", ...PLACES) && !saysExactly(heading, "period", "product"));
  if (!isMute || !title.heading || line.sign || item.isText) return item;
  // Any other title may be that of the whole sheet.
  const isTelling =
    says(title.heading, ...MARGINS, "fixed-cost", "unit-cost", "throughput") ||
    saysExactly(title.heading, ...OF_PLACES) ||
    (isAlone &&
      title.heading.fit !== "partial" &&
      says(title.heading, ...COSTS, "rate", "rule", "plan", "measure") &&
      (text === "" || heading));
  return isTelling
    ? { ...item, text: text || title.text, heading: { ...title.heading, fit: isAlone ? title.heading.fit : "partial" } }
    : item;
}

/** The lines of a plan's block that add up its shipments, which lie in `core`. */
function sumsAmong(strip: Strip, lines: readonly Line[], core: readonly Line[]): Set<Line> {
  const [{ cells, axis, at }, other] = [strip, across(strip.axis)];
  const isTested = (line: Line): boolean => cells.kindOn(other, line.at + 1, at[0]) === SIGN;
  const isSummed = (line: Line): boolean =>
    entriesOf(strip).every((entry) =>
      isNear(cells.numberOn(other, line.at, entry.at) || 0, sumOn(cells, axis, entry, core)),
    );
  // A margin that the plan meets equals the sums too, so only the first such line is taken for them.
  const summed = core.length > 0 ? lines.filter(isSummed) : [];
  const first = summed.find(({ heading }) => says(heading, "plan", "sum")) ?? summed.find(({ sign }) => !sign);
  const isResult = (line: Line | undefined): boolean =>
    line !== undefined && (line === first || says(line.heading, "plan"));
  const lineAt = (position: number): Line | undefined => lines.find((line) => line.at === position);
  // The limit may stand before its sign, and the sum after it.
  const isSum = (line: Line): boolean =>
    line === first ||
    (isTested(line) && !isResult(lineAt(line.at + 2))) ||
    (line.sign !== undefined && isResult(line) && says(lineAt(line.at - 2)?.heading, ...MARGINS));
  return new Set(lines.filter(isSum));
}

/** The items on a joined table's lines. `core` is given for a second matrix over the same routes. */
export function itemsOn(context: Context, join: Join, core?: ReadonlySet<Line>): Item[] {
  if (core ?? join.fits) return newItems(context, join, core);
  const items = byName.get(join.side) ?? newItems(context, join);
  byName.set(join.side, items);
  return items;
}

/** Many candidates join the same table by the same names. */
const byName = new WeakMap<Side, Item[]>();

function newItems(context: Context, { strip: whole, side, namesAt, fits }: Join, core?: ReadonlySet<Line>): Item[] {
  const strip = { ...whole, lines: whole.lines.filter((line) => !core?.has(line)) };
  const lines = strip.lines.filter(
    (line) =>
      line.at !== namesAt &&
      (holds(strip, line.at, (kind) => kind !== EMPTY && kind !== SIGN) || (!strip.block && line.text !== "")),
  );
  const filled = lines.filter((line) => hasFigures(strip, line.at) && !isNoName(line));
  const sums = sumsAmong(
    strip,
    filled,
    whole.lines.filter((line) => core?.has(line)),
  );
  const keys = furtherKeys(context, strip).filter(({ key }) => key !== "mode");
  const items = lines.map((line): PlaceItem => {
    const inPlan = sums.has(line) ? "sum" : core ? "beside" : undefined;
    const item = Object.assign(onLine(context, strip, line, keys), { shape: "place", side, fits, inPlan } as const);
    return core ? item : withTitle(item, filled.length === 1);
  });
  const isUnknown = (item: PlaceItem): boolean =>
    !item.line.sign &&
    (!isAboutFigures(item.heading) || says(item.heading, "period", "product", "code")) &&
    !context.choiceFor(item) &&
    !isSurePeriod(item.text);
  if (!strip.block || items.filter(isUnknown).length <= MOST_UNKNOWN_LINES) return items;
  return [...items.filter((item) => !isUnknown(item)), wholeBlock(strip.block)];
}
