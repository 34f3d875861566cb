// The proposer for places with coordinates and no table of costs: each route is as long as the line between its ends.
import { overlaps } from "../../cells/area.ts";
import { says, saysExactly, type Heading } from "../../roles/heading.ts";
import type { Line } from "../blocks/block.ts";
import { isMarginHeading } from "../blocks/cut.ts";
import { COORDINATES } from "../build/coordinates.ts";
import type { Context } from "../context.ts";
import { ROWS } from "../sheet/cells.ts";
import { areaOn, isNoName, stripOf, type Strip } from "../tables/strip.ts";
import { coordinateIn } from "./distances.ts";
import type { RouteTable } from "./item.ts";
import { placesIn, sideOn } from "./join.ts";
import { placeUses, stageOf } from "./network.ts";
import { isComplete, proposalFor, type Proposal } from "./proposal.ts";
import { common, isWithin, keyAt, together, unnamedSide, type Side } from "./side.ts";
import type { Survey } from "./survey.ts";

/** A hub, unless the table's figures say otherwise. */
const HUBS = /depot|hub|warehouse|\bdcs?\b|distribution|cross.?dock|lager|umschlag/i;

const withArea = (strip: Strip, line: Line): Line & Pick<Strip, "area"> => ({ ...line, area: areaOn(strip, line.at) });

export const isLocated = (context: Context, strip: Strip): boolean =>
  COORDINATES.some((pair) =>
    pair.every((role) =>
      strip.lines.slice(0, 60).some((line) => coordinateIn(context, withArea(strip, line)) === role),
    ),
  );

/** Each table of places once. */
export function tablesOfPlaces({ tidy, blocks }: Survey): Strip[] {
  const others = blocks
    .map((block) => stripOf(block, ROWS))
    .filter(({ area }) => !tidy.some((table) => overlaps(table.area, area)));
  const isMatrix = ({ cells, at, namesAt }: Strip): boolean =>
    isMarginHeading(cells.text(at[at.length - 1], namesAt[0]));
  return [...tidy, ...others].filter(
    (one) => one.region.standing !== "outside" && one.namesAt.length > 0 && !isMatrix(one),
  );
}

/** The branches of a chain share its name, and only their codes tell them apart. */
function placesOf(context: Context, whole: Strip): { strip: Strip; side: Side } {
  const isUnique = (at: number): boolean => sideOn(context, whole, at).keys.length === whole.at.length;
  const code = whole.lines.find(
    ({ at, heading }) => saysExactly(heading, "code") && whole.namesAt.includes(at) && isUnique(at),
  );
  const namesAt = code && !isUnique(whole.namesAt[0]) && !whole.lines.some(isNoName) ? code.at : whole.namesAt[0];
  const strip = placesIn(whole, sideOn(context, whole, namesAt), namesAt, { has: new Set() });
  return { strip, side: strip.at.length > 0 ? sideOn(context, strip, namesAt) : unnamedSide(ROWS, []) };
}

function columnFor(context: Context, strip: Strip, ...terms: Heading["term"][]): Line | undefined {
  const isFor = (line: Line): boolean =>
    terms.some(
      (term) => (context.choiceFor(withArea(strip, line))?.role ?? (says(line.heading, term) && term)) === term,
    );
  const isTitled =
    says(strip.title.heading, ...terms) &&
    !strip.lines.some(({ heading }) => says(heading, "supply", "capacity", "demand", "throughput"));
  return strip.lines.find(isFor) ?? (isTitled ? strip.lines.at(-1) : undefined);
}

/** Tables in which no place has coordinates are another problem's, if they have both sides. One side alone is missed. */
function withoutOtherProblems(context: Context, all: readonly Strip[], located: readonly Strip[]): readonly Strip[] {
  const known = together(located.map((strip) => placesOf(context, strip).side));
  const apart = all.filter((strip) => !located.includes(strip) && common(placesOf(context, strip).side, known) === 0);
  const isWhole =
    apart.some((one) => columnFor(context, one, "supply", "capacity")) &&
    apart.some((one) => columnFor(context, one, "demand"));
  return isWhole ? all.filter((strip) => !apart.includes(strip)) : all;
}

function sideOf(keys: readonly string[]): Side {
  const all = [...new Set(keys)];
  return {
    ...unnamedSide(
      ROWS,
      all.map((_, k) => k),
    ),
    keys: all,
    has: new Set(all),
    naming: { range: [] },
  };
}

