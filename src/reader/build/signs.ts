// The signs of an old Solver model. They matter only on the side with the larger total, which is not used in full.
import { linesOf } from "../reading/range.ts";
import { isNear, sum } from "../sheet/arithmetic.ts";
import { signOf, type Sign } from "../sheet/marks.ts";
import type { Draft } from "./draft.ts";
import { Fault } from "./fault.ts";
import type { PlaceFigures } from "./place-figures.ts";
import type { AtEnds } from "./places.ts";
import { FROM, MARGIN_AT, otherEnd, TO, type End } from "./roster.ts";

function signsOf({ book }: Draft, { values, sources }: PlaceFigures): Map<number, Sign> {
  const signs = new Map<number, Sign>();
  for (const [place, [entries, entry]] of sources) {
    const { signs: range } = entries.field;
    const found = range && values.get(place) ? entries.cell(entry, linesOf(range)) : undefined;
    const cell = found && range && { ...found, sheet: range[0].sheet };
    const sign = cell && signOf(book.cellsAt(cell).text(cell.top, cell.left));
    if (sign) signs.set(place, sign);
  }
  return signs;
}

/** The places on the larger side whose figure must be met in full. */
export function firmPlaces(draft: Draft, margins: AtEnds): { end: End; places: number[] } | undefined {
  const { book, rosters, remarks } = draft;
  const totals = margins.map(({ values }) => sum([...values.values()]));
  const end = totals[FROM] > totals[TO] ? FROM : TO;
  if (isNear(totals[FROM], totals[TO])) return undefined;
  const [own, other] = [end, otherEnd(end)].map((side) => signsOf(draft, margins[side]));
  const places = [...own].flatMap(([place, sign]) => (sign === "<=" ? [] : [place]));
  const isAll = places.length === own.size;
  // "At least" at every destination is how a demand is usually put. That it cannot be met is reported as a shortfall.
  if (places.length === 0 || (isAll && end === TO)) return undefined;

  const firm = sum(places.map((place) => margins[end].values.get(place) ?? 0));
  const isOpenEnded = end === FROM && places.some((place) => own.get(place) === ">=");
  if (!isOpenEnded && firm <= totals[otherEnd(end)]) return { end, places };
  const area = margins[end].cellOf(places[0]);
  const text = book.m.reader.signIgnored(book.where(area), rosters[end].names[places[0]], MARGIN_AT[end]);
  // A model in which everything is "=" has no solution of its own, so nothing else can have been meant.
  if (!isAll || isOpenEnded || [...other.values()].includes(">=")) throw new Fault(text, area, { kind: "sign" });
  remarks.push({ text, area, warning: true });
  return undefined;
}
