// The sheet of places. It is input: the user checks it, and the reader finds it by its names and headings.
import { box } from "../cells/area.ts";
import type { Language } from "../messages/index.ts";
import type { PlaceMessages } from "../messages/places.ts";
import type { Cell, SheetContent } from "../report/content.ts";
import { Page } from "../report/page.ts";
import type { Town } from "./gazetteer.ts";
import { verdictOn, type Match } from "./look-up.ts";
import { STATES } from "./states.ts";

const DEGREES = "0.000";
const NOTE_COLUMN = 5;
const NOTE_WIDTH = 90;

export function placesSheet(matches: readonly Match[], language: Language, t: PlaceMessages): SheetContent {
  const countries = new Intl.DisplayNames(language, { type: "region" });
  const countryOf = ({ country }: Town): string => countries.of(country) ?? country;
  const nameOf = ({ name, region }: Town): string =>
    [...new Set([name, STATES.get(region)?.[language] ?? name])].join(", ");

  function noteOn(match: Match): string {
    const { choice, candidates, ignored, isElsewhere, hasTwin } = match;
    if (!choice) return isElsewhere ? t.notes.elsewhere : t.notes.missing;
    const { runnerUp, isRemote } = choice;
    return [
      verdictOn(match) === "doubtful" && t.notes.check,
      hasTwin && t.notes.twin,
      ignored.length > 0 && t.notes.ignored(ignored),
      isRemote && t.notes.remote,
      runnerUp && t.notes.chosen(candidates.length, `${nameOf(runnerUp)}, ${countryOf(runnerUp)}`),
    ]
      .filter(Boolean)
      .join(" ");
  }
  function rowOf(match: Match): Cell[] {
    const town = match.choice?.town;
    const found = town ? [nameOf(town), countryOf(town), town.latitude, town.longitude] : [null, null, null, null];
    return [match.name, ...found, noteOn(match) || null];
  }

  // What needs the user comes first, where it is seen even in a list of thousands.
  const [missing, doubtful, found] = (["missing", "doubtful", "found"] as const).map((verdict) =>
    matches.filter((match) => verdictOn(match) === verdict),
  );
  const page = new Page();
  const { place, town, country, latitude, longitude, note } = t.headings;
  const body = page.table(
    [
      ...[place, town, country].map((title) => ({ title, isText: true })),
      ...[latitude, longitude].map((title) => ({ title, format: DEGREES })),
      { title: note, isText: true },
    ],
    [...missing, ...doubtful, ...found].map(rowOf),
  );
  page.style(box(body.top, 0, body.rows), "left");
  page.style(box(body.top, NOTE_COLUMN, missing.length), "warning");
  page.style(box(body.top + missing.length, 0, doubtful.length, body.columns), "chosen");
  page.style(box(body.top + missing.length + doubtful.length, NOTE_COLUMN, found.length), "note");
  // Beneath the list it would pass for a place.
  page.put(0, body.columns + 1, [[t.credit]]);
  page.style(box(0, body.columns + 1), "note");
  const content = page.finish(t.sheet, { isInput: true, frozen: { rows: 1, columns: 1 } });
  return { ...content, widths: content.widths.with(NOTE_COLUMN, NOTE_WIDTH) };
}
