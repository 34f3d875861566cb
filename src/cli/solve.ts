import { commandMessagesFor } from "../messages/command.ts";
import { existsSync } from "node:fs";
import { readFile, rm, stat, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { UserError, type Choice, type Remark } from "../cells/user-error.ts";
import { cellSourceOf } from "../files/cell-source.ts";
import type { OpenedFile } from "../files/file-sheet.ts";
import { checkFileSize, joinFiles, openFile } from "../files/open.ts";
import { toCsv } from "../files/write-csv.ts";
import type { Messages } from "../messages/index.ts";
import { describeProblem, samplesOf } from "../planner/describe.ts";
import type { Settings } from "../planner/engines/engine.ts";
import { parseMethod } from "../planner/methods.ts";
import { solveReading } from "../planner/solve.ts";
import type { Reading } from "../reader/read.ts";
import type { SheetContent } from "../report/content.ts";
import { findings } from "../report/findings.ts";
import type { ModelSolution } from "../report/model-sheet.ts";
import { planSheet } from "../report/plan-sheet.ts";
import type { Solution } from "../report/solution.ts";
import { formatsAt } from "../workbook/gather.ts";
import type { CellSource } from "../workbook/workbook.ts";
import { badValue, causeOf, parseFlags, SOLVE_FLAGS, type Parsed } from "./arguments.ts";
import { withFlags } from "./answers.ts";
import { findProblem } from "./find-problem.ts";
import { planFields } from "./json-report.ts";
import type { ScenarioReport } from "./scenarios.ts";
import { printable, textReport } from "./text-report.ts";

async function load(path: string, m: Messages): Promise<OpenedFile & { name: string }> {
  const unreadable = (error: unknown): never => {
    throw new UserError(commandMessagesFor(m).cannotRead(path, causeOf(error)));
  };
  checkFileSize(path, (await stat(path).catch(unreadable)).size, m);
  const name = basename(path);
  return { name, ...(await openFile(await readFile(path).catch(unreadable), name, m)) };
}

/** A CSV file has room for the last sheet only. */
async function save(path: string, sheets: readonly SheetContent[], m: Messages): Promise<void> {
  const xlsx = /\.xlsx$/i.test(path) ? await import("../files/write-xlsx.ts") : undefined;
  const data = xlsx
    ? new Uint8Array(await (await xlsx.toXlsx(sheets.map((content) => xlsx.outputOf(content)))).arrayBuffer())
    : toCsv(sheets[sheets.length - 1]);
  await writeFile(path, data, { flag: "wx" }).catch(async (error: unknown) => {
    if (causeOf(error) === "ENOSPC") await rm(path, { force: true });
    throw new UserError(commandMessagesFor(m).cannotWrite(path, causeOf(error)));
  });
}

/** The flags that say neither what to read nor what problem to make of it. */
const NEUTRAL_FLAGS = ["solver-model", "sheet", "time-limit", "json", "out", "language", "decimal"];

async function solveFile(
  file: OpenedFile,
  source: CellSource,
  flags: Parsed<typeof SOLVE_FLAGS>["values"],
  settings: Settings,
  m: Messages,
): Promise<(Solution | ModelSolution) & { readonly compared?: ScenarioReport }> {
  const read = (left: readonly Choice[]): Promise<Reading> => findProblem(file, source, flags, m, left);
  const solve = (reading: Reading): Promise<Solution> => solveReading(reading, settings, true, m);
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
    const reading = (await findProblem(file, source, flags, m, settled, (input) =>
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

/** A result in each of its forms. */
interface Report {
  readonly remarks: readonly Remark[];
  readonly sheet: () => SheetContent | Promise<SheetContent>;
  readonly fields: () => object;
  readonly text: () => string;
}

const planReport = (solution: Solution, source: CellSource | undefined, m: Messages): Report => ({
  remarks: [...findings(solution, m), ...solution.remarks],
  sheet: async () => planSheet(solution, source ? await formatsAt(source, samplesOf(solution)) : {}, m),
  fields: () => planFields(solution),
  text: () => textReport(solution, describeProblem(solution.problem, m), m),
});

async function modelReport(solution: ModelSolution, m: Messages): Promise<Report> {
  const [{ modelFields, modelText }, { modelSheet }] = await Promise.all([
    import("./model-report.ts"),
    import("../report/model-sheet.ts"),
  ]);
  const { network, remarks } = solution;
  const fields = (): object => modelFields(solution);
  if (network) return { ...planReport({ ...network, remarks }, undefined, m), fields };
  return { remarks, fields, sheet: () => modelSheet(solution, m), text: () => modelText(solution, m) };
}

/** Returns the exit status. */
export async function solveCommand(args: string[], m: Messages): Promise<number> {
  const words = commandMessagesFor(m);
  const { values: flags, positionals } = parseFlags(args, SOLVE_FLAGS, m);
  const { out, "time-limit": seconds } = flags;
  if (positionals.length === 0) throw new UserError(words.badUsage(words.noFile));
  if (out !== undefined && !/\.(?:xlsx|csv)$/i.test(out)) throw new UserError(words.outKind);
  if (out !== undefined && existsSync(out)) throw new UserError(words.exists(out));
  if (seconds !== undefined && !(Number(seconds) > 0)) throw badValue("time-limit", seconds, m);
  const settings: Settings = {
    method: flags.method === undefined ? undefined : parseMethod(flags.method, m),
    maximize: flags.maximize,
    singleSource: flags["single-source"],
    timeLimit: seconds === undefined ? undefined : Number(seconds),
  };

  const files = [];
  for (const path of positionals) files.push(await load(path, m));
  const file = joinFiles(files);
  const source = cellSourceOf(file, m);
  const said = (remark: Remark): string => withFlags(remark, file.sheets.length > 1, m);
  const result = await solveFile(file, source, flags, settings, m).catch((error: unknown) => {
    throw error instanceof UserError
      ? new UserError(said(error.complaint), { infeasible: error.complaint.infeasible })
      : error;
  });

  const report = "program" in result ? await modelReport(result, m) : planReport(result, source, m);
  const { compared } = result;
  const messages = [...report.remarks.map(said), ...file.warnings];
  for (const text of messages) console.error(printable(text));
  if (out !== undefined) await save(out, [await report.sheet(), ...(compared ? [compared.sheet] : [])], m);
  if (flags.json) console.log(JSON.stringify({ ...report.fields(), ...compared?.fields, messages }, null, 2));
  else console.log(out === undefined ? [report.text(), compared?.text ?? []].flat().join("\n\n") : words.written(out));
  return "plan" in result && result.plan.status === "infeasible" ? 1 : 0;
}
