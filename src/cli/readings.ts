// --reading, --save-reading and --explain.
import { readFile, writeFile } from "node:fs/promises";
import { UserError, type Judged } from "../cells/user-error.ts";
import { findSheet, type OpenedFile } from "../files/file-sheet.ts";
import { commandMessagesFor } from "../messages/command.ts";
import type { CheckName } from "../messages/en/reading.ts";
import type { Messages } from "../messages/index.ts";
import { readingMessagesFor } from "../messages/reading.ts";
import { parseReading, printReading } from "../reader/reading/format.ts";
import { rangesIn, sharingRanges, withRanges, type Reading } from "../reader/reading/reading.ts";
import { ROLES } from "../roles/roles.ts";
import { causeOf, type SolveFlags } from "./arguments.ts";

/** These say which cells have which role, as a reading does. */
const RIVAL_FLAGS = [
  ...["range", "use", "columns", "assignment", "solver-model"],
  ...Object.values(ROLES).flatMap(({ flag, keys }) => (flag && !keys.includes("setting") ? [flag] : [])),
];

/** Ranges that name no sheet are on that of --sheet, or else on the first. */
export async function loadReading(path: string, file: OpenedFile, flags: SolveFlags, m: Messages): Promise<Reading> {
  const rival = RIVAL_FLAGS.find((flag) => flag in flags);
  if (rival) throw new UserError(readingMessagesFor(m).notWith(rival));
  const json = await readFile(path, "utf8").catch((error: unknown) => {
    throw new UserError(commandMessagesFor(m).cannotRead(path, causeOf(error)));
  });
  const reading = parseReading(json, m);
  // A CSV file's one sheet is called after the file, and next week's export has another name.
  const isLone = file.sheets.length === 1 && new Set(rangesIn(reading).map(([{ sheet }]) => sheet)).size === 1;
  const sheetCalled = (name: string): string =>
    isLone ? file.sheets[0].name : findSheet(file, name || (flags.sheet ?? file.sheets[0].name), m).name;
  return sharingRanges(
    withRanges(reading, (range) => range.map((area) => ({ ...area, sheet: sheetCalled(area.sheet) }))),
  );
}

export async function saveReading(path: string, reading: Reading | undefined, m: Messages): Promise<void> {
  if (!reading) throw new UserError(readingMessagesFor(m).cannotSave);
  await writeFile(path, printReading(reading), { flag: "wx" }).catch((error: unknown) => {
    throw new UserError(commandMessagesFor(m).cannotWrite(path, causeOf(error)));
  });
}

/** Each candidate, the best first, with what the checks said until it dropped out. */
export function explanation(candidates: readonly Judged[] | undefined, isStated: boolean, m: Messages): string {
  const words = readingMessagesFor(m);
  const lines = (candidates ?? []).flatMap(({ label, verdicts }, k) => [
    `${k + 1}. ${label}`,
    ...verdicts.map(({ check, isFor }) => `   ${words.verdict(isFor, check as CheckName)}`),
  ]);
  return lines.length > 0 ? lines.join("\n") : isStated ? words.stated : words.none;
}