/** Routes from each source to each destination or, if there is a table of hubs, only through those. */
export function measuredProposal(context: Context, survey: Survey): Proposal | undefined {
  const all = tablesOfPlaces(survey);
  const located = all.filter((strip) => isLocated(context, strip));
  if (located.length === 0) return undefined;

  const [supplies, capacities, demands, hubs]: string[][] = [[], [], [], []];
  const hubSides: Side[] = [];
  for (const whole of withoutOtherProblems(context, all, located)) {
    const { strip, side } = placesOf(context, whole);
    const find = (...terms: Heading["term"][]): Line | undefined => columnFor(context, whole, ...terms);
    const [supply, capacity, demand, net] = [find("supply"), find("capacity"), find("demand"), find("net-supply")];
    const keysWith = (line: Line | undefined, test: (figure: number) => boolean): string[] =>
      Array.from(strip.at, (row, k) => (!line || test(strip.cells.number(row, line.at)) ? keyAt(side, k) : "")).filter(
        Boolean,
      );
    const isOfHubs = HUBS.test(`${side.naming?.heading ?? ""} ${strip.area.sheet}`);
    // A table of all places has a figure on one side for each.
    const isOwn = (figure: number): boolean => !((supply ?? capacity) && demand) || Boolean(figure);
    const add = (into: string[], keys: string[]): void => keys.forEach((key) => into.push(key));
    if (net)
      add(
        supplies,
        keysWith(net, (figure) => figure > 0),
      );
    if (net ?? demand) add(demands, keysWith(net ?? demand, net ? (figure) => figure < 0 : isOwn));
    if (supply ?? capacity) add((supply ?? !isOfHubs) ? supplies : capacities, keysWith(supply ?? capacity, isOwn));
    else if (
      !demand &&
      !net &&
      (find("throughput") ?? (isOfHubs && (located.includes(whole) || find("fixed-cost", "unit-cost"))))
    ) {
      add(hubs, keysWith(undefined, isOwn));
      hubSides.push(side);
    } else if (!demand && !net && find("fixed-cost") && context.accepts("unlimited"))
      add(supplies, keysWith(undefined, isOwn));
  }
  // Warehouses with a capacity are the sources, unless something else is. A table of the destinations may be called Depots too.
  const [sources, destinations] = [[supplies, capacities, hubs].find(({ length }) => length > 0) ?? [], demands].map(
    sideOf,
  );
  const between = [capacities, hubs]
    .map((keys) => keys.filter((key) => !sources.has.has(key)))
    .filter((keys) => keys.some((key) => !destinations.has.has(key)));
  const middle = sideOf(between.flat());
  if (sources.keys.length === 0 || destinations.keys.length === 0) return undefined;

  const chain =
    middle.keys.length > 0
      ? [[sources, middle] as const, [middle, destinations] as const]
      : [[sources, destinations] as const];
  const { region, cells, area } =
    located.find((strip) => columnFor(context, strip, "supply", "capacity")) ?? located[0];
  const tables = chain.map((sides): RouteTable => ({
    region,
    cells,
    area,
    sides,
    figures: [],
    margins: [],
    settings: [],
    isMeasured: true,
    isDirected: true,
  }));
  const proposal = proposalFor(
    context,
    survey,
    tables.map((table) => stageOf(table)),
  );
  // The builder knows a hub by its throughput, and a source without a limit by its supply.
  const limited = together(placeUses(proposal, "throughput").map(({ item }) => item.side));
  for (const side of hubSides.filter((one) => common(one, middle) > 0 && !isWithin(one, limited)))
    proposal.stated.push({ role: "throughput", value: "unlimited", place: side.naming });
  const unlimited = proposal.stated.findIndex(({ role }) => role === "supply");
  const [sites] = placeUses(proposal, "fixed-cost", "latitude", "x").filter(({ item }) => isWithin(item.side, sources));
  if (unlimited >= 0) proposal.stated[unlimited] = { ...proposal.stated[unlimited], place: sites?.item.side.naming };

  const known = together(placeUses(proposal, "latitude", "x").map(({ item }) => item.side));
  return isComplete(proposal) && chain.flat().every((side) => isWithin(side, known)) ? proposal : undefined;
}
