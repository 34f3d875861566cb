// A proposal as plain data.
import { ROLE_NAMES, ROLES } from "../../roles/roles.ts";
import { endsFor } from "../build/places.ts";
import { ENDS, FROM, MARGIN_AT, TO, type End } from "../build/roster.ts";
import { edited } from "../reading/edits.ts";
import type { Field, Naming, Reading } from "../reading/reading.ts";
import { ROWS, type Axis } from "../sheet/cells.ts";
import { rangeOn } from "../tables/strip.ts";
import { isInList, type PlaceItem } from "./item.ts";
import { figuresAt, hasKey, placeUses, sideAt, usesOf, type Use } from "./network.ts";
import type { Proposal } from "./proposal.ts";
import { isRepeated } from "./route-tables.ts";
import type { Side } from "./side.ts";

/** A side's names for figures that lie along `axis`. A side without any takes those of its margin, or else numbers. */
function namingOf(proposal: Proposal, side: Side, axis: Axis): Naming {
  const end = ENDS.find((one) => proposal.stages.some(({ sides }) => sides[one] === side)) ?? FROM;
  const lender = side.naming
    ? side
    : placeUses(proposal, MARGIN_AT[end]).find(({ item }) => item.fits?.includes(side))?.item.side;
  const along = axis === ROWS ? "rows" : "columns";
  if (!lender?.naming) return { along, prefix: proposal.context.m.reader.unnamed[end] };
  return lender.labels?.axis === axis || side.at.length === 1 ? lender.naming : { ...lender.naming, along };
}

/** The margin may be taken from a table of inputs, while a model repeats it with its signs. */
function signedCopy(proposal: Proposal, item: PlaceItem, end: End): PlaceItem | undefined {
  const own = figuresAt(proposal, item, end);
  const isCopy = (other: PlaceItem): boolean => {
    const theirs = figuresAt(proposal, other, end);
    return other.strip.at.length === item.strip.at.length && [...theirs].join() === [...own].join();
  };
  return [item, ...proposal.atPlaces].find(
    (one) => one.line.sign && one.inPlan !== "sum" && !proposal.isRival(one) && isCopy(one),
  );
}

function placeKeys(proposal: Proposal, { item, role, ground }: Use<PlaceItem>): Partial<Field> {
  const ends = role === "net-supply" ? ENDS : endsFor(role);
  const side = ends.map((end) => sideAt(proposal, item, end)).find(Boolean) ?? item.side;
  // A plant and a market may share a name. A figure is then the market's only if it stands with the demand alone.
  const [withSupply, withDemand] = MARGIN_AT.map((margin) =>
    placeUses(proposal, margin).some((use) => use.item.side === item.side),
  );
  const isAtMarket = item.fits
    ? proposal.stages.some(({ sides }) => sides[TO] === item.fits?.[0])
    : withDemand && !withSupply;
  const key = ROLES[role].end !== "either" ? "place" : isAtMarket ? "to" : withSupply && !withDemand ? "from" : "place";
  const isMargin = role === "supply" || role === "demand";
  const signed =
    isMargin && ground !== "choice"
      ? signedCopy(proposal, item, ends[0])
      : isMargin && item.line.sign
        ? item
        : undefined;
  const isSummed =
    isMargin &&
    proposal.context.input.addUp &&
    !isRepeated(item) &&
    !["product", "period"].some((one) => hasKey(item, one));
  return {
    [key]: namingOf(proposal, side, item.strip.axis),
    ...(isInList(item) && !isSummed && { repeated: true }),
    ...(signed?.strip.axis === item.strip.axis && { signs: rangeOn(signed.strip, signed.line.at - 1) }),
  };
}

function fieldOf(proposal: Proposal, use: Use): Field {
  const { item, role, stage, extra } = use;
  const keys = item.keys.filter(({ key }) => key !== "mode" || item.shape !== "place");
  const field = {
    role,
    range: item.range,
    heading: item.text || undefined,
    ...Object.fromEntries(keys.map(({ key, naming }) => [key, naming])),
    ...extra,
  };
  if (item.shape === "place") return { ...field, ...placeKeys(proposal, { ...use, item }) };
  if (item.shape === "route") {
    const isFlipped = stage !== undefined && stage.sides[FROM] !== stage.table.sides[0] && !item.keepsWay;
    const [from, to] = ENDS.map((end) => Number(isFlipped) ^ end).map((k) =>
      namingOf(proposal, item.sides[k], item.axes[k]),
    );
    return { ...field, from, to };
  }
  // Where the stages differ in their rate, each has it for its own sources.
  const isOwn = stage && item.keys.length === 0 && new Set(usesOf(proposal, role).map((one) => one.item)).size > 1;
  return isOwn ? { ...field, from: namingOf(proposal, stage.sides[FROM], stage.sides[FROM].axis) } : field;
}

/** Without supply and demand, each place counts 1. */
function assignment(proposal: Proposal): Field[] {
  const [{ sides }] = proposal.stages;
  return ENDS.map((end) => ({ role: MARGIN_AT[end], value: 1, place: sides[end].naming }));
}

export function readingOf(proposal: Proposal): Reading {
  const uses = proposal.uses.toSorted((a, b) => ROLE_NAMES.indexOf(a.role) - ROLE_NAMES.indexOf(b.role));
  // One table may serve several stages.
  const fields = uses
    .map((use) => fieldOf(proposal, use))
    .filter(
      (field, k, all) =>
        all.findIndex(
          ({ range, role, from }) => range === field.range && role === field.role && from?.range === field.from?.range,
        ) === k,
    );
  const stated = [...proposal.stated, ...(proposal.has.includes(true) ? [] : assignment(proposal))];
  return edited({ fields: [...fields, ...stated] }, proposal.context.input);
}
