// What is solved: a table, with or without its scenarios, or the model that Solver stored.
import { UserError, type Choice } from "../cells/user-error.ts";
import type { OpenedFile } from "../files/file-sheet.ts";
import type { Messages } from "../messages/index.ts";
import type { Settings } from "../planner/engines/engine.ts";
import { solveReading } from "../planner/solve.ts";
import type { Input } from "../reader/input.ts";
import { readProblem } from "../reader/read.ts";
import type { ReadProblem } from "../reader/result.ts";
import { forSaving } from "../reader/stated/stated.ts";
import type { ModelSolution } from "../report/model-sheet.ts";
import type { Solution } from "../report/solution.ts";
import type { CellSource } from "../workbook/workbook.ts";
import type { SolveFlags } from "./arguments.ts";
import { findProblem } from "./find-problem.ts";
import type { ScenarioReport } from "./scenarios.ts";

/** The flags that say neither what to read nor what problem to make of it. */
const NEUTRAL_FLAGS = [
  "solver-model",
  "sheet",
  "time-limit",
  "json",
  "out",
  "language",
  "decimal",
  "explain",
  "save-reading",
];

export async function solveFile(
  file: OpenedFile,
  source: CellSource,
  flags: SolveFlags,
  settings: Settings,
  stated: Input["reading"],
  m: Messages,
): Promise<(Solution | ModelSolution) & { readonly compared?: ScenarioReport }> {
  function readInput(input: Input): ReadProblem {
    const found = readProblem(input, m);
    const { reading } = found;
    return reading && "save-reading" in flags ? { ...found, reading: forSaving(input, reading, m) } : found;
  }
  const read = (choices: readonly Choice[]): Promise<ReadProblem> =>
    findProblem(file, source, flags, m, { choices, reading: stated }, readInput);
  const solve = (reading: ReadProblem): Promise<Solution> => solveReading(reading, settings, true, m);
  /** The scenarios are read with the choices that a stored model has settled, and before the base takes its time. */
  async function withScenarios(
    settled: readonly Choice[],
    solveBase: () => Promise<Solution | ModelSolution>,
  ): ReturnType<typeof solveFile> {
    if (!flags.scenarios) return solveBase();
    const [{ readScenarios }, { scenarioReport }] = await Promise.all([
      import("../planner/compare.ts"),
      import("./scenarios.ts"),
    ]);
    const reading = (await findProblem(file, source, flags, m, { choices: settled, reading: stated }, (input) =>
      readScenarios("table", input, m),
    )) as ReturnType<typeof readScenarios>;
    const base = await solveBase();
    if ("program" in base) throw new UserError((await import("../messages/model.ts")).modelMessagesFor(m).noScenarios);
    return { ...base, compared: await scenarioReport(reading, settings, m) };
  }
  if (!file.withModel && !flags["solver-model"]) return withScenarios([], async () => solve(await read([])));

  const { modelsIn, readBeside, solveBeside, solveStored } = await import("../planner/beside.ts");
  const book = (await file.withModel?.()) ?? { sheets: [], names: [] };
  const job = { book, sheet: flags.sheet, timeLimit: settings.timeLimit };
  const others = Object.keys(flags).filter(
    (flag) => !NEUTRAL_FLAGS.includes(flag) && !(flag === "method" && settings.method === "optimal"),
  );
  if (flags["solver-model"]) {
    if (others.length > 0)
      throw new UserError((await import("../messages/model.ts")).modelMessagesFor(m).notWith(others[0]));
    return solveStored(job, m);
  }
  const models = await modelsIn(job, m);
  const { reading, choices } = await readBeside(models, read);
  const isPlain = others.every((flag) => flag === "scenarios");
  return withScenarios(choices, () => solveBeside(models, reading, { ...job, isPlain, solve }, m));
}
