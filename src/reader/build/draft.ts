// A reading and its places, while its figures are read.
import type { Remark } from "../../cells/user-error.ts";
import { KEYS, ROLES, type Role } from "../../roles/roles.ts";
import { Names, spellingOf } from "../names.ts";
import type { Reading } from "../reading/reading.ts";
import type { Book } from "../sheet/book.ts";
import { cellOfName, nameAt, type Labels } from "../sheet/labels.ts";
import { Entries, type Bound } from "./entries.ts";
import { Fault } from "./fault.ts";
import { END_KEYS, ENDS, FROM, Roster, TO, type End } from "./roster.ts";
import { Slices } from "./slices.ts";

export interface Draft {
  readonly book: Book;
  readonly reading: Reading;
  readonly all: readonly Entries[];
  /** The fields that say which routes exist. None if coordinates do. */
  readonly routes: readonly Entries[];
  /** Where coordinates say so: how many of the sources come before the hubs. */
  readonly firstHub?: number;
  readonly rosters: readonly [sources: Roster, destinations: Roster];
  readonly slices: Slices;
  readonly remarks: Remark[];
}

export const entriesFor = ({ all }: Pick<Draft, "all">, ...roles: readonly Role[]): Entries[] =>
  all.filter(({ field }) => roles.includes(field.role));

export const isOnRoutes = ({ keys }: Entries): boolean => Boolean(keys.from && keys.to);
export const isMatrix = ({ keys: { from, to } }: Entries): boolean => Boolean(from && to && from.axis !== to.axis);
export const placeKeyOf = ({ keys }: Entries): Bound | undefined =>
  keys.from && keys.to ? undefined : (keys.place ?? keys.from ?? keys.to);

/** Names that differ only by accents are two places where one table lists both, or has the same route for each. */
function namesIn(all: readonly Entries[]): Names {
  const names = new Names();
  for (const entries of all) {
    for (const [key, other] of [["place"], ["from", "to"], ["to", "from"]] as const) {
      const labels = entries.keys[key]?.labels;
      const partners = other && !isMatrix(entries) && entries.keys[other]?.labels.index;
      const partnersOf = (name: number): Set<number> =>
        new Set(partners ? partners.filter((_, k) => labels?.index[k] === name) : [0]);
      for (const [a, b] of labels && !entries.field.repeated ? names.lookalikes(labels.names) : []) {
        const theirs = partnersOf(b);
        if ([...partnersOf(a)].some((partner) => theirs.has(partner))) names.keepApart(labels?.names[a] ?? "");
      }
    }
  }
  return names;
}

/** @throws Fault if an error value stands for a name. */
function checkNames({ m, where }: Book, labels: Labels): void {
  labels.names.forEach((name, k) => {
    const area = name.startsWith("#") ? cellOfName(labels, k) : undefined;
    if (area && labels.cells?.isError(area.top, area.left))
      throw new Fault(m.reader.errorValue(where(area), name), area);
  });
}

function enrol({ book, routes, rosters }: Draft, end: End): void {
  const [{ m, where }, roster, [first]] = [book, rosters[end], routes];
  const isFurtherKeyed = ({ keys }: Entries): boolean =>
    [keys.product, keys.period, keys.mode].some((bound) => bound?.axis !== undefined && bound.labels.names.length > 1);
  const isOneMatrix = routes.every(
    (one) =>
      isMatrix(one) &&
      !isFurtherKeyed(one) &&
      END_KEYS.every((key) => one.keys[key]?.labels === first.keys[key]?.labels),
  );
  for (const entries of isOneMatrix ? [first] : routes) {
    const bound = entries.keys[END_KEYS[end]] as Bound;
    const { labels } = bound;
    checkNames(book, labels);
    const isSpacer = (position: number): boolean =>
      entries.figures.every((figure, entry) => Number.isNaN(figure) || entries.positionOf(bound, entry) !== position);
    const unnamed = (): string => `${m.reader.unnamed[end]} ${roster.names.length + 1}`;
    if (isOneMatrix) {
      roster.addLines(labels, (k) => (!labels.blanks.has(k) ? nameAt(labels, k) : isSpacer(k) ? undefined : unnamed()));
      continue;
    }
    const blank = labels.names.includes("")
      ? [...labels.blanks].find((k) => nameAt(labels, k) === "" && !isSpacer(k))
      : undefined;
    if (blank !== undefined) throw new Fault(m.reader.noName(where(labels.cellAt(blank))), labels.cellAt(blank));
    roster.addNames(labels, (position) => nameAt(labels, position) !== "");
  }
}

