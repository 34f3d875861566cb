import { commandMessagesFor } from "../messages/command.ts";
import { parseAddress, type Area } from "../cells/area.ts";
import { MOST_ANSWERS, UserError, withDecisions, type Choice } from "../cells/user-error.ts";
import { findSheet, type OpenedFile } from "../files/file-sheet.ts";
import type { Messages } from "../messages/index.ts";
import type { Input } from "../reader/input.ts";
import { fits } from "../reader/build/fault.ts";
import type { ReadProblem } from "../reader/result.ts";
import { isAnswerCode } from "../reader/reading/edits.ts";
import { rangesIn } from "../reader/reading/reading.ts";
import { isKey, isRole, KEYS, ROLE_NAMES, ROLES, rolesFor } from "../roles/roles.ts";
import { withInput } from "../workbook/gather.ts";
import type { Setup } from "../workbook/scope.ts";
import type { CellSource } from "../workbook/workbook.ts";
import { badValue, type SolveFlags as Flags } from "./arguments.ts";

/** A file is in memory already, so its other sheets are searched in full up to this many cells. */
const SEARCHED = 5_000_000;

/** True, false, or undefined where neither flag is given. */
function eitherOf(
  flags: Flags,
  yes: "maximize" | "hubs",
  no: "minimize" | "no-hubs",
  m: Messages,
): boolean | undefined {
  const words = commandMessagesFor(m);
  if (flags[yes] && flags[no]) throw new UserError(words.badUsage(words.notBoth(yes, no)));
  return flags[yes] ?? (flags[no] ? false : undefined);
}

/** A range that names no sheet is on `sheet`. */
function setupOn(sheet: string, file: OpenedFile, flags: Flags, m: Messages): Setup {
  const words = commandMessagesFor(m);
  function areaOf(address: string): Area | undefined {
    const area = parseAddress(address, sheet);
    return area && { ...area, sheet: findSheet(file, area.sheet, m).name };
  }
  const given = flags as Partial<Record<string, string>>;
  function rangeOf(flag = ""): Area | undefined {
    const address = given[flag];
    const area = address === undefined ? undefined : areaOf(address);
    if (address !== undefined && !area) throw badValue(flag, address, m);
    return area;
  }
  const ranges = ROLE_NAMES.filter((role) => !ROLES[role].keys.includes("setting")).flatMap((role): Choice[] => {
    const area = rangeOf(ROLES[role].flag);
    return area ? [{ role, area }] : [];
  });
  const uses = (flags.use ?? []).map((word): Choice => {
    const [what, role] = [
      word.slice(0, Math.max(0, word.lastIndexOf("="))).trim(),
      word
        .slice(word.lastIndexOf("=") + 1)
        .trim()
        .toLowerCase(),
    ];
    if (what === "" || (role !== "nothing" && !isRole(role) && !isKey(role)))
      throw new UserError(words.badUsage(words.badUse(word, [...ROLE_NAMES, ...KEYS])));
    // A heading such as Q1 or CO2 looks like a cell. It is taken for one only if the workbook has no such text.
    const area = /[:!$]/.test(what) ? areaOf(what) : undefined;
    return area ? { role, area } : { role, heading: what, area: hasText(file, what) ? undefined : areaOf(what) };
  });

  const decimal = flags.decimal === "point" ? "." : flags.decimal === "comma" ? "," : undefined;
  if (flags.decimal !== undefined && !decimal) throw badValue("decimal", flags.decimal, m);
  const settings = rolesFor("setting").flatMap((role) => {
    const [flag = "", text] = [ROLES[role].flag, given[ROLES[role].flag ?? ""]];
    if (text !== undefined && !(/^\d*\.?\d+$/.test(text) && fits(Number(text), ROLES[role])))
      throw badValue(flag, text, m);
    return text === undefined ? [] : [[role, Number(text)] as const];
  });
  const columns = (["period", "product"] as const).find((key) => flags.columns === `${key}s`);
  if (flags.columns !== undefined && !columns) throw badValue("columns", flags.columns, m);
  const unknown = flags.answer?.find((code) => !isAnswerCode(code));
  if (unknown !== undefined) throw badValue("answer", unknown, m);
  const choices = [...ranges, ...uses];
  const selection = rangeOf("range");
  return {
    selection,
    sheets: selection ? undefined : [choices.find(({ role, area }) => role === "cost" && area)?.area?.sheet ?? sheet],
    choices,
    answers: flags.answer,
    decimal,
    given: Object.fromEntries(settings),
    columns,
    hubs: eitherOf(flags, "hubs", "no-hubs", m),
    maximize: eitherOf(flags, "maximize", "minimize", m),
    addUp: flags["add-up"],
    assignment: flags.assignment,
  };
}

