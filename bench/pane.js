// The built pane in Chromium. The test host shares the pane's thread, so its own work is in every figure.
import { solve } from "matrixmin";
import { findChromium, HOW_TO_GET_IT } from "../scripts/chromium.js";
import { startSite } from "../test/support/browser.js";
import { largeProblem, textbookRows } from "../test/support/cells.js";
import { checkTotal, median, ms, printTable, times } from "./measure.js";

/** In the page: the least that any add-in must do, in chunks that fit Excel's limit. */
async function merelyRead(size) {
  const start = performance.now();
  await Excel.run(async (context) => {
    for (let top = 0; top < size; top += 50) {
      await context.sync(
        context.workbook.worksheets
          .getItem("Sheet1")
          .getRangeByIndexes(top, 0, Math.min(50, size - top), size)
          .load("values"),
      );
    }
  });
  return performance.now() - start;
}

/** In the page. */
async function clickSolve() {
  let [tick, longest] = [performance.now(), 0];
  const start = tick;
  document.querySelector(".solve-bar .grow").click();
  while (!document.querySelector(".total strong")) {
    await new Promise((resolve) => setTimeout(resolve, 5));
    [longest, tick] = [Math.max(longest, performance.now() - tick), performance.now()];
  }
  const total = Number(document.querySelector(".total strong").textContent.replaceAll(",", ""));
  return { time: tick - start, longest, total, written: window.host.cellsWritten };
}

export async function benchPane() {
  if (!findChromium()) return console.log(`\nThe pane was not measured. ${HOW_TO_GET_IT}`);
  const site = await startSite();
  const rows = [];
  for (const size of [500, 1000]) {
    const problem = largeProblem(size, size);
    const runs = [];
    while (runs.length < 3) {
      const page = await site.openPane({});
      await page.evaluate(
        `host.sheets[0].fill(JSON.parse(${JSON.stringify(JSON.stringify(textbookRows(problem)))})); host.select("A:AMZ")`,
      );
      await page.locator(".address").waitFor();
      runs.push({ reading: await page.evaluate(merelyRead, size + 2), ...(await page.evaluate(clickSolve)) });
      checkTotal("The pane", runs.at(-1).total, solve(problem, { method: "optimal" }).total);
      await site.closePages();
    }
    const [time, reading, written] = ["time", "reading", "written"].map((key) => median(runs.map((run) => run[key])));
    rows.push([
      `${size}²`,
      ms(time),
      ms(reading),
      times(time / reading),
      ms(Math.max(...runs.map(({ longest }) => longest))),
      ms(written),
    ]);
  }
  await site.close();
  printTable(
    "The pane on the test host, in ms",
    ["Size", "Solve to finished sheet", "Merely reading", "Of the reading", "Longest block", "Cells written"],
    rows,
  );
}
