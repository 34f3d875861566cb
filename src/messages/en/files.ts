// The wording about files, in English.
import type { Format } from "../format.ts";

export type FilesMessages = ReturnType<typeof filesMessages>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the catalogue is its own type
export function filesMessages({ number: n, list, quote }: Format) {
  return {
    unsupported: (name: string) => `${name} is not a .xlsx, .xlsm, .xls, .ods or .csv file.`,
    tooLarge: (name: string, megabytes: number) => `${name} is larger than the limit of ${n(megabytes)} MB.`,
    unpacksTooLarge: (name: string, megabytes: number) =>
      `${name} unpacks to more than the limit of ${n(megabytes)} MB.`,
    tooManyCells: (name: string, cells: number) => `${name} spans more than the limit of ${n(cells)} cells.`,
    damaged: (name: string, cause: string) =>
      `${name} could not be opened (${cause}). If it has a password, save a copy without one.`,
    openQuote: (name: string, row: number) =>
      `${name} has a quotation mark in row ${n(row)} that is not closed properly. Close or remove it.`,
    codePage: (name: string) => `${name} is not in UTF-8 or UTF-16, so it was read as Windows-1252. Check the names.`,
    notCalculated: "#UNCALCULATED",
    noSheet: (sheet: string, sheets: string[]) =>
      `There is no sheet called ${quote(sheet)}. The file has ${list(sheets)}.`,
  };
}
