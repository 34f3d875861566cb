// What is said about a saved reading, and about how one was chosen, in English.
import type { Format } from "../format.ts";

export type ReadingMessages = ReturnType<typeof readingMessages>;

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
    mend: (changes: string[]) => `Read ${changes.join(", ")}`,
    instead: (now: string, before: string) => `${now} in place of ${before}`,
    asSaved: "Keep the reading as it is",
    notWith: (flag: string) => `--reading says what is read, so it does not go with --${flag}.`,
    candidate: (rank: number, reading: string) => `${rank}. ${reading}`,
    verdicts: { for: "for", against: "against" },
    stated: "The reading was given, so none was proposed.",
  };
}
