import { study } from "../../bench/study.js";
import { scenarioMessagesFor } from "../../src/messages/scenarios.ts";
import { button, explore, solve, until } from "../support/browser.js";
import { csvOf } from "../support/files.js";
import { m } from "../support/sheets.js";
import { useSite } from "../support/site.js";

const site = useSite();

/** A study as four lists, in which coordinates stand in for the costs. */
function sheetsOf(size) {
  const { points, atPlaces } = study(size);
  const name = (place) => `${place < 5 ? "Plant" : place < 5 + size.depots ? "Depot" : "Shop"} ${place + 1}`;
  const located = (place) => [
    name(place),
    ...[47 + points[place][1] / 111, 4 + points[place][0] / 71].map((degrees) => Number(degrees.toFixed(4))),
  ];
  const rowsOf = (layers, rowOf) =>
    layers.flatMap(({ product, at, values }) =>
      at.map((place, k) => rowOf(place, values[k], `Product ${"ABCDE"[product]}`, k)),
    );
  return {
    Plants: [
      ["Plant", "Latitude", "Longitude", "Product", "Supply"],
      ...rowsOf(atPlaces.supply, (place, units, product) => [...located(place), product, units]),
    ],
    Depots: [
      ["Depot", "Latitude", "Longitude", "Throughput", "Fixed cost"],
      ...rowsOf(atPlaces.throughput, (place, units, _, k) => [
        ...located(place),
        units,
        atPlaces["fixed-cost"][0].values[k],
      ]),
    ],
    Customers: [
      ["Customer", "Latitude", "Longitude", "Product", "Demand"],
      ...rowsOf(atPlaces.demand, (place, units, product) => [...located(place), product, units]),
    ],
    Settings: [
      ["Setting", "Value"],
      ["Rate per km", 0.1],
    ],
  };
}

async function opened(size) {
  const page = await site.openPlayground();
  const files = Object.entries(sheetsOf(size)).map(([name, rows]) => ({
    name: `${name}.csv`,
    mimeType: "text/csv",
    buffer: Buffer.from(csvOf(rows)),
  }));
  await page.locator("#file").setInputFiles(files);
  await until(page, 'Boolean(univerAPI.getActiveWorkbook().getSheetByName("Customers"))');
  await page
    .getByText(/Customers!/)
    .first()
    .waitFor();
  await page.locator(".solve-bar [role=progressbar]").waitFor({ state: "detached" });
  return page;
}

test("30 depots, 2,000 customers and 5 products go from CSV files to a plan and its map, with progress and Stop", async () => {
  const page = await opened({ depots: 30, customers: 2000, products: 5, seed: 1 });
  page.setDefaultTimeout(90_000);
  await page.locator(".solve-bar .grow").click();
  await page.getByText(/^Best so far: [\d,.]+, within [\d.]+% of the optimum/).waitFor();
  await button(page, m.pane.stop).dispatchEvent("click");
  await page.locator("#plan-view").getByText('"Plan"').waitFor();
  await page.getByText(/^The search ended before the proof.*More time may close the gap/).waitFor();
  await page.locator(".solve-bar [role=progressbar]").waitFor({ state: "detached" });

  await solve(page, "Plan 2");
  await page.locator("#plan-view").getByText(m.plan.optimalDesign).waitFor();
  await page.locator(".map-surface").waitFor();
  expect(page.errors).toEqual([]);
}, 240_000);

test("a second Worker shares the numbers of sites, and ends with the comparison", async () => {
  const page = await site.openPane({ sheets: sheetsOf({ depots: 8, customers: 60, products: 2, seed: 2 }) });
  await page.evaluate('Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }), 0');
  await solve(page);
  await explore(page, m.pane.scenarios);
  const [helper] = await Promise.all([
    page.waitForEvent("worker"),
    button(page, scenarioMessagesFor(m).counts).click(),
  ]);
  await Promise.all([helper.waitForEvent("close"), page.locator(".results strong").first().waitFor()]);
  const [base, ...totals] = (await page.locator(".results strong").allInnerTexts()).map((text) =>
    Number(text.replaceAll(",", "")),
  );
  expect(Math.min(...totals.filter(Number.isFinite))).toBe(base);
  expect(page.errors).toEqual([]);
});
