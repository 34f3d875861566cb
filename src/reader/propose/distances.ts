// Distances, the coordinates that stand in for them, and the rate that turns them into costs.
import { fullAddress } from "../../cells/area.ts";
import { says, saysExactly } from "../../roles/heading.ts";
import type { Role } from "../../roles/roles.ts";
import type { Headed } from "../blocks/block.ts";
import { COORDINATES } from "../build/coordinates.ts";
import { FROM } from "../build/roster.ts";
import type { Context } from "../context.ts";
import { answerWith, choiceOf, doubt, whichItem, whichRole } from "./asking.ts";
import { choiceOn, firstFigure, isInList, type Item } from "./item.ts";
import { figuresAt, isFree, isHere, usesOf, type Network, type Stage } from "./network.ts";
import { assignRole } from "./rules.ts";

const KM_PER_MILE = 1.609344;

/** These count only as a pair. X and Y are as often the names of places, and Breite and Länge the size of a load. */
const BARE: Partial<Record<string, Role>> = { x: "x", y: "y", breite: "latitude", länge: "longitude" };

export const coordinateIn = (context: Context, line: Headed & Pick<Item, "area">): string | undefined =>
  context.choiceFor(line)?.role ??
  line.heading?.role ??
  BARE[/^([xy](?= ?[([]|$)|(?:breite|länge)$)/i.exec(line.text)?.[1].toLowerCase() ?? ""];

export function assignCoordinates(network: Network): void {
  const { context, ends } = network;
  const items = network.atPlaces.filter(
    (item) =>
      !isInList(item) &&
      !ends.some((keys) => keys.has(context.keyOf(item.text))) &&
      (choiceOn(context, item) ?? isFree(network, item)),
  );
  for (const pair of COORDINATES) {
    const [firsts, seconds] = pair.map((role) => items.filter((item) => coordinateIn(context, item) === role));
    const found = firsts.flatMap((first) =>
      seconds
        .filter(({ side }) => side === first.side)
        .slice(0, 1)
        .flatMap((second) => [first, second]),
    );
    found.forEach((item, k) =>
      network.uses.push({ item, role: pair[k % 2], ground: choiceOn(context, item) ? "choice" : "heading" }),
    );
    if (found.length > 0) return;
  }
}

/** The stages whose costs are distances, each with the item that says where those stand. */
function ratedStages(network: Network): { stage: Stage; item?: Item; isChosen?: boolean }[] {
  return network.stages.flatMap((stage) => {
    const use = usesOf(network, "distance").find((one) => one.stage === stage);
    return use || stage.table.isMeasured ? [{ stage, item: use?.item, isChosen: use?.ground === "choice" }] : [];
  });
}

/** A rate on the sheet of a stage's distances comes before one on another stage's. */
const remoteness = (network: Network, item: Item, { table }: Stage): number =>
  Number(item.area.sheet !== table.area.sheet) + Number(!isHere(network, item));

/** The items that could be a stage's rate, the most particular first. */
function ratesFor(network: Network, stage: Stage): Item[] {
  const atSources = network.atPlaces.filter(
    (item) =>
      !isInList(item) && [...figuresAt(network, item, FROM).keys()].some((key) => stage.sides[FROM].has.has(key)),
  );
  const settings = network.settings.toSorted((a, b) => remoteness(network, a, stage) - remoteness(network, b, stage));
  return [...network.onRoutes[network.stages.indexOf(stage)], ...atSources, ...settings].filter(
    ({ isText }) => !isText,
  );
}

/** Two rates for all routes beside two stages are one for each. The user says which, and the order of the choices keeps that. */
function pairRates(network: Network): boolean {
  const { context, settings } = network;
  const stages = ratedStages(network).flatMap(({ stage, item }) => (item ? [{ stage, item }] : []));
  if (stages.length !== 2) return false;
  stages.sort((a, b) => fullAddress(a.item.area).localeCompare(fullAddress(b.item.area)));
  const chosen = context.choices.flatMap((choice) =>
    choice.role === "rate" ? settings.filter((item) => context.choiceFor(item) === choice) : [],
  );
  if (chosen.length === 2)
    stages.forEach(({ stage }, k) => network.uses.push({ stage, item: chosen[k], role: "rate", ground: "choice" }));
  const rates = settings.filter((item) => says(item.heading, "rate") && !context.choiceFor(item));
  const isOpen = ({ stage }: (typeof stages)[number]): boolean =>
    remoteness(network, rates[0], stage) === remoteness(network, rates[1], stage) &&
    !ratesFor(network, stage).some(({ shape, heading }) => shape !== "setting" && says(heading, "rate"));
  if (
    chosen.length > 0 ||
    rates.length !== 2 ||
    firstFigure(rates[0]) === firstFigure(rates[1]) ||
    !stages.every(isOpen)
  )
    return chosen.length === 2;
  const { m, cite } = context;
  const answers = [rates, rates.toReversed()].map((order) => ({
    label: m.format.list(order.map((rate, k) => `${cite(stages[k].item)} × ${cite(rate)}`)),
    decisions: { choices: order.map((rate) => choiceOf(rate, "rate")) },
  }));
  network.doubts.push(
    doubt(m.reader.whichField(rates.map(cite), "rate"), rates, [
      ...answers,
      ...rates.map((rate) => answerWith(context, rate, "rate")),
    ]),
  );
  return true;
}

export function assignRates(network: Network): void {
  const { context, doubts } = network;
  const { reader } = context.m;
  const stages = ratedStages(network);
  for (const { stage, item: distances, isChosen } of context.input.given?.rate !== undefined || pairRates(network)
    ? []
    : stages) {
    const all = ratesFor(network, stage);
    const chosen = all.findLast((item) => choiceOn(context, item) === "rate");
    const free = all.filter((item) => !choiceOn(context, item) && !network.isRival(item));
    const headed = free.filter(
      ({ heading, shape }) => saysExactly(heading, "rate") || (saysExactly(heading, "tariff") && shape !== "route"),
    );
    const rate = chosen ?? headed.at(0);
    for (const item of rate?.family ?? (rate ? [rate] : []))
      network.uses.push({ stage, item, role: "rate", ground: chosen ? "choice" : "heading" });
    if (chosen) continue;
    if (rate) {
      const isRival = (other: Item): boolean =>
        other.shape === rate.shape &&
        !rate.family?.includes(other) &&
        remoteness(network, other, stage) === remoteness(network, rate, stage) &&
        (other.shape !== "setting" || firstFigure(other) !== firstFigure(rate));
      const [rivals, length] = [headed.slice(1).filter(isRival), distances?.heading?.length];
      if (rivals.length > 0) doubts.push(whichItem(context, [rate, ...rivals], "rate"));
      else if (distances && length && (rate.heading?.length ?? length) !== length)
        doubts.push(
          doubt(
            reader.otherLength(context.cite(rate), context.cite(distances)),
            [rate],
            [answerWith(context, rate, "rate")],
          ),
        );
      continue;
    }
    // A label of many words, on another sheet, is a result of something else.
    const vague = free.find(
      (item) =>
        (says(item.heading, "rate") ||
          (item.shape === "setting" && says(item.heading, "cost", "tariff") && !item.heading?.isTotal)) &&
        (isHere(network, item) || !/=|optim|minim/i.test(item.text)),
    );
    if (vague) doubts.push(whichRole(context, vague, ["rate"]));
    // Kilometres cannot be added to money.
    else if (distances && !isChosen && usesOf(network, "cost").length > 0)
      doubts.push(doubt(reader.noRate(context.cite(distances)), [distances], [answerWith(context, distances, "cost")]));
  }

  const [costs] = usesOf(network, "cost");
  const rate = network.settings.find(
    (item) => saysExactly(item.heading, "rate") && isHere(network, item) && !context.choiceFor(item),
  );
  if (stages.length === 0 && rate && costs?.ground === "position") {
    const text = reader.rateUnused(context.cite(rate), context.where(costs.item.area));
    network.remarks.push({ text, area: rate.area, answers: [answerWith(context, costs.item, "distance")] });
  }
}

/** Distances that are not the costs still say which routes are too long, and scenarios may change them. */
export function assignReach(network: Network): void {
  const { context, doubts } = network;
  const { m, cite, input } = context;
  const [longest] = usesOf(network, "max-distance");
  const isNeeded = longest !== undefined || input.given?.["max-distance"] !== undefined;
  const isLocated = usesOf(network, "latitude", "x").length > 0;
  let isMeasured = network.stages.some(({ table }) => table.isMeasured);
  const rated = ratedStages(network).map(({ stage }) => stage);
  network.stages.forEach((stage, k) => {
    if (rated.includes(stage) || !(isNeeded || input.keepsDistances)) return;
    const items = network.onRoutes[k].filter(
      (item) => says(item.heading, "distance") && !item.isText && isFree(network, item),
    );
    const [item, ...others] = items.some(({ heading }) => heading?.fit === "exact")
      ? items.filter(({ heading }) => heading?.fit === "exact")
      : items;
    if (item) network.uses.push({ item, stage, role: "distance", ground: "heading", isAside: true });
    else isMeasured ||= isLocated;
    if (!isNeeded || (!item && isLocated)) return;
    const name = longest ? cite(longest.item) : m.roles["max-distance"];
    const costs = usesOf(network, "cost").filter((use) => use.stage === stage && use.ground === "position");
    const answers = [
      ...costs.map((use) => answerWith(context, use.item, "distance")),
      ...(longest ? [answerWith(context, longest.item, "nothing")] : []),
    ];
    const lengths = [longest?.item, item].map((one) => one?.heading?.length);
    if (!item) doubts.push(doubt(m.rules.needsDistances(name), longest ? [longest.item] : [], answers));
    else if (others.length > 0)
      doubts.push(
        doubt(
          m.reader.whichField([item, ...others].map(cite), "distance"),
          items,
          [...others, item].map((one) => answerWith(context, one, "nothing")),
        ),
      );
    else if (lengths[0] && lengths[1] && lengths[0] !== lengths[1] && longest.ground !== "choice")
      doubts.push(
        doubt(
          m.reader.otherLength(name, cite(item)),
          [longest.item],
          [answerWith(context, longest.item, "max-distance")],
        ),
      );
  });
  if (!isMeasured) return;
  // Distances on the globe are in miles if the rate or the longest distance is.
  const isInMiles =
    usesOf(network, "latitude").length > 0 &&
    usesOf(network, "rate", "max-distance").some(({ item }) => item.heading?.length === "mile");
  network.stated.push({ role: "distance", value: "coordinates", ...(isInMiles && { times: 1 / KM_PER_MILE }) });
  assignRole(network, "detour");
}
