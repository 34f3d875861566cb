// The rate that turns distances into costs: for each route, for each source, or one for all.
import { says, saysExactly } from "../../roles/heading.ts";
import type { Context } from "../context.ts";
import type { Field } from "../fields/field.ts";
import { figuresAt, FROM, isHere, usesOf, type Network, type Use, type Verdicts } from "./layout.ts";
import { answerWith, doubt, whichField, whichRole } from "./questions.ts";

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

export function assignRates(
  context: Context,
  network: Network,
  isRival: (field: Field) => boolean,
  verdicts: Verdicts,
): void {
  const { reader } = context.m;
  const distances = usesOf(verdicts, "distance");
  for (const use of distances) {
    const all = candidates(network, use);
    const chosen = all.findLast((field) => context.choiceFor(field)?.role === "rate");
    const free = all.filter((field) => !context.choiceFor(field) && !isRival(field));
    const [first, ...others] = free.filter(
      ({ heading, keys }) => saysExactly(heading, "rate") || (saysExactly(heading, "tariff") && keys !== "route"),
    );
    if (chosen) verdicts.uses.push({ ...use, field: chosen, role: "rate", ground: "choice" });
    if (chosen || context.input.rate !== undefined) continue;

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
