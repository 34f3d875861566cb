// What is said about a saved reading, and about how one was chosen, in English.
import type { Format } from "../format.ts";

export type ReadingMessages = ReturnType<typeof readingMessages>;

const CHECKS = {
  chosen: "it keeps to your choices",
  "own-plan": "the plan on its sheet has its routes",
  "no-part": "it is no part of a larger reading",
  "best-costs": "no other figures for its routes are likelier to be the costs",
  table: "its costs are a whole table",
  "chosen-sheet": "its costs are on the chosen sheet",
  "chosen-cell": "its costs are at the selected cell",
  "around-cell": "it surrounds the selected cell",
  complete: "it has a supply and a demand",
  margin: "it has a supply or a demand",
  input: "its costs do not look like a plan",
  headings: "headings or signs show its supply or demand",
  "named-costs": "a heading shows its costs",
};

export type CheckName = keyof typeof CHECKS;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the catalogue is its own type
export function readingMessages({ quote }: Format) {
  return {
    noJson: (cause: string) => `The reading is not valid JSON (${cause}).`,
    otherVersion: (found: unknown, known: number) =>
      `The reading has ${found === undefined ? "no version" : `the version ${JSON.stringify(found)}`}, and this MatrixMin reads version ${known}. Use a later MatrixMin, or save the reading again.`,
    badEntry: (path: string, value: unknown) => `In the reading, ${path} cannot be ${JSON.stringify(value)}.`,
    unknownEntry: (path: string, known: string[]) =>
      `In the reading, ${quote(path)} is not known. Use one of: ${known.join(", ")}.`,
    incompleteField: (path: string) => `In the reading, ${path} needs a role, and either a range or a value.`,
    headingGone: (heading: string, range: string) =>
      `The reading expects the heading ${quote(heading)} at ${range}, and it is not there.`,
    hasGrown: (range: string, line: string) => `The table goes on in ${line}, which the reading's ${range} leaves out.`,
    hasTotal: (range: string, line: string) =>
      `${line} is a total or belongs to something else, but the reading's ${range} takes it in.`,
    mend: (changes: string[], all: number) => `Read ${changes.join(", ")}${all > changes.length ? ", and so on" : ""}`,
    instead: (now: string, before: string) => `${now} in place of ${before}`,
    hasHeading: (range: string) => `The reading expects no name or heading at ${range}, and there is one.`,
    afresh: "Leave the reading aside, and read the workbook afresh",
    asSaved: "Keep the reading as it is",
    notWith: (flag: string) => `--reading says what is read, so it does not go with --${flag}.`,
    verdict: (isFor: boolean, check: CheckName) => `${isFor ? "yes" : "no "}  ${CHECKS[check]}`,
    cannotSave: "The stored Solver model was solved, and no table was read. There is no reading to save.",
    none: "No reading was found.",
    stated: "The reading was given, so none was proposed.",
  };
}
