// The reader alone, and the pane following the selection in a large workbook.
import { gridOf } from "../dist/node/cells/grid.js";
import { messagesFor } from "../dist/node/messages/index.js";
import { readProblem } from "../dist/node/reader/read.js";
import { findChromium } from "../scripts/chromium.js";
import { startSite } from "../test/support/browser.js";
import { largeProblem, textbookRows } from "../test/support/cells.js";
import { COMPANY } from "../test/support/company.js";
import { best, checkTotal, median, ms, printTable, times } from "./measure.js";

const m = messagesFor({ language: "en" });

/** Routes, plants and customers on three sheets. */
function asLists({ costs, supply, demand }) {
  const routes = Array.from(costs, (cost, k) => [
    `Depot ${Math.floor(k / demand.length)}`,
    `Customer ${k % demand.length}`,
    cost,
  ]);
  const places = (kind, heading, figures) => [
    [kind, heading],
    ...Array.from(figures, (units, k) => [`${kind} ${k}`, units]),
  ];
  return {
    Routes: [["From", "To", "Cost"], ...routes],
    Plants: places("Depot", "Supply", supply),
    Customers: places("Customer", "Demand", demand),
  };
}

async function timeToRead(sheets, routes) {
  const grids = Object.entries(sheets).map(([name, rows]) => gridOf(rows, name));
  const regions = grids.map((grid) => ({ grid, area: grid.area, standing: "home" }));
  const { result, time } = await best(10, () => readProblem({ regions }, m));
  checkTotal("The reader's count of routes", result.problem.onRoutes.cost.length, routes);
  return time;
}

/** In the page: moves the selection, and waits until the pane shows the problem. */
async function followSelection() {
  let [tick, longest] = [performance.now(), 0];
  const [start, before] = [tick, window.host.cellsRead];
  window.host.select("B3", "Routes");
  while (!document.querySelector(".fields")) {
    await new Promise((resolve) => setTimeout(resolve, 5));
    [longest, tick] = [Math.max(longest, performance.now() - tick), performance.now()];
  }
  return { time: tick - start, longest, cells: window.host.cellsRead - before };
}

async function benchFollowing() {
  const site = await startSite();
  const runs = [];
  while (runs.length < 3) {
    const page = await site.openPane({ sheets: { Empty: [], ...COMPANY } });
    await page.evaluate(() => {
      const header = ["Order", "Article", ...Array.from({ length: 18 }, (_, j) => `Week ${j + 1}`)];
      const rows = Array.from({ length: 5000 }, (_, i) =>
        header.map((_, j) => (j === 1 ? `Article ${i % 97}` : (i * 31 + j) % 1000)),
      );
      for (let k = 0; k < 26; k++) window.host.addSheet(`Sales ${k}`).fill([header, ...rows]);
    });
    runs.push(await page.evaluate(followSelection));
    await site.closePages();
  }
  await site.close();
  const longest = Math.max(...runs.map((run) => run.longest));
  printTable(
    "Following the selection among 30 sheets of 2.6 million cells, in ms",
    ["Until the pane shows it", "Longest block", "Cells read"],
    [[ms(median(runs.map(({ time }) => time))), ms(longest), ms(runs[0].cells)]],
  );
}

export async function benchReading() {
  const table = await timeToRead({ Data: textbookRows(largeProblem(1000, 1000)) }, 1e6);
  const short = await timeToRead(asLists(largeProblem(100, 1000)), 1e5);
  const long = await timeToRead(asLists(largeProblem(1000, 1000)), 1e6);
  printTable(
    "From cells to the problem, in ms",
    ["Table of 1000²", "List of 100,000 routes", "List of 1,000,000", "Of the shorter list"],
    [[ms(table), ms(short), ms(long), times(long / short)]],
  );
  if (findChromium()) await benchFollowing();
}
