// Rules in the workbook that the plan cannot keep. Each is a question, so that no total passes over one.
import { box, isSameArea } from "../../cells/area.ts";
import { headingOf, says, saysExactly } from "../../roles/heading.ts";
import { countFrom, LABEL } from "../sheet/cells.ts";
import type { Context } from "../context.ts";
import type { Field } from "../fields/field.ts";
import { isKeyedBy, keyLinesOf } from "../fields/key-lines.ts";
import type { Layout } from "./assign.ts";
import { isWorking } from "./further.ts";
import { usesOf, type Doubt } from "./layout.ts";
import { answerWith, doubt } from "./questions.ts";
import { ALLOWED } from "./statuses.ts";

/** Under their exact heading, these are used or asked about. */
const NEVER_PASSED = [
  "rule",
  "min-if-open",
  "penalty",
  "min-if-used",
  "max-sites",
  "sites",
  "max-distance",
  "holding-cost",
] as const;
/** These have no meaning for a product, period or mode as a whole. */
const NEVER_KEYED = [
  "unit-cost",
  "fixed-cost",
  "charge",
  "limit",
  "minimum",
  "capacity",
  "throughput",
  "opening-stock",
] as const;
const FORBIDDEN =
  /^(?:(?:forbidden|prohibited|closed|blocked|banned|excluded) (?:route|lane|link|connection)s?|(?:route|lane)s? not allowed|(?:gesperrte|verbotene) (?:strecken|routen|relationen))\W*$/i;
/** "Minimum of all routes" is a result. */
const RESULT = /^(?:min|max)\w*\.? of\b/i;
/** How far from its title, down and across, a list's first route may stand. */
const [TITLE_ROWS, TITLE_COLUMNS] = [4, 3];

/** Figures that would change the plan, but that have no role. */
function ruleFigures(context: Context, layout: Layout): Doubt[] {
  const costs = usesOf(layout, "cost", "rate").map(({ field }) => field.heading);
  const isByTruck = costs.some(
    (heading) => says(heading, "truck-cost") || (says(heading, "rate") && !heading?.isPerUnit),
  );
  const isUsed = ({ area }: Field): boolean => layout.uses.some(({ field }) => isSameArea(field.area, area));
  function isRule(field: Field): boolean {
    const { text, heading, isText, keys, owner } = field;
    if (keys === "route" && owner?.block && ALLOWED.test(text))
      return !layout.stages.some(({ table }) => table === owner);
    if (isText || !heading) return false;
    if (field.keys === "setting" && field.by && saysExactly(heading, ...NEVER_KEYED))
      return keyLinesOf(context, field).some(({ key }) =>
        layout.uses.some((use) => isKeyedBy(context, use.field, key)),
      );
    // "Number of plants" may only say how many are listed.
    const isCount = keys === "setting" && says(heading, "rule") && /^(?:number|anzahl)/i.test(text);
    if (isCount)
      return !layout.stages.some(({ sides }) =>
        sides.some(({ positionOf }) => positionOf.size === field.cells.number(field.area.top, field.area.left)),
      );
    const role = NEVER_PASSED.find((term) => saysExactly(heading, term));
    if (role)
      return (
        !heading.isTotal &&
        (role === "rule" || (usesOf(layout, role).length === 0 && context.input.given?.[role] === undefined))
      );
    if (isByTruck && saysExactly(heading, "truck-size")) return true;
    if (text.includes("%"))
      return saysExactly(headingOf(text.replace("%", "")), "surcharge") && !costs.some((cost) => cost?.isTotal);
    // Prices at the markets, with costs on the routes: the highest total of those is not what is wanted.
    if (keys === "place" && saysExactly(heading, "profit") && !heading.isTotal)
      return (
        context.input.maximize === true && !costs.some((cost) => says(cost, "profit")) && /price|preis/i.test(text)
      );
    // One figure for all routes or sites, such as "Max per route" or "Max number of plants".
    const bound = (["limit", "minimum", "fixed-cost"] as const).find((one) => says(heading, one));
    if (RESULT.test(text)) return false;
    const isForAll = heading.place !== undefined || (bound !== "fixed-cost" && heading.isSpelt);
    return (
      keys === "setting" && bound !== undefined && isForAll && !heading.isTotal && usesOf(layout, bound).length === 0
    );
  }
  return [...new Set([...layout.fields, ...layout.settings])]
    .filter(
      (field) =>
        isRule(field) &&
        !isUsed(field) &&
        !isWorking(layout, field) &&
        field.keys !== undefined &&
        !context.choiceFor(field) &&
        !layout.isRival(field),
    )
    .map((field) =>
      doubt(context.m.reader.noSuchRule(context.cite(field)), [field], [answerWith(context, field, "nothing")]),
    );
}

/** A list of routes that must not be used has no figures, and so is no field. Its title or its sheet's name tells. */
function forbiddenRoutes(context: Context, { ends }: Layout): Doubt[] {
  const isPlace = (text: string): boolean => ends.some((keys) => keys.has(context.names.keyOf(text)));
  return context.input.regions.flatMap((region) => {
    if (region.standing === "outside") return [];
    const cells = context.cellsOf(region.grid).within(region.area);
    const titles = cells
      .find(LABEL, (text) => FORBIDDEN.test(text))
      .map((area) => ({ area, text: cells.text(area.top, area.left) }));
    if (titles.length === 0 && FORBIDDEN.test(region.area.sheet))
      titles.push({ area: { ...region.area, ...box(region.area.top, region.area.left) }, text: region.area.sheet });
    return titles.flatMap((title) => {
      const field: Field = { ...title, keys: undefined, region, cells };
      const near = countFrom(title.area.top, TITLE_ROWS).flatMap((row) =>
        countFrom(title.area.left, TITLE_COLUMNS).map((column) => cells.text(row, column)),
      );
      const namesPlaces = near
        .flatMap((text) => [text, ...text.split(/\s*(?:→|-+>?|[–/,;]| to | nach )\s*/)])
        .some(isPlace);
      if (!namesPlaces || context.choiceFor(field)) return [];
      return doubt(
        context.m.reader.forbiddenRoutes(context.cite(field)),
        [field],
        [answerWith(context, field, "nothing")],
      );
    });
  });
}

export const unkeptRules = (context: Context, layout: Layout): Doubt[] => [
  ...ruleFigures(context, layout),
  ...forbiddenRoutes(context, layout),
];
