// The supply and the demand, from a field each or from one with signs.
import { enclose } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import { isSibling } from "../blocks/sums.ts";
import { entryCell, lineArea, type PlaceField } from "../fields/field.ts";
import { figuresAt, FROM, placeUses, TO, type End, type Use } from "../roles/layout.ts";
import { badCell } from "./faults.ts";
import { PlaceFigures, readPlaceField, type Draft } from "./place-figures.ts";

export type Margins = readonly [supply: PlaceFigures, demand: PlaceFigures];
export const MARGIN_AT = ["supply", "demand"] as const;

function readNetSupply(draft: Draft, use: Use<PlaceField>, margins: Margins): void {
  const { context, layout } = draft;
  const { field } = use;
  const isOnlyAt = (key: string, end: End): boolean => layout.ends[end].has(key) && !layout.ends[1 - end].has(key);
  const [atSources, atDestinations] = [FROM, TO].map((end) =>
    [...figuresAt(layout, field, end)].flatMap(([key, figure]) => (isOnlyAt(key, end) ? [figure] : [])),
  );
  const all = [FROM, TO].flatMap((end) => [...figuresAt(layout, field, end)]);
  const isUnsigned = all.every(([, figure]) => figure >= 0);
  // Some books count what flows in, so that a supply is below 0.
  const isInverted =
    !isUnsigned &&
    atSources.every((figure) => figure <= 0) &&
    atDestinations.every((figure) => figure >= 0) &&
    [...atSources, ...atDestinations].some(Boolean);
  const unclear = isUnsigned
    ? all.find(([key, figure]) => figure > 0 && !isOnlyAt(key, FROM) && !isOnlyAt(key, TO))
    : undefined;
  if (unclear) {
    const name = field.labels.positionOf.get(unclear[0]) ?? 0;
    const area = entryCell(field, name);
    throw new UserError(context.m.reader.supplyOrDemand(context.where(area), field.labels.names[name]), { area });
  }
  if (isInverted) context.remarks.push({ text: context.m.reader.inverted(context.cite(field)), area: field.area });
  for (const end of [FROM, TO]) {
    const sign = (end === FROM) !== isInverted ? 1 : -1;
    const isOthers = (key: string): boolean =>
      isOnlyAt(key, end === FROM ? TO : FROM) || (end === TO && !layout.ends[TO].has(key));
    function share(figure: number, key: string): number {
      if (!isUnsigned) return Math.max(0, sign * figure);
      return isOthers(key) ? 0 : figure;
    }
    readPlaceField(draft, use, end, margins[end], share);
  }
}

export function readMargins(draft: Draft): Margins {
  const { layout, rosters } = draft;
  const margins = [new PlaceFigures(), new PlaceFigures()] as const;
  for (const use of placeUses(layout, "net-supply")) readNetSupply(draft, use, margins);
  for (const end of [FROM, TO]) {
    for (const use of placeUses(layout, MARGIN_AT[end])) readPlaceField(draft, use, end, margins[end]);
    // Without margins it is an assignment problem.
    if (!layout.has.includes(true)) rosters[end].names.forEach((_, place) => margins[end].add(place, 1));
  }
  return margins;
}

/** The complaint about a place without a figure. If it is a line of a matrix, it may be no place at all. */
export function missingFigure(
  { context, layout, rosters }: Draft,
  margins: Margins,
  end: End,
  place: number,
): UserError {
  const { m, where } = context;
  const [role, name, entry] = [MARGIN_AT[end], rosters[end].names[place], margins[end].entries.get(place)];
  const area = entry ? entryCell(...entry) : rosters[end].cellOf(place);
  const fields = placeUses(layout, role, "net-supply", ...(end === FROM ? (["throughput"] as const) : [])).map(
    ({ field }) => field.area,
  );
  const error = entry
    ? badCell(context, entry[0].cells, entryCell(...entry), role, name)
    : new UserError(
        m.reader.noEntry(
          where(area),
          name,
          role,
          where(fields.filter(({ sheet }) => sheet === fields[0].sheet).reduce(enclose)),
        ),
        { area },
      );

  for (const { table, sides } of layout.stages) {
    const { lines = [], positionOf } = sides[end];
    const line = lines[positionOf.get(rosters[end].keys[place]) ?? -1];
    if (!line || line.name === "" || isSibling(line, lines)) continue;
    const choice = {
      role: "nothing",
      area: lineArea(table.routeFields[0].cells, sides[1 - end], line.at),
      heading: line.text,
    } as const;
    return new UserError(error.message, {
      ...error.complaint,
      answers: [{ label: m.reader.noPlace(name), decisions: { choices: [choice] } }],
    });
  }
  return error;
}
