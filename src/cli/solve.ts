import { commandMessagesFor } from "../messages/command.ts";
import { existsSync } from "node:fs";
import { readFile, rm, stat, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { UserError, type Remark } from "../cells/user-error.ts";
import { cellSourceOf } from "../files/cell-source.ts";
import type { OpenedFile } from "../files/file-sheet.ts";
import { checkFileSize, joinFiles, openFile } from "../files/open.ts";
import { toCsv } from "../files/write-csv.ts";
import type { Messages } from "../messages/index.ts";
import { describeProblem, samplesOf } from "../planner/describe.ts";
import type { Settings } from "../planner/engines/engine.ts";
import { parseMethod } from "../planner/methods.ts";
import type { SheetContent } from "../report/content.ts";
import { findings } from "../report/findings.ts";
import type { ModelSolution } from "../report/model-sheet.ts";
import { planSheet } from "../report/plan-sheet.ts";
import type { Solution } from "../report/solution.ts";
import { formatsAt } from "../workbook/gather.ts";
import type { CellSource } from "../workbook/workbook.ts";
import { badValue, causeOf, parseFlags, SOLVE_FLAGS, type SolveFlags } from "./arguments.ts";
import { findingsIn, questionFields, questionText, withFlags, type Call } from "./answers.ts";
import { planFields } from "./json-report.ts";
import { explanation, loadReading, saveReading } from "./readings.ts";
import { solveFile } from "./solve-file.ts";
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

const printJson = (fields: object): void => console.log(JSON.stringify(fields, null, 2));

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

function checkFlags(flags: SolveFlags, paths: readonly string[], m: Messages): void {
  const [words, { out, "time-limit": seconds }] = [commandMessagesFor(m), flags];
  if (paths.length === 0) throw new UserError(words.badUsage(words.noFile));
  if (out !== undefined && !/\.(?:xlsx|csv)$/i.test(out)) throw new UserError(words.outKind);
  for (const path of [out, flags["save-reading"]])
    if (path !== undefined && existsSync(path)) throw new UserError(words.exists(path));
  if (seconds !== undefined && !(Number(seconds) > 0)) throw badValue("time-limit", seconds, m);
}

async function solveAndPrint(file: OpenedFile, flags: SolveFlags, call: Call, m: Messages): Promise<number> {
  const { out, "time-limit": seconds, "save-reading": kept } = flags;
  const stated = flags.reading === undefined ? undefined : await loadReading(flags.reading, file, flags, m);
  const settings: Settings = {
    method: flags.method === undefined ? undefined : parseMethod(flags.method, m),
    maximize: flags.maximize ?? (flags.minimize ? false : stated?.maximize),
    singleSource: flags["single-source"] ?? stated?.singleSource,
    timeLimit: seconds === undefined ? undefined : Number(seconds),
  };
  const source = cellSourceOf(file, m);
  const result = await solveFile(file, source, flags, settings, stated, m);
  const table = "program" in result ? undefined : result;
  if (flags.explain) console.error(printable(explanation(table?.candidates, stated !== undefined, m)));
  if (kept !== undefined)
    await saveReading(kept, table?.reading && { ...table.reading, singleSource: settings.singleSource }, m);

  const report = "program" in result ? await modelReport(result, m) : planReport(result, source, m);
  const { compared } = result;
  const messages = [...report.remarks.map((remark) => withFlags(remark, call, m)), ...file.warnings];
  for (const text of messages) console.error(printable(text));
  if (out !== undefined) await save(out, [await report.sheet(), ...(compared ? [compared.sheet] : [])], m);
  if (flags.json)
    printJson({ ...report.fields(), ...compared?.fields, findings: findingsIn(report.remarks), messages });
  else if (out !== undefined) console.log(commandMessagesFor(m).written(out));
  else console.log([report.text(), compared?.text ?? []].flat().join("\n\n"));
  return "plan" in result && result.plan.status === "infeasible" ? 1 : 0;
}

/** Returns the exit status. */
export async function solveCommand(args: string[], m: Messages): Promise<number> {
  let call: Call = { flags: {}, withSheets: false };
  try {
    const { values: flags, positionals } = parseFlags(args, SOLVE_FLAGS, m);
    checkFlags(flags, positionals, m);
    const files = [];
    for (const path of positionals) files.push(await load(path, m));
    const file = joinFiles(files);
    call = { flags, withSheets: file.sheets.length > 1 };
    return await solveAndPrint(file, flags, call, m);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const { complaint } = error;
    if ("explain" in call.flags && complaint.candidates)
      console.error(printable(explanation(complaint.candidates, false, m)));
    if (args.includes("--json") && !complaint.infeasible) printJson(questionFields(complaint, call));
    throw new UserError(questionText(complaint, call, m), { infeasible: complaint.infeasible });
  }
}
