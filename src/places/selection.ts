// Finds the places in the selected cells: which column has their names, their towns, and their countries or states.
import { box, type Area } from "../cells/area.ts";
import { NUMBER, TEXT, type Grid } from "../cells/grid.ts";
import { spellingOf } from "../reader/names.ts";
import type { Gazetteer } from "./gazetteer.ts";
import { search } from "./search.ts";

type Value = string | number | undefined;

export interface Wanted {
  /** As the user's tables have it. */
  readonly name: string | number;
  readonly town: string;
  readonly regions: readonly string[];
}

export interface Selected {
  readonly places: readonly Wanted[];
  /** Where the towns and the regions were read. */
  readonly towns: readonly Area[];
  readonly regions: readonly Area[];
}

const TOWN_HEADING = /^(?:town|city|stadt|ort|ortsname|gemeinde)$/i;
const REGION_HEADING =
  /^(?:country|state|province|region|canton|land|staat|bundesland|kanton|provinz|länder)[ -]?(?:code)?$/i;
const NAME_HEADING =
  /^(?:name|place|location|site|source|destination|customer|plant|factory|warehouse|depot|hub|from|to|standort|quelle|ziel|kunde|werk|lager|von|nach)(?:s|n|e|en)?$/i;
const MARGIN = /^(?:supply|demand|capacity|total|sum|angebot|nachfrage|bedarf|kapazität|summe|gesamt)$/i;
/** So many cells tell what a column holds. */
const SAMPLE = 60;

const isText = (value: Value): value is string => typeof value === "string";
const says = (value: Value, words: RegExp): boolean => isText(value) && words.test(value);

function mostly(values: readonly Value[], test: (text: string) => boolean): boolean {
  const sample = [...new Set(values)].filter((value) => value !== undefined).slice(0, SAMPLE);
  return 2 * sample.filter((value) => isText(value) && test(value)).length > sample.length;
}

function columnsOf({ area, kinds, values, texts }: Grid): Value[][] {
  const valueAt = (at: number): Value =>
    kinds[at] === NUMBER ? values[at] : kinds[at] === TEXT ? texts[values[at]].trim() || undefined : undefined;
  return Array.from({ length: area.columns }, (_, j) =>
    Array.from({ length: area.rows }, (_, i) => valueAt(i * area.columns + j)),
  );
}

function distinct(places: readonly Wanted[]): Wanted[] {
  const byText = new Map<string, Wanted>();
  for (const place of places) {
    const text = spellingOf([place.name, place.town, ...place.regions].join("|"));
    if (!byText.has(text)) byText.set(text, place);
  }
  return [...byText.values()];
}

const namesAlone = (values: readonly Value[]): Wanted[] =>
  values.flatMap((name) => (isText(name) && !MARGIN.test(name) ? { name, town: name, regions: [] } : []));

export function placesIn(grid: Grid, gazetteer: Gazetteer): Selected {
  const { area } = grid;
  const isRegion = (text: string): boolean => gazetteer.regionsNamed(text).length > 0;
  function isTown(text: string): boolean {
    const { candidates, ignored } = search(text, [], gazetteer);
    return candidates.length > 0 && ignored.length === 0;
  }
  const whole = columnsOf(grid);
  const top = whole.map(([first]) => first);
  // One row is a table's headings, unless it is one town with its country.
  if (area.rows === 1 && !top.slice(1).every((value) => isText(value) && isRegion(value)))
    return { places: distinct(namesAlone(top)), towns: [area], regions: [] };

  const headsFigures = whole.map(([first, second]) => isText(first) && typeof second === "number");
  const hasHeadings =
    area.rows > 1 &&
    (headsFigures.includes(true) ||
      top.some((value) => [TOWN_HEADING, REGION_HEADING, NAME_HEADING].some((words) => says(value, words))));
  const columns = whole.map((column) => column.slice(Number(hasHeadings)));
  const all = [...columns.keys()];
  const areaOf = (j: number): Area => ({
    ...area,
    ...box(area.top + Number(hasHeadings), area.left + j, columns[j].length),
  });

  const headed = all.find((j) => says(top[j], TOWN_HEADING));
  const regions = all.filter(
    (j) => j !== headed && (says(top[j], REGION_HEADING) || (j > 0 && mostly(columns[j], isRegion))),
  );
  const withTowns = all.filter((j) => !regions.includes(j) && mostly(columns[j], isTown));
  const names = all.find((j) => !regions.includes(j)) ?? 0;
  const towns = headed ?? withTowns[0] ?? names;
  const places = columns[towns].flatMap((town, i): Wanted[] => {
    const name = columns[names][i] ?? town;
    if (name === undefined || says(name, MARGIN) || (towns === names && !isText(town))) return [];
    return [{ name, town: String(town ?? ""), regions: regions.map((j) => columns[j][i]).filter(isText) }];
  });

  // A list of routes has further towns in its second column, and a matrix in its first row.
  const further = towns === names && headed === undefined ? withTowns.filter((j) => j !== towns) : [];
  const across = top.filter(
    (value, j) => j > 0 && hasHeadings && !mostly(columns[j], () => true) && !says(value, MARGIN),
  );
  const isMatrix = across.length > 1 && mostly(across, isTown);
  return {
    places: distinct([
      ...places,
      ...further.flatMap((j) => namesAlone(columns[j])),
      ...namesAlone(isMatrix ? across : []),
    ]),
    towns: [
      ...[towns, ...further].map(areaOf),
      ...(isMatrix ? [{ ...area, ...box(area.top, area.left + 1, 1, area.columns - 1) }] : []),
    ],
    regions: regions.map(areaOf),
  };
}
