import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { solve } from "matrixmin";
import { largeProblem, textbookRows } from "../test/support/cells.js";
import { csvOf, workbookOf } from "../test/support/files.js";
import { best, checkTotal, ms, printTable } from "./measure.js";

const REPORT_PEAK = new URL("peak.js", import.meta.url).href;

/** The whole command, from starting Node to the printed plan. */
export async function benchFiles() {
  const folder = mkdtempSync(join(tmpdir(), "matrixmin-bench-"));
  const rows = [];
  for (const [cells, size] of [
    ["100,000", 316],
    ["1,000,000", 1000],
  ]) {
    const problem = largeProblem(size, size);
    const row = [cells];
    for (const [name, content] of Object.entries({
      "a.csv": csvOf(textbookRows(problem)),
      "a.xlsx": workbookOf({ Data: textbookRows(problem) }),
    })) {
      writeFileSync(join(folder, name), content);
      const args = [
        "--import",
        REPORT_PEAK,
        "dist/node/cli/main.js",
        "solve",
        join(folder, name),
        "--json",
        "--method",
        "optimal",
      ];
      const { result, time } = await best(2, () =>
        execFileSync(process.execPath, args, { encoding: "utf8" }).split("\f"),
      );
      checkTotal("The command", JSON.parse(result[0]).total, solve(problem, { method: "optimal" }).total);
      row.push(`${ms(time)} ms`, `${(result[1] / 1000).toFixed(0)} MB`);
    }
    rows.push(row);
  }
  rmSync(folder, { recursive: true });
  printTable("Files, through the command", ["Cells", ".csv", "Peak memory", ".xlsx", "Peak memory"], rows);
}
