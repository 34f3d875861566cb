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
import { solveReading } from "../planner/solve.ts";
import type { SheetContent } from "../report/content.ts";
import { findings } from "../report/findings.ts";
import { planSheet } from "../report/plan-sheet.ts";
import { formatsAt } from "../workbook/gather.ts";
import { badValue, causeOf, parseFlags, SOLVE_FLAGS } from "./arguments.ts";
import { withFlags } from "./answers.ts";
import { findProblem } from "./find-problem.ts";
import { jsonReport } from "./json-report.ts";
import { printable, textReport } from "./text-report.ts";

async function load(path: string, m: Messages): Promise<OpenedFile & { name: string }> {
  const unreadable = (error: unknown): never => {
    throw new UserError(m.command.cannotRead(path, causeOf(error)));
  };
  checkFileSize(path, (await stat(path).catch(unreadable)).size, m);
  const name = basename(path);
  return { name, ...(await openFile(await readFile(path).catch(unreadable), name, m)) };
}

async function save(path: string, content: SheetContent, m: Messages): Promise<void> {
  const xlsx = /\.xlsx$/i.test(path) ? await import("../files/write-xlsx.ts") : undefined;
  const data = xlsx
    ? new Uint8Array(await (await xlsx.toXlsx([xlsx.outputOf(content)])).arrayBuffer())
    : toCsv(content);
  await writeFile(path, data, { flag: "wx" }).catch(async (error: unknown) => {
    if (causeOf(error) === "ENOSPC") await rm(path, { force: true });
    throw new UserError(m.command.cannotWrite(path, causeOf(error)));
  });
}

/** Returns the exit status. */
export async function solveCommand(args: string[], m: Messages): Promise<number> {
  const { values: flags, positionals } = parseFlags(args, SOLVE_FLAGS, m);
  const { out, "time-limit": seconds } = flags;
  if (positionals.length === 0) throw new UserError(m.command.badUsage(m.command.noFile));
  if (out !== undefined && !/\.(?:xlsx|csv)$/i.test(out)) throw new UserError(m.command.outKind);
  if (out !== undefined && existsSync(out)) throw new UserError(m.command.exists(out));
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
  const reading = await findProblem(file, source, flags, m).catch((error: unknown) => {
    throw error instanceof UserError ? new UserError(said(error.complaint)) : error;
  });
  const solution = await solveReading(reading, settings, true, m);
  const messages = [...[...findings(solution, m), ...reading.remarks].map(said), ...file.warnings];
  for (const text of messages) console.error(printable(text));
  if (out !== undefined) await save(out, planSheet(solution, await formatsAt(source, samplesOf(reading)), m), m);
  if (flags.json) console.log(jsonReport(solution, messages));
  else
    console.log(
      out === undefined ? textReport(solution, describeProblem(reading.problem, m), m) : m.command.written(out),
    );
  return solution.plan.status === "infeasible" ? 1 : 0;
}
