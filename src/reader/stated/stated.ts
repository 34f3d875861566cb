// Reads a problem as the user has stated it. Nothing is proposed, and only the headings that it gives are looked at.
import { overlaps } from "../../cells/area.ts";
import { UserError, type Entry } from "../../cells/user-error.ts";
import type { Messages } from "../../messages/index.ts";
import { readingMessagesFor } from "../../messages/reading.ts";
import { statedAccount, wholeOf } from "../account.ts";
import { areaOf } from "../blocks/block.ts";
import { buildProblem } from "../build/build.ts";
import { Fault } from "../build/fault.ts";
import type { Input } from "../input.ts";
import { readProposed } from "../proposed.ts";
import { withCode } from "../propose/asking.ts";
import { edited } from "../reading/edits.ts";
import { boundsOf, rangeAddress } from "../reading/range.ts";
import {
  fieldsOf,
  namingsOf,
  rangesIn,
  sharingRanges,
  type Field,
  type Naming,
  type Reading,
} from "../reading/reading.ts";
import { withRemedies } from "../remedies.ts";
import type { ReadProblem } from "../result.ts";
import { Book } from "../sheet/book.ts";
import { EMPTY } from "../sheet/cells.ts";
import { scan } from "../tables/scan.ts";
import { areaOn, holds } from "../tables/strip.ts";
import { grown, growthsIn } from "./growth.ts";
import { followingHeadings, headingsAt, lostHeading, standsAt } from "./headings.ts";

const MOST_CHANGES_NAMED = 3;

/** The reading as the workbook has it now, if the user agrees. */
function upToDate(book: Book, saved: Reading, { answers = [] }: Input): Reading {
  if (answers.includes("as-saved")) return saved;
  const [words, lost] = [readingMessagesFor(book.m), lostHeading(book, saved)];
  const moved = lost ? sharingRanges(followingHeadings(book, saved)) : saved;
  const growths = growthsIn(book, moved);
  if (!lost && growths.length === 0) return saved;
  const next = sharingRanges(grown(moved, growths));
  const mended = lostHeading(book, next) || growthsIn(book, next).length > 0 ? undefined : next;
  if (mended && answers.includes("mended")) return mended;

  const [before, now] = [saved, mended ?? saved].map((reading) => rangesIn(reading).map(rangeAddress));
  const changes = new Set(
    now.flatMap((address, k) => (address === before[k] ? [] : words.instead(address, before[k]))),
  );
  const [growth] = growths;
  const text = lost
    ? lost.heading === ""
      ? words.hasHeading(rangeAddress(lost.range))
      : words.headingGone(lost.heading, rangeAddress(lost.range))
    : words[growth.isTotal ? "hasTotal" : "hasGrown"](rangeAddress(growth.field.range), book.where(growth.cell));
  throw new UserError(text, {
    area: lost ? boundsOf(lost.range) : growth.cell,
    answers: [
      ...(mended ? [withCode(words.mend([...changes].slice(0, MOST_CHANGES_NAMED), changes.size), "mended")] : []),
      withCode(words.afresh, "afresh"),
      withCode(words.asSaved, "as-saved"),
    ],
  });
}

/** The columns of the tables on the reading's sheets, and their other blocks of figures. */
function entriesAround(book: Book, { regions }: Input): Entry[] {
  return regions
    .filter(({ standing }) => standing === "home")
    .flatMap((region): Entry[] => {
      const { lists, tables, blocks } = scan(book, region);
      const columns = [...lists, ...tables].flatMap((table) =>
        table.lines
          .filter(({ at }) => holds(table, at, (kind) => kind !== EMPTY))
          .map(({ at, text }) => ({ heading: text, area: areaOn(table, at), keys: [] })),
      );
      const others = blocks.filter((block) => !columns.some(({ area }) => overlaps(area, areaOf(block))));
      return [...columns, ...others.map((block) => ({ heading: block.title.text, area: areaOf(block), keys: [] }))];
    });
}

export function readStated(book: Book, input: Input, saved: Reading): ReadProblem {
  if (input.answers?.includes("afresh")) {
    const { maximize = saved.maximize, hubs = saved.hubs, addUp = saved.addUp, decimal = saved.decimal } = input;
    return readProposed(book, { ...input, maximize, hubs, addUp, decimal });
  }
  const reading = edited(upToDate(book, saved, input), input);
  try {
    const built = buildProblem(book, reading, input.keepsDistances);
    const [range] = rangesIn({ fields: [...fieldsOf(reading, "cost", "distance"), ...reading.fields] });
    const costs = range ? boundsOf(range) : input.regions[0].area;
    const account = statedAccount(reading, entriesAround(book, input));
    return { ...built, reading, costs, account, whole: wholeOf(reading, costs) };
  } catch (error) {
    throw error instanceof Fault ? withRemedies(error, book.m) : error;
  }
}

/** The reading with a heading for each field that will pass its check while the workbook stays as it is. */
export function forSaving(input: Input, reading: Reading, m: Messages): Reading {
  const book = new Book(input, reading.decimal, m);
  function checkable<Part extends Pick<Naming, "range" | "heading">>(part: Part, heading = part.heading): Part {
    const { range } = part;
    if (!range || heading === undefined) return part;
    const holding = [heading, "", ...headingsAt(book, range)].find((text) => standsAt(book, range, text));
    return { ...part, heading: holding };
  }
  const fields = reading.fields.map((field): Field => ({
    ...checkable(field, field.heading ?? ""),
    ...Object.fromEntries(namingsOf(field).map(([key, naming]) => [key, checkable(naming)])),
  }));
  const partial = new Set<Field>(growthsIn(book, { fields }).map(({ field }) => field));
  return { ...reading, fields: fields.map((field) => (partial.has(field) ? { ...field, partial: true } : field)) };
}
