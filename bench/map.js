// The map with 100 sites and 20,000 customers, and the look-up of 20,000 names.
import { readFileSync } from "node:fs";
import { findChromium } from "../scripts/chromium.js";
import { button, startSite } from "../test/support/browser.js";
import { openDialog, openMap } from "../test/support/maps.js";

const [SITES, CUSTOMERS, MOVES] = [100, 20_000, 120];

/** The largest towns of nine countries, each served by the nearest site. */
function europe() {
  const { regions } = JSON.parse(readFileSync("dist/site/towns.json", "utf8"));
  const towns = Object.entries(regions)
    .filter(([region]) => /^(?:DE|FR|IT|PL|NL|BE|AT|CH|CZ)\./.test(region))
    .flatMap(([, entries]) => Array.from({ length: entries.length / 4 }, (_, k) => entries.slice(4 * k, 4 * k + 4)))
    .sort((a, b) => b[3] - a[3])
    .slice(0, SITES + CUSTOMERS);
  const names = towns.map(([all]) => all.split("|")[0]);
  const points = towns.map(([, latitude, longitude]) => [longitude / 1000, latitude / 1000]);
  const flows = points.slice(SITES).map(([x, y], k) => {
    const distances = points.slice(0, SITES).map((site) => Math.hypot(site[0] - x, site[1] - y));
    return [distances.indexOf(Math.min(...distances)), SITES + k, towns[SITES + k][3], 0];
  });
  const map = { isPlane: false, maximize: false, names, points, open: new Array(SITES).fill(true), short: [], flows };
  return { names, map };
}

/** The time that `work` takes, and the gaps between the page's frames meanwhile. */
async function report(label, page, work) {
  await page.evaluate(() => {
    const times = (window.frameTimes = []);
    const note = (time) => window.frameTimes === times && times.push(time) && requestAnimationFrame(note);
    requestAnimationFrame(note);
  });
  const start = performance.now();
  await work();
  const took = performance.now() - start;
  const times = await page.evaluate("frameTimes");
  const gaps = times.slice(1).map((time, k) => time - times[k]);
  gaps.sort((a, b) => a - b);
  const [median, high, longest] = [0.5, 0.95, 1].map((share) => gaps[Math.floor(share * (gaps.length - 1))].toFixed(0));
  console.log(`${label}: ${took.toFixed(0)} ms; frames: median ${median}, 95% ${high}, longest ${longest} ms`);
}

async function exercise(label, page) {
  const { x, y, width, height } = await page.locator(".map-surface").boundingBox();
  const circle = async () => {
    for (let k = 0; k < MOVES; k++)
      await page.mouse.move(x + width * (0.5 + 0.2 * Math.sin(k / 10)), y + height * (0.5 + 0.2 * Math.cos(k / 10)));
  };
  await page.waitForTimeout(1500);
  await report(`${label}, pointing`, page, circle);
  await page.mouse.down();
  await report(`${label}, dragging`, page, circle);
  await page.mouse.up();
  await report(`${label}, painting afresh`, page, async () => {
    await page.keyboard.press("0");
    await page.waitForTimeout(600);
  });
  await report(`${label}, wheel`, page, async () => {
    for (let k = 0; k < MOVES; k++) await page.mouse.wheel(0, k < MOVES / 2 ? -8 : 8);
  });
}

export async function benchMap() {
  if (!findChromium()) return;
  console.log("\n## The map and the look-up\n");
  const { names, map } = europe();
  const site = await startSite();
  try {
    const pane = await openMap(site, map, { viewport: { width: 320, height: 600 } });
    await exercise("Pane", pane);
    await pane.evaluate(`window.again = JSON.parse(${JSON.stringify(JSON.stringify(map))}), 0`);
    await report("Pane, from a new plan to its picture on the sheet", pane, async () => {
      await pane.evaluate('host.sheet("Plan").shapes = [], showMap(again, "en")');
      await pane.waitForFunction('host.sheet("Plan").shapes.length > 0');
    });
    await exercise("Dialog", await openDialog(site, pane, "Open large"));
    await site.closePages();

    for (const count of [20, CUSTOMERS]) {
      const rows = names.slice(0, count).map((name) => [name]);
      const page = await site.openPane({ sheets: { Sheet1: rows }, selection: "A:A" });
      await report(`Look-up of ${count} names`, page, async () => {
        await button(page, "Look up coordinates").click();
        await page.getByText("has coordinates for").waitFor({ timeout: 60_000 });
      });
    }
  } finally {
    await site.close();
  }
}
