// The answers to a question, as the flags that give them.
import { commandMessagesFor } from "../messages/command.ts";
import { a1, fullAddress } from "../cells/area.ts";
import type { Choice, Decisions, Remark } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { isRole, ROLES } from "../roles/roles.ts";

/** What answers must fit in with. */
export interface Call {
  /** The flags that were given. Another of the same name would replace one. */
  readonly flags: object;
  readonly withSheets: boolean;
}

/** As a shell needs it. */
const quoted = (word: string): string => (/^[\w:=.-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);

function argsFor(decisions: Decisions, { flags, withSheets }: Call): string[] {
  const { choices = [], answers = [], decimal, hubs, maximize, addUp, columns, assignment, solverModel } = decisions;
  function flagFor({ role, area, heading = "" }: Choice): string[] {
    const what = area ? (withSheets ? fullAddress : a1)(area) : heading;
    const own =
      isRole(role) && choices.length === 1 && !ROLES[role].keys.includes("setting") ? ROLES[role].flag : undefined;
    return own && !(own in flags) ? [`--${own}`, what] : ["--use", `${what}=${role}`];
  }
  return [
    ...choices.map(flagFor),
    ...answers.map((code) => ["--answer", code]),
    decisions.sheet !== undefined && ["--sheet", decisions.sheet],
    decimal && ["--decimal", decimal === "." ? "point" : "comma"],
    hubs !== undefined && (hubs ? "--hubs" : "--no-hubs"),
    maximize !== undefined && (maximize ? "--maximize" : "--minimize"),
    addUp && "--add-up",
    columns && ["--columns", `${columns}s`],
    assignment && "--assignment",
    solverModel && "--solver-model",
  ].flatMap((args) => args || []);
}

const flagsFor = (decisions: Decisions, call: Call): string => argsFor(decisions, call).map(quoted).join(" ");

/** In one line. */
export const withFlags = ({ text, answers }: Remark, call: Call, m: Messages): string =>
  answers?.length
    ? `${text} ${commandMessagesFor(m).useFlags(answers.map(({ decisions }) => flagsFor(decisions, call)))}`
    : text;

const labelsOf = ({ answers = [] }: Remark): string[] =>
  answers.map(({ label, summary }) => (summary ? `${label} (${summary})` : label));

/** With a further line for what each answer means. */
export const questionText = (question: Remark, call: Call, m: Messages): string =>
  [
    withFlags(question, call, m),
    ...(question.answers ?? []).map(
      ({ decisions }, k) => `  ${flagsFor(decisions, call)}\n      ${labelsOf(question)[k]}`,
    ),
  ].join("\n");

/** Every field here and below is released and stays. */
export const findingsIn = (remarks: readonly Remark[]): object[] =>
  remarks.flatMap(({ finding, area, text }) =>
    finding ? [{ kind: finding, range: area && fullAddress(area), message: text }] : [],
  );

export const questionFields = (question: Remark, call: Call): object => ({
  status: "question",
  message: question.text,
  range: question.area && fullAddress(question.area),
  answers: (question.answers ?? []).map(({ decisions }, k) => ({
    label: labelsOf(question)[k],
    args: argsFor(decisions, call),
  })),
  findings: findingsIn([question]),
});
