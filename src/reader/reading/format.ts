// A reading as a file. Every later release must open each version of it.
import { UserError } from "../../cells/user-error.ts";
import type { Messages } from "../../messages/index.ts";
import { readingMessagesFor } from "../../messages/reading.ts";
import { isRole } from "../../roles/roles.ts";
import { parseRange, rangeAddress } from "./range.ts";
import { JOINTS, KEY_NAMES, namingsOf, sharingRanges, type Field, type Naming, type Reading } from "./reading.ts";

const VERSION = 1;

/** Gives the value as a reading has it, or undefined if it does not fit. */
type Parser = (value: unknown, path: string) => unknown;

const passing =
  (test: (value: unknown) => boolean): Parser =>
  (value) =>
    test(value) ? value : undefined;
const oneOf = (...values: unknown[]): Parser => passing((value) => values.includes(value));
const isText = (value: unknown): value is string => typeof value === "string";
const [text, number, flag] = [passing(isText), passing(Number.isFinite), oneOf(true, false)];

/**
 * A range that names no sheet is on the sheet "".
 *
 * @throws UserError that names the first entry at fault. An unknown one is a fault too, since it may be a slip.
 */
export function parseReading(json: string, m: Messages): Reading {
  const words = readingMessagesFor(m);
  const refuse = (message: string): never => {
    throw new UserError(message);
  };
  function record(value: unknown, path: string, parsers: Record<string, Parser>): Record<string, unknown> {
    if (typeof value !== "object" || !value || Array.isArray(value)) refuse(words.badEntry(path, value));
    const entries = Object.entries(value as object).map(([name, given]) => {
      const own = path === "" ? name : `${path}.${name}`;
      if (!Object.hasOwn(parsers, name)) refuse(words.unknownEntry(own, Object.keys(parsers)));
      return [name, parsers[name](given, own) ?? refuse(words.badEntry(own, given))] as const;
    });
    return Object.fromEntries(entries);
  }

  const range: Parser = (value) => (isText(value) ? parseRange(value, "") : undefined);
  const naming: Parser = (value, path) => {
    if (isText(value)) return range(value, path) && { range: range(value, path) };
    const parsed: Naming = record(value, path, {
      range,
      name: (name) => (typeof name === "number" ? String(name) : text(name, path)),
      along: oneOf("rows", "columns"),
      prefix: text,
      blank: oneOf("all"),
      joint: oneOf(...Object.keys(JOINTS)),
      part: oneOf(1, 2),
      heading: text,
    });
    const isOneForm = parsed.name === undefined ? (parsed.range ?? parsed.along) : !parsed.range;
    return isOneForm && !parsed.joint === !parsed.part ? parsed : undefined;
  };
  function field(value: unknown, path: string): Field {
    const parsed = record(value, path, {
      role: passing(isRole),
      range,
      value: passing((one) => Number.isFinite(one) || one === "unlimited" || one === "coordinates"),
      ...Object.fromEntries(KEY_NAMES.map((key) => [key, naming])),
      times: number,
      heading: text,
      blank: number,
      none: number,
      partial: flag,
      onTop: flag,
      repeated: flag,
      signs: range,
      yesCloses: flag,
    });
    if (!parsed.role || !parsed.range === (parsed.value === undefined)) refuse(words.incompleteField(path));
    return parsed as unknown as Field;
  }

  let stored: unknown;
  try {
    stored = JSON.parse(json.replace(/^\uFEFF/, ""));
  } catch (error) {
    refuse(words.noJson((error as Error).message));
  }
  const { version, ...rest } = Object(stored) as Record<string, unknown>;
  if (version !== VERSION) refuse(words.otherVersion(version, VERSION));
  const isPair = (pair: unknown): boolean => Array.isArray(pair) && pair.length === 2 && pair.every(isText);
  const reading = record(rest, "", {
    fields: (all) => (Array.isArray(all) ? all.map((one, k) => field(one, `fields[${k}]`)) : undefined),
    maximize: flag,
    hubs: flag,
    singleSource: flag,
    decimal: oneOf(".", ","),
    addUp: flag,
    same: passing((pairs) => Array.isArray(pairs) && pairs.every(isPair)),
  });
  return sharingRanges({ fields: [], ...reading });
}

/** A line for each field. */
export function printReading({ fields, ...rest }: Reading): string {
  function printed({ range, ...more }: Naming): unknown {
    const address = range && rangeAddress(range);
    return Object.values(more).some((value) => value !== undefined) ? { range: address, ...more } : address;
  }
  const lines = fields.map((field) =>
    JSON.stringify({
      ...{ role: field.role, range: undefined },
      ...field,
      range: field.range && rangeAddress(field.range),
      signs: field.signs && rangeAddress(field.signs),
      ...Object.fromEntries(namingsOf(field).map(([key, naming]) => [key, printed(naming)])),
    }),
  );
  return `${JSON.stringify({ version: VERSION, ...rest }).slice(0, -1)},"fields":[\n  ${lines.join(",\n  ")}\n]}\n`;
}
