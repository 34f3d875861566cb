// Step 3b: find the supply and demand that stand apart from the costs, by name or by alignment.
import { isSameArea } from "../cells/area.ts";
import { across, AXES, COLUMNS, FIGURE, spot, type Axis } from "./cells.ts";
import { stripArea, stripOf, type Strip } from "./layout.ts";
import { keyOf } from "./names.ts";
import { renamings, type Line, type Panel } from "./panels.ts";
import { isMargin, isPlace, type Role } from "./words.ts";

/** The places on one side of the costs. */
export interface Side {
  readonly keys: ReadonlySet<string>;
  readonly count: number;
  /** In a matrix: the lines, and the axis that they lie on. */
  readonly lines?: readonly Line[];
  readonly axis?: Axis;
}

export interface Offer {
  readonly strip: Strip;
  readonly role?: Role;
}

export function sideOf(matrix: Panel, axis: Axis): Side {
  const lines = matrix.lines[axis];
  return { keys: new Set(lines.map(({ name }) => keyOf(name)).filter(Boolean)), count: lines.length, lines, axis };
}

export const roleOfLine = ({ heading, relation }: Line): Role | undefined =>
  isMargin(heading?.role) || !relation
    ? heading?.role
    : /[<≤≦]/.test(relation)
      ? "supply"
      : /[>≥≧]/.test(relation)
        ? "demand"
        : undefined;

const isNoPlace = (line: Line): boolean => Boolean(line.relation || (line.heading && !isPlace(line.heading.role)));

/** The entries of a panel's strips that belong to the side, and how well they fit: 0 for not at all. */
function fit(panel: Panel, axis: Axis, side: Side): { entries: readonly Line[]; score: number; inOrder: boolean } {
  const all = panel.lines[across(axis)];
  const matches = (line: Line): boolean => side.keys.has(keyOf(line.name));
  const matched = all.filter(matches).length;
  if (matched > 0) {
    const entries = all.filter((line) => matches(line) || (line.name !== "" && !isNoPlace(line)));
    const share = Math.max(matched / side.count, matched / entries.length);
    return { entries, score: share >= 0.5 ? 2 + matched / side.count : 0, inOrder: false };
  }
  const isAligned =
    side.axis === across(axis) && side.count <= all.length && side.lines?.every((line, k) => line.at === all[k].at);
  const places = all.filter((line) => !isNoPlace(line) || isAligned);
  const bothNamed = side.keys.size > 0 && panel.namesAt[across(axis)] !== undefined;
  if (isAligned && !bothNamed) return { entries: all.slice(0, side.count), score: 2, inOrder: true };
  const isSameShape =
    places.length === side.count ||
    (panel.lines[axis].length > 2 && places.length - side.count <= 2 && places.length > side.count);
  return { entries: places.slice(0, side.count), score: isSameShape && !bothNamed ? 1 : 0, inOrder: true };
}

/** The lines of a panel that could be a margin: all of a thin one, and of a second matrix those beyond its core. */
function marginLines(panel: Panel, axis: Axis, other: Side): readonly Line[] {
  const lines = panel.lines[axis];
  const isCore = (line: Line, k: number): boolean =>
    other.keys.size > 0 && panel.namesAt[axis] !== undefined ? other.keys.has(keyOf(line.name)) : k < other.count;
  if (lines.length === 1) return lines;
  const headed = lines.filter(
    (line) => !other.keys.has(keyOf(line.name)) && (isMargin(roleOfLine(line)) || roleOfLine(line) === "fixed"),
  );
  if (headed.some((line) => roleOfLine(line) !== "fixed")) return headed;
  const extra = lines.filter(
    (line, k) => !isCore(line, k) && (line.relation || !line.heading || line.heading.role === "limit"),
  );
  return [...headed, ...(lines.some(isCore) ? extra.slice(-1) : extra)];
}

const claim = ({ strip, role }: Offer): number => (isMargin(role) ? 1 + Number(Boolean(strip.line.relation)) : 0);

/** The offer's strip, with its rival if it has one. A constraint's sign settles the matter. */
export function withRival(offer: Offer | undefined, offers: readonly Offer[]): Strip | undefined {
  if (!offer || claim(offer) !== 1) return offer?.strip;
  const { cells, axis, line, entries } = offer.strip;
  const differs = (other: Line): boolean =>
    entries.some(({ at }) => cells.text(...spot(axis, line.at, at)) !== cells.text(...spot(axis, other.at, at)));
  const isBeside = ({ strip }: Offer): boolean =>
    strip.axis === axis && strip.entries[0].at === entries[0].at && Math.abs(strip.line.at - line.at) <= 2;
  return {
    ...offer.strip,
    rival: offers.find((other) => other.role === offer.role && isBeside(other) && differs(other.strip.line))?.strip,
  };
}

/** The strips that fit `side`, best first. */
export function offersFor(panels: readonly Panel[], side: Side, other: Side): (Offer & { score: number })[] {
  const offers = [...panels, ...panels.flatMap(renamings)].flatMap((panel) =>
    AXES.flatMap((axis) => {
      const { entries, score, inOrder } = fit(panel, axis, side);
      if (score === 0 || (entries.length === 1 && axis !== COLUMNS && inOrder && panel.lines[COLUMNS].length > 1))
        return [];
      return marginLines(panel, axis, other).flatMap((line) => {
        const isThin = panel.lines[axis].length === 1;
        const own = roleOfLine(line);
        const role = isMargin(own) || own === "fixed" || !isThin ? own : (panel.title ?? own);
        const isFilled = entries.some((entry) => panel.cells.kindOn(axis, line.at, entry.at) === FIGURE);
        const isWanted =
          isMargin(role) ||
          role === "fixed" ||
          (score > 1 && role !== "shipment" && role !== "total" && own !== "cost");
        return isFilled && isWanted
          ? [{ strip: { ...stripOf(panel, axis, line, entries), inOrder }, role, score }]
          : [];
      });
    }),
  );
  return offers.sort((a, b) => claim(b) - claim(a) || b.score - a.score);
}

export const isSameLine = (a: Strip, b: Strip): boolean => isSameArea(stripArea(a), stripArea(b));