/** The sources are the places with a supply, the destinations those with a demand, and the hubs those with a throughput. */
function enrolByFigures({ book, all, rosters }: Draft): number {
  function enrolWith(end: End, role: Role, test: (figure: number, name: string) => boolean, into = rosters[end]): void {
    for (const entries of entriesFor({ all }, role)) {
      const bound = placeKeyOf(entries);
      if (!bound) continue;
      checkNames(book, bound.labels);
      // A table of all places has a figure on one side for each.
      const hasBoth = (["supply", "demand"] as const).every((one) =>
        entriesFor({ all }, one).some((other) => placeKeyOf(other)?.labels === bound.labels),
      );
      const wanted = new Set<number>();
      entries.figures.forEach((figure, entry) => {
        const position = entries.positionOf(bound, entry);
        const name = nameAt(bound.labels, position);
        if (name !== "" && (!hasBoth || figure) && test(figure, name)) wanted.add(position);
      });
      into.addNames(bound.labels, (position) => wanted.has(position));
    }
  }
  enrolWith(FROM, "supply", () => true);
  enrolWith(FROM, "net-supply", (figure) => figure > 0);
  if (rosters[FROM].names.length === 0) enrolWith(FROM, "throughput", () => true);
  const firstHub = rosters[FROM].names.length;
  const isNoSource = (_: number, name: string): boolean => (rosters[FROM].find(name) + 1 || Infinity) > firstHub;
  for (const end of ENDS) enrolWith(end, "throughput", isNoSource);
  enrolWith(TO, "demand", () => true);
  enrolWith(TO, "net-supply", (figure) => figure < 0);
  return firstHub;
}

/** @throws Fault if a field has keys that its role cannot have. */
function checkKeys({ m }: Book, entries: Entries): void {
  const [{ field, keys }, row] = [entries, ROLES[entries.field.role]];
  const atPlace = placeKeyOf(entries) !== undefined;
  const kind = isOnRoutes(entries) ? "route" : atPlace ? "place" : "setting";
  // One figure may be meant for all places or routes.
  const isForAll = kind !== "route" && (row.keys.includes("route") || kind === "setting") && field.role !== "status";
  const isMeasured = field.value === "coordinates";
  const isSound = isMeasured
    ? field.role === "distance" && kind === "setting"
    : (row.keys.includes(kind) || isForAll) &&
      (!keys.mode || row.keys.includes("route")) &&
      (row.keys.join() !== "setting" || entries.count === 1);
  if (!isSound) throw new Fault(m.reader.noSuchRule(entries.cite()), entries.area, { kind: "keys", field });
}

export function draftOf(book: Book, reading: Reading): Draft {
  const all = reading.fields.map((field) => new Entries(book, field));
  for (const entries of all) {
    checkKeys(book, entries);
    for (const bound of KEYS.map((key) => entries.keys[key])) if (bound) checkNames(book, bound.labels);
  }
  const [names, same] = [namesIn(all), new Map(reading.same?.map(([written, name]) => [spellingOf(written), name]))];
  const meant = (name: string): string => (same.size > 0 && same.get(spellingOf(name))) || name;
  const keyOf = (name: string): string => names.keyOf(meant(name));
  const opening = all.filter((one) => ROLES[one.field.role].opensRoute && isOnRoutes(one));
  const isMeasured = reading.fields.some(({ value }) => value === "coordinates");
  const routes = opening.filter(
    ({ field }) => !field.onTop || (!isMeasured && opening.every((one) => one.field.onTop)),
  );
  if (routes.length === 0 && !isMeasured) throw new Fault(book.m.reader.noRouteField, undefined);

  const rosters = [new Roster(keyOf, meant), new Roster(keyOf, meant)] as const;
  const draft = { book, reading, all, routes, rosters, slices: new Slices(all, keyOf), remarks: [] };
  draft.slices.check(book);
  if (routes.length === 0) return { ...draft, firstHub: enrolByFigures(draft) };
  for (const end of [FROM, TO]) enrol(draft, end);
  return draft;
}
