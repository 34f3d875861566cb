// Collects the fields that are keyed by the places and routes of some stages.
import { overlaps } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import { areaOf, type Block } from "../blocks/block.ts";
import { across } from "../sheet/cells.ts";
import type { Context } from "../context.ts";
import { chosenField } from "../fields/chosen.ts";
import { lineArea, share, type Field, type LooseField, type RouteField, type Table } from "../fields/field.ts";
import { looseFields, straySettings } from "../fields/loose-fields.ts";
import { placeFields, placesOn, withHeadingsAbove } from "../fields/place-fields.ts";
import { companionOf, type Companion } from "../fields/route-fields.ts";
import { statusFields } from "../fields/status-fields.ts";
import type { Survey } from "../fields/survey.ts";
import { underTitle } from "../fields/titled.ts";
import { widening } from "../fields/wide.ts";
import type { Region } from "../input.ts";
import type { Network, Stage } from "./layout.ts";

const isSameBlock = (a: Block | undefined, b: Block | undefined): boolean =>
  a !== undefined && b !== undefined && a.region.standing === b.region.standing && overlaps(areaOf(a), areaOf(b));

export const isSameTable = (a: Table, b: Table): boolean => a === b || isSameBlock(a.block, b.block);

/** With `offers`, it also takes in what lies outside the user's range. */
export function networkOf(context: Context, survey: Survey, stages: readonly Stage[], offers = false): Network {
  const sheets = new Set(stages.map(({ table }) => table.region.area.sheet));
  const places = placesOn(stages.flatMap(({ sides }) => sides));
  const isSearched = ({ region }: { region: Region }): boolean => offers || region.standing !== "outside";
  const own = stages.flatMap(({ table }) =>
    table.routeFields.flatMap(({ area, isMeasured }) => (isMeasured ? [] : area)),
  );
  const isApart = (table: Table): boolean => !stages.some((stage) => isSameTable(stage.table, table));
  const others = survey.tables.filter((table) => isSearched(table) && isApart(table));

  const titled = stages.map(({ table, sides }) =>
    survey.titles.filter(isSearched).flatMap((title) => underTitle(context, title, table, sides) ?? []),
  );
  const inTitled = (block: Block | undefined): boolean =>
    block !== undefined && titled.flat().some(({ area }) => overlaps(area, areaOf(block)));
  const companions = stages.map(({ table, sides }) =>
    others.flatMap((other) => companionOf(table, sides, other) ?? []),
  );
  const coreOf = new Map<Block | undefined, Companion>(
    companions.flat().map((companion) => [companion.table.block, companion]),
  );
  const routeFields = stages.map(({ table, sides }, k): RouteField[] => [
    ...table.routeFields.map((field) => ({ ...field, sides })),
    ...titled[k],
    ...companions[k].flatMap(({ table: other, fields }) => (inTitled(other.block) ? [] : fields)),
  ]);

  const fields: Field[] = stages.flatMap(({ table }) => [...table.placeFields, ...table.looseFields]);
  const settings: LooseField[] = stages.flatMap(({ table }) => table.looseFields);
  for (const block of survey.blocks.filter(isSearched)) {
    const [area, companion] = [areaOf(block), coreOf.get(block)];
    if (stages.some(({ table }) => isSameBlock(table.block, block)) || (inTitled(block) && !companion)) continue;
    const isOwnCopy = own.some((one) => overlaps(one, area));
    const keyed = placeFields(context, block, places, companion?.core, sheets.has(area.sheet));
    const sides = others.find(
      (table) => table.block === block && table.sides.every(({ keys }) => keys.length > 1),
    )?.sides;
    for (const field of keyed) {
      const isInMatrix =
        field.keys === "place" &&
        !companion &&
        sides?.[across(field.labels.axis)].lines?.some(({ at }) => at === field.line);
      fields.push(field.keys === "place" ? { ...field, owner: companion?.table, isInMatrix } : field);
    }
    // A column of the table may have a figure for just one of its places.
    const isStray = (setting: Field): boolean =>
      !keyed.some((field) => field.text === setting.text && overlaps(field.area, setting.area));
    const loose = isOwnCopy
      ? []
      : keyed.length > 0 || companion
        ? straySettings(block).filter(isStray)
        : looseFields(block);
    settings.push(...loose.filter(({ keys }) => keys === "setting"));
    if (stages.some(({ table }) => table.region === block.region)) fields.push(...loose);
  }
  for (const table of others.filter(({ block }) => !block)) {
    const { region, cells } = table.routeFields[0];
    if (companions.flat().some((companion) => companion.table === table))
      fields.push(...table.placeFields.map((field) => ({ ...field, fits: undefined })));
    else if (stages.some((stage) => stage.table.region === region))
      fields.push(
        ...table.routeFields.map(({ text, heading, column = 0 }) => ({
          keys: undefined,
          region,
          cells,
          text,
          heading,
          area: lineArea(cells, table.sides[0], column),
        })),
      );
  }

  // The cells of the user's range are seen a second time from outside it.
  const homes = context.input.regions.filter(({ standing }) => standing === "home").map(({ area }) => area);
  const chosenAreas = survey.chosen.map(({ choice }) => choice.area);
  const isDouble = (field: Field): boolean =>
    (field.region.standing === "outside" && homes.some((home) => overlaps(home, field.area))) ||
    (field.keys !== "route" &&
      !(field.owner && !field.owner.block) &&
      own.some((area) => overlaps(area, field.area))) ||
    (!context.choiceFor(field) &&
      field.keys !== "route" &&
      !(field.owner && !field.owner.block) &&
      chosenAreas.some((area) => overlaps(area, field.area)));
  for (const region of context.input.regions.filter(
    (one) => isSearched({ region: one }) && !survey.reports.includes(one),
  )) {
    for (const field of statusFields(context, region, places, [...fields, ...routeFields.flat()])) {
      if (field.keys !== "route") fields.push(field);
      else
        stages.forEach(
          ({ sides }, k) =>
            field.sides.every((side, end) => share(side, sides[end]) || stages.length > 1) &&
            routeFields[k].push(field),
        );
    }
  }
  const single = [withHeadingsAbove(fields, places), ...routeFields].map((some) =>
    some.filter((field) => !isDouble(field)),
  );
  const widened = widening(context, single);
  const kept = widened(single[0]);
  const onRoutes = single.slice(1).map((some) => widened(some as RouteField[]));

  const faults: UserError[] = [];
  const found = new Set(
    [...kept, ...settings, ...onRoutes.flat()].flatMap((field) => (field.keys ? [context.choiceFor(field)] : [])),
  );
  for (const chosen of survey.chosen) {
    const isOutranked =
      context.choiceFor({ text: chosen.choice.heading ?? "", area: chosen.choice.area }) !== chosen.choice;
    if (found.has(chosen.choice) || isOutranked || chosen.whole?.lists.length) continue;
    const field = chosenField(context, chosen, places, stages);
    if (field instanceof UserError) faults.push(field);
    else if (field.keys === "route") {
      const stage = stages.findIndex(({ sides }) =>
        field.sides.every(({ keys }, end) => keys.some((key) => sides[end].positionOf.has(key))),
      );
      onRoutes[stage] = [
        ...onRoutes[stage].filter((other) => other.owner === stages[stage].table || !overlaps(other.area, field.area)),
        field,
      ];
    } else if (field.keys === "place") kept.push(field);
    else settings.push(field);
  }

  const keysAt = (end: 0 | 1): Set<string> => new Set(stages.flatMap(({ sides }) => sides[end].keys));
  return {
    stages,
    ends: [keysAt(0), keysAt(1)],
    sheets,
    placeFields: kept.filter((field) => field.keys === "place"),
    routeFields: onRoutes,
    companions,
    settings,
    fields: [...onRoutes.flat(), ...kept],
    speaksOfDemand: survey.speaksOfDemand,
    faults,
  };
}
