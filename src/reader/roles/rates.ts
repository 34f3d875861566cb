// The rate that turns distances into costs: for each route, for each source, or one for all.
import { fullAddress } from "../../cells/area.ts";
import { says, saysExactly } from "../../roles/heading.ts";
import type { Context } from "../context.ts";
import type { Field } from "../fields/field.ts";
import { figuresAt, FROM, isHere, usesOf, type Network, type Use, type Verdicts } from "./layout.ts";
import { answerWith, choiceOf, doubt, whichField, whichRole } from "./questions.ts";

const figureOf = ({ cells, area }: Field): number => cells.number(area.top, area.left);

/** A rate on the sheet of a stage's distances comes before one on another stage's. */
const nearness = (network: Network, field: Field, distances: Field): number =>
  Number(field.area.sheet !== distances.area.sheet) + Number(!isHere(network, field));

/** The fields that could be a stage's rate, the most particular first. */
function candidates(network: Network, { stage, field: distances }: Use): Field[] {
  const k = network.stages.findIndex((one) => one === stage);
  const { positionOf } = network.stages[k].sides[FROM];
  const atSources = network.placeFields.filter(
    (field) => !field.labels.index && [...figuresAt(network, field, FROM).keys()].some((key) => positionOf.has(key)),
  );
  const settings = network.settings.toSorted(
    (a, b) => nearness(network, a, distances) - nearness(network, b, distances),
  );
  return [...network.routeFields[k], ...atSources, ...settings].filter(({ isText }) => !isText);
}

/** Two rates for all routes beside two stages are one for each. The user says which, and the order of the choices keeps that. */
function pairRates(context: Context, network: Network, distances: readonly Use[], verdicts: Verdicts): boolean {
  const stages = distances.toSorted((a, b) => fullAddress(a.field.area).localeCompare(fullAddress(b.field.area)));
  if (stages.length !== 2 || context.input.given?.rate !== undefined) return false;
  const chosen = context.choices.flatMap((choice) =>
    choice.role === "rate" ? network.settings.filter((field) => context.choiceFor(field) === choice) : [],
  );
  if (chosen.length === 2) {
    stages.forEach((use, k) => verdicts.uses.push({ ...use, field: chosen[k], role: "rate", ground: "choice" }));
    return true;
  }
  const rates = network.settings.filter((field) => says(field.heading, "rate") && !context.choiceFor(field));
  const isOpen = (use: Use): boolean =>
    nearness(network, rates[0], use.field) === nearness(network, rates[1], use.field) &&
    !candidates(network, use).some(({ keys, heading }) => keys !== "setting" && says(heading, "rate"));
  if (chosen.length > 0 || rates.length !== 2 || figureOf(rates[0]) === figureOf(rates[1]) || !stages.every(isOpen))
    return false;
  const { m, cite } = context;
  const answers = [rates, rates.toReversed()].map((order) => ({
    label: m.format.list(order.map((rate, k) => `${cite(stages[k].field)} × ${cite(rate)}`)),
    decisions: { choices: order.map((rate) => choiceOf(rate, "rate")) },
  }));
  const alone = rates.map((rate) => answerWith(context, rate, "rate"));
  verdicts.doubts.push(doubt(m.reader.whichField(rates.map(cite), "rate"), rates, [...answers, ...alone]));
  return true;
}

export function assignRates(
  context: Context,
  network: Network,
  isRival: (field: Field) => boolean,
  verdicts: Verdicts,
): void {
  const { reader } = context.m;
  const distances = usesOf(verdicts, "distance");
  for (const use of pairRates(context, network, distances, verdicts) ? [] : distances) {
    const all = candidates(network, use);
    const chosen = all.findLast((field) => context.choiceFor(field)?.role === "rate");
    const free = all.filter((field) => !context.choiceFor(field) && !isRival(field));
    const [first, ...others] = free.filter(
      ({ heading, keys }) => saysExactly(heading, "rate") || (saysExactly(heading, "tariff") && keys !== "route"),
    );
    if (chosen) verdicts.uses.push({ ...use, field: chosen, role: "rate", ground: "choice" });
    if (chosen || context.input.given?.rate !== undefined) continue;

    if (first) {
      verdicts.uses.push({ ...use, field: first, role: "rate", ground: "heading" });
      const isRivalRate = (other: Field): boolean =>
        other.keys === first.keys &&
        nearness(network, other, use.field) === nearness(network, first, use.field) &&
        (other.keys !== "setting" || figureOf(other) !== figureOf(first));
      const lengths = [first, use.field].map(({ heading }) => heading?.length);
      if (others.some(isRivalRate))
        verdicts.doubts.push(whichField(context, [first, ...others.filter(isRivalRate)], "rate"));
      else if (lengths[0] && lengths[1] && lengths[0] !== lengths[1])
        verdicts.doubts.push(
          doubt(
            reader.otherLength(context.cite(first), context.cite(use.field)),
            [first],
            [answerWith(context, first, "rate")],
          ),
        );
      continue;
    }
    const vague = free.find(
      ({ heading, keys }) =>
        says(heading, "rate") || (keys === "setting" && says(heading, "cost", "tariff") && !heading?.isTotal),
    );
    if (vague) verdicts.doubts.push(whichRole(context, vague, ["rate"]));
    // Kilometres cannot be added to money.
    else if (use.ground !== "choice" && usesOf(verdicts, "cost").length > 0)
      verdicts.doubts.push(
        doubt(reader.noRate(context.cite(use.field)), [use.field], [answerWith(context, use.field, "cost")]),
      );
  }

  const [costs] = usesOf(verdicts, "cost");
  const rate = network.settings.find(
    (field) => saysExactly(field.heading, "rate") && isHere(network, field) && !context.choiceFor(field),
  );
  if (distances.length === 0 && rate && costs?.ground === "position") {
    const text = reader.rateUnused(context.cite(rate), context.where(costs.field.area));
    verdicts.remarks.push({ text, area: rate.area, answers: [answerWith(context, costs.field, "distance")] });
  }
}