function hasText({ sheets }: OpenedFile, text: string): boolean {
  if (!parseAddress(text, "")) return true;
  let isFound = false;
  for (const sheet of sheets)
    sheet.visit(
      (_, __, value) => (isFound ||= typeof value === "string" && value.trim().toLowerCase() === text.toLowerCase()),
    );
  return isFound;
}

/** Without a sheet's name, the costs may be on any visible sheet, and a range without one is tried on each. */
export async function findProblem(
  file: OpenedFile,
  source: CellSource,
  flags: Flags,
  m: Messages,
  { choices, reading }: Pick<Setup, "choices" | "reading">,
  readInput: (input: Input) => ReadProblem,
): Promise<ReadProblem> {
  const visible = file.sheets.filter(({ isHidden }) => !isHidden);
  const sheets = (
    flags.sheet !== undefined ? [findSheet(file, flags.sheet, m)] : visible.length > 0 ? visible : file.sheets
  ).map(({ name }) => name);
  const task = { signal: new AbortController().signal };
  const read = (setup: Setup): Promise<ReadProblem> =>
    withInput(
      source,
      withDecisions(setup, { choices }),
      { searched: SEARCHED, isFinal: true },
      () => task,
      m,
      readInput,
    );

  const setups = sheets.map((sheet) => setupOn(sheet, file, flags, m));
  if (reading) {
    const own = new Set(rangesIn(reading).map(([{ sheet }]) => sheet));
    return read({ ...setups[0], reading, sheets: own.size > 0 ? [...own] : sheets });
  }
  const rangesOf = (setup: Setup): string => JSON.stringify([setup.selection, setup.choices]);
  if (setups.every((setup) => rangesOf(setup) === rangesOf(setups[0])))
    return read({
      ...setups[0],
      sheets: setups[0].sheets && [...new Set(setups.flatMap((setup) => setup.sheets ?? []))],
    });

  const found: { sheet: string; result: ReadProblem | UserError }[] = [];
  for (const [k, setup] of setups.entries()) {
    const result = await read(setup).catch((error: unknown) =>
      error instanceof UserError ? error : Promise.reject(error as Error),
    );
    found.push({ sheet: sheets[k], result });
  }
  // A table with a bad cell is still a table. Any grid of named figures can pass for an assignment, though.
  const isOwn = ({ sheet, result }: (typeof found)[number]): boolean =>
    result instanceof UserError || result.costs.sheet === sheet;
  const hasMargins = ({ result }: (typeof found)[number]): boolean =>
    result instanceof UserError
      ? !result.complaint.noTable && !result.complaint.incomplete
      : result.account.used.some(({ role }) => role.endsWith("supply"));
  const preferences = [hasMargins, ({ result }: (typeof found)[number]) => !(result instanceof UserError), isOwn];
  const best = preferences.reduce((left, prefers) => (left.some(prefers) ? left.filter(prefers) : left), found);
  if (best.length > 1 && !(best[0].result instanceof UserError))
    throw new UserError(m.workbook.whichSheet(best.map(({ sheet }) => sheet)), {
      answers: best.slice(0, MOST_ANSWERS).map(({ sheet }) => ({ label: sheet, decisions: { sheet } })),
    });
  const { sheet, result } =
    best.find((one) => !(one.result instanceof UserError && one.result.complaint.noTable)) ?? best[0];
  if (!(result instanceof UserError)) return result;
  throw result.complaint.noTable ? result : new UserError(`${sheet}: ${result.message}`, result.complaint);
}
