// The signs of an old Solver model. They matter only on the side with the larger total, which is not used in full.
import { UserError } from "../../cells/user-error.ts";
import { signOf, type Sign } from "../sheet/marks.ts";
import { added, isNear } from "../blocks/sums.ts";
import { FROM, placeUses, TO, type End } from "../roles/layout.ts";
import { choiceOf } from "../roles/questions.ts";
import { MARGIN_AT, type Margins } from "./margin-figures.ts";
import type { Draft } from "./place-figures.ts";

/** The places on the larger side whose figure must be met in full. */
export function firmPlaces(
  { context, layout, rosters }: Draft,
  margins: Margins,
): { end: End; places: number[] } | undefined {
  const totals = margins.map(({ values }) => added([...values.values()]));
  const end = totals[FROM] > totals[TO] ? FROM : TO;
  const role = MARGIN_AT[end];
  const [use] = placeUses(layout, role);
  if (!use || isNear(totals[FROM], totals[TO])) return undefined;

  // The margin may be taken from a table of inputs, while the model repeats it with its signs.
  const signed = [
    use.field,
    ...layout.placeFields.filter((field) => field.sign && field.inPlan !== "sum" && !layout.isRival(field)),
  ];
  function signsAt(side: End): Map<number, Sign> {
    const signs = new Map<number, Sign>();
    for (const { cells, labels, line, fits } of signed.filter(({ sign }) => sign).reverse()) {
      const keys =
        fits?.find((one) => layout.stages.some(({ sides }) => sides[side] === one))?.keys ?? (fits ? [] : labels.keys);
      rosters[side].idsOf(keys).forEach((place, entry) => {
        const sign = signOf(cells.textOn(labels.axis, labels.at[entry], line - 1));
        const figure = margins[side].values.get(place);
        if (sign && figure && figure === cells.numberOn(labels.axis, labels.at[entry], line)) signs.set(place, sign);
      });
    }
    return signs;
  }
  const [own, other] = [signsAt(end), signsAt(end === FROM ? TO : FROM)];
  const places = [...own].flatMap(([place, sign]) => (sign === "<=" ? [] : [place]));
  const isAll = places.length === own.size;
  // "At least" at every destination is how a demand is usually put. That it cannot be met is reported as a shortfall.
  if (places.length === 0 || (isAll && end === TO)) return undefined;

  const firm = added(places.map((place) => margins[end].values.get(place) ?? 0));
  const isOpenEnded = end === FROM && places.some((place) => own.get(place) === ">=");
  if (!isOpenEnded && firm <= totals[1 - end]) return { end, places };
  const area = margins[end].cellOf(places[0]);
  const text = context.m.reader.signIgnored(context.where(area), rosters[end].names[places[0]], role);
  // A model in which everything is "=" has no solution of its own, so nothing else can have been meant.
  const isSettled = use.ground === "choice" || (isAll && !isOpenEnded && ![...other.values()].includes(">="));
  if (!isSettled)
    throw new UserError(text, {
      area,
      answers: [{ label: context.m.reader.atMost, decisions: { choices: [choiceOf(use.field, role)] } }],
    });
  context.remarks.push({ text, area, warning: true });
  return undefined;
}
