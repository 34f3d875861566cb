// The way from selected names to a sheet of places.
import { a1, cellCount, fullAddress, type Area } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import type { PlaceMessages } from "../messages/places.ts";
import { openGazetteer, type GazetteerData } from "../places/gazetteer.ts";
import { lookUp, verdictOn } from "../places/look-up.ts";
import { placesIn } from "../places/selection.ts";
import { placesSheet } from "../places/sheet.ts";
import type { Services } from "./services.ts";
import { siteFile } from "./site-file.ts";
import type { Begin } from "./use-work.ts";

const MOST_CELLS = 1_000_000;
const WORK_BETWEEN_PAUSES_MS = 50;

export interface LookedUp {
  readonly sheet: string;
  /** The first of the names. */
  readonly first: Area;
  readonly places: number;
  readonly found: number;
  readonly toCheck: number;
  /** The addresses that were read. */
  readonly towns: readonly string[];
  readonly regions: readonly string[];
}

/** Now and then lets the page draw, and see a click on Cancel. */
function pauser(signal: AbortSignal): () => Promise<void> {
  let resumed = performance.now();
  return async () => {
    if (performance.now() - resumed < WORK_BETWEEN_PAUSES_MS) return;
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    resumed = performance.now();
  };
}

export async function runLookUp({ workbook, site, m }: Services, t: PlaceMessages, begin: Begin): Promise<LookedUp> {
  await workbook.checkWritable();
  const [area] = await workbook.usedIn([await workbook.selection()]);
  if (area && cellCount(area) > MOST_CELLS) throw new UserError(t.tooMany(MOST_CELLS));
  const grid = area && (await workbook.read(area, begin("reading")));
  if (!grid?.texts.length) throw new UserError(t.hint, { noTable: true });

  const { signal } = begin("solving");
  const pause = pauser(signal);
  const gazetteer = await openGazetteer(await siteFile<GazetteerData>(`${site}towns.json`, t.notLoaded, signal), pause);
  const { places, towns, regions } = placesIn(grid, gazetteer);
  const matches = await lookUp(places, gazetteer, pause);
  const found = matches.filter(({ choice }) => choice).length;
  if (found === 0) throw new UserError(`${t.noneFound(fullAddress(grid.area))} ${t.hint}`, { noTable: true });

  return {
    sheet: await workbook.addSheet(placesSheet(matches, m.language, t), begin("writing")),
    first: { ...towns[0], rows: 1, columns: 1 },
    places: matches.length,
    found,
    toCheck: matches.filter((match) => verdictOn(match) !== "found").length,
    towns: towns.map(a1),
    regions: regions.map(a1),
  };
}
