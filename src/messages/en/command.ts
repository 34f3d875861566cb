// The command's wording, in English.
import { ROLES_IN_USAGE, type Format } from "../format.ts";

export type CommandMessages = ReturnType<typeof commandMessages>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the catalogue is its own type
export function commandMessages({ quote }: Format) {
  return {
    usage: `Usage:
  matrixmin solve FILE... [options]   Solve the problem in .xlsx, .xlsm, .xls, .ods or .csv files
  matrixmin serve [--port N]          Serve the add-in and the playground on this computer
                  [--cert FILE --key FILE]   over HTTPS, as Excel requires

Where the table is (by default it is found):
  --sheet NAME   --range A1:F6   --costs R   --supply R   --demand R
  --use WHAT=ROLE         Give a heading or a range a role, or "nothing". It may be repeated. The roles:
                          ${ROLES_IN_USAGE}
  --rate N                Each cost is the distance times N
  --sites N   --max-sites N   --max-distance N   --truck-size N   Rules, in place of those in cells
  --columns periods|products   What columns such as "Demand 2025" and "Demand 2026" are
  --add-up                Lines for the same place add up
  --assignment            Without supply and demand, each place counts 1
  --decimal point|comma   How to read text such as 1.800
  --detour N              Multiplies distances that come from coordinates
  --scenarios             Solve the table of scenarios as well
  --solver-model          Solve the model that Excel's Solver stored, in place of a table
  --answer CODE           An answer that a question has offered. It may be repeated.
  --save-reading FILE     Write down what was read from where, in a new file
  --reading FILE          Read just what such a file says
  --explain               Show the readings that were considered, and why one was taken
How to solve:
  --method M     matrix-minimum (default), north-west, row-minimum, column-minimum, vogel, optimal
  --maximize     The figures are profits
  --minimize     They are costs, whatever their heading
More constraints (each implies the optimum):
  --limits R   --minimums R   --hubs   --no-hubs   --fixed-costs R   --route-charges R   --single-source
  --time-limit SECONDS
Output (by default a readable table):
  --json   --out FILE (a new .xlsx or .csv)   --language en|de

Exit status: 0 a plan, 1 infeasible, 2 a question or bad input, 3 a fault in MatrixMin.`,
    badUsage: (cause: string) => `${cause}\nSee matrixmin --help.`,
    unknownCommand: (command: string) => `${quote(command)} is not a command.`,
    badValue: (flag: string, value: string) => `${quote(value)} is not a valid value for --${flag}.`,
    cannotRead: (file: string, cause: string) => `${file} could not be read (${cause}).`,
    cannotWrite: (file: string, cause: string) => `${file} could not be written (${cause}).`,
    exists: (file: string) => `${file} exists already. Choose a new name: nothing is overwritten.`,
    outKind: "--out takes a name that ends in .xlsx or .csv.",
    useFlags: (flags: string[]) => `Use ${flags.join(" or ")}.`,
    written: (file: string) => `Written to ${file}.`,
    serving: (url: string) => `The playground is at ${url}\nPress Ctrl+C to stop.`,
    cannotServe: (port: number, cause: string) => `Port ${port} cannot be used (${cause}). Choose another with --port.`,
    noFile: "Name a file to solve.",
    notBoth: (a: string, b: string) => `--${a} and --${b} contradict each other.`,
    badUse: (word: string, roles: readonly string[]) =>
      `${quote(word)} is not a valid value for --use. Give a heading or a range, then =, then one of: ${roles.join(", ")}, nothing.`,
  };
}
