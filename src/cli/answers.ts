// The answers to a question, as the flags that give them.
import { commandMessagesFor } from "../messages/command.ts";
import { a1, fullAddress } from "../cells/area.ts";
import type { Choice, Decisions, Remark } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { isRole, ROLES } from "../roles/roles.ts";

/** As a shell needs it. */
const quoted = (word: string): string => (/^[\w:=.-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);

function flagsFor(
  { choices = [], decimal, hubs, maximize, addUp, columns, assignment, solverModel }: Decisions,
  withSheets: boolean,
): string {
  function flagFor({ role, area, heading = "" }: Choice): string {
    const what = area ? (withSheets ? fullAddress : a1)(area) : heading;
    const own =
      isRole(role) && choices.length === 1 && !ROLES[role].keys.includes("setting") ? ROLES[role].flag : undefined;
    return own ? `--${own} ${quoted(what)}` : `--use ${quoted(`${what}=${role}`)}`;
  }
  const flags = [
    ...choices.map(flagFor),
    decimal && `--decimal ${decimal === "." ? "point" : "comma"}`,
    hubs !== undefined && (hubs ? "--hubs" : "--no-hubs"),
    maximize !== undefined && (maximize ? "--maximize" : "--minimize"),
    addUp && "--add-up",
    columns && `--columns ${columns}s`,
    assignment && "--assignment",
    solverModel && "--solver-model",
  ];
  return flags.filter(Boolean).join(" ");
}

export const withFlags = ({ text, answers }: Remark, withSheets: boolean, m: Messages): string =>
  answers?.length
    ? `${text} ${commandMessagesFor(m).useFlags(answers.map(({ decisions }) => flagsFor(decisions, withSheets)))}`
    : text;
