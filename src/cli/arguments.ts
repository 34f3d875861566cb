import { commandMessagesFor } from "../messages/command.ts";
import { parseArgs, type ParseArgsConfig } from "node:util";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { ROLES } from "../roles/roles.ts";

const text = { type: "string" } as const;
const flag = { type: "boolean" } as const;

// Every flag here is released and stays.
const COMMON = { language: text, help: { ...flag, short: "h" } } as const;
export const SERVE_FLAGS = { ...COMMON, port: text, cert: text, key: text } as const;
const ROLE_FLAGS: object = Object.fromEntries(
  Object.values(ROLES).flatMap((role) => (role.flag ? [[role.flag, text]] : [])),
);
export const SOLVE_FLAGS = {
  ...COMMON,
  ...ROLE_FLAGS,
  sheet: text,
  range: text,
  use: { ...text, multiple: true },
  answer: { ...text, multiple: true },
  reading: text,
  "save-reading": text,
  explain: flag,
  decimal: text,
  "add-up": flag,
  columns: text,
  assignment: flag,
  "solver-model": flag,
  scenarios: flag,
  method: text,
  maximize: flag,
  minimize: flag,
  hubs: flag,
  "no-hubs": flag,
  "single-source": flag,
  "time-limit": text,
  json: flag,
  out: text,
} as const;

type Flags = NonNullable<ParseArgsConfig["options"]>;
export type Parsed<Known extends Flags> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

export type SolveFlags = Parsed<typeof SOLVE_FLAGS>["values"];

export function parseFlags<Known extends Flags>(args: string[], options: Known, m: Messages): Parsed<Known> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UserError(commandMessagesFor(m).badUsage((error as Error).message.split(". ")[0]));
  }
}

export const badValue = (name: string, value: string, m: Messages): UserError =>
  new UserError(commandMessagesFor(m).badUsage(commandMessagesFor(m).badValue(name, value)));

/** What went wrong with a file or port, without the path that Node adds. */
export const causeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? String(error);
