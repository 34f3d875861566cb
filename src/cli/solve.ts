import { existsSync } from "node:fs";
import { readFile, rm, stat, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { UserError } from "../cells/user-error.ts";
import { cellSourceOf, type OpenedFile } from "../files/file-sheet.ts";
import { checkFileSize, openFile } from "../files/open.ts";
import { toCsv } from "../files/write-csv.ts";
import type { Messages } from "../messages/index.ts";
import { describeTable, samplesOf } from "../planner/describe.ts";
import { parseMethod } from "../planner/methods.ts";
import { solveTable, type Settings } from "../planner/solve-table.ts";
import type { SheetContent } from "../report/content.ts";
import { findings } from "../report/findings.ts";
import { planSheet } from "../report/plan-sheet.ts";
import { formatsAt } from "../workbook/gather.ts";
import { badValue, causeOf, parseFlags, SOLVE_FLAGS } from "./arguments.ts";
import { findTable } from "./find-table.ts";
import { jsonReport } from "./json-report.ts";
import { printable, textReport } from "./text-report.ts";

async function load(path: string, m: Messages): Promise<OpenedFile> {
  const unreadable = (error: unknown): never => {
    throw new UserError(m.command.cannotRead(path, causeOf(error)));
  };
  checkFileSize(path, (await stat(path).catch(unreadable)).size, m);
  return openFile(await readFile(path).catch(unreadable), basename(path), m);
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
  if (positionals.length !== 1) throw new UserError(m.command.badUsage(m.command.oneFile));
  if (out !== undefined && !/\.(?:xlsx|csv)$/i.test(out)) throw new UserError(m.command.outKind);
  if (out !== undefined && existsSync(out)) throw new UserError(m.command.exists(out));
  if (seconds !== undefined && !(Number(seconds) > 0)) throw badValue("time-limit", seconds, m);
  const settings: Settings = {
    method: flags.method === undefined ? undefined : parseMethod(flags.method, m),
    maximize: flags.maximize,
    singleSource: flags["single-source"],
    timeLimit: seconds === undefined ? undefined : Number(seconds),
  };

  const file = await load(positionals[0], m);
  const source = cellSourceOf(file, m);
  const table = await findTable(file, source, flags, m);
  const solution = await solveTable(table, settings, true, m);
  const messages = [...[...findings(solution, m), ...table.remarks].map(({ text }) => text), ...file.warnings];
  for (const text of messages) console.error(printable(text));
  if (out !== undefined) await save(out, planSheet(solution, await formatsAt(source, samplesOf(table)), m), m);
  if (flags.json) console.log(jsonReport(solution, messages));
  else console.log(out === undefined ? textReport(solution, describeTable(table, m), m) : m.command.written(out));
  return solution.plan.status === "infeasible" ? 1 : 0;
}
