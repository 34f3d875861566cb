import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { button, until } from "../support/browser.js";
import { openDialog, openMap } from "../support/maps.js";
import { textOf, useSite } from "../support/site.js";
import { SMALL_MAP } from "../support/small-map.js";

const site = useSite();
const viewport = { width: 320, height: 700 };
const details = async (page) => (await page.locator(".map-details").innerText()).replace("\n", ": ");
const transform = (page) => page.locator(".map-surface").evaluate(({ __zoom: { k, x, y } }) => ({ k, x, y }));
const picture = (page) => page.evaluate('host.sheet("Plan").shapes.map(({ image }) => image)');

async function violations(page) {
  await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  return (await page.evaluate("axe.run()")).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

describe("the look-up", () => {
  const rows = [
    ["Kunde", "Land"],
    ["Muenchen", "DE"],
    ["=Xyzzy", "DE"],
    ["Linz", "Österreich"],
  ];

  test("writes a sheet of places from whole columns, and the pane stays with the user's table", async () => {
    const page = await site.openPane({ sheets: { Kunden: rows }, selection: "A:B", language: "de-DE" });
    await button(page, "Koordinaten nachschlagen").click();
    expect(await textOf(page, "enthält Koordinaten")).toBe(
      "Das Blatt „Orte“ enthält Koordinaten für 2 von 3 Orten. Bitte prüfen Sie den ersten: Er ist markiert.",
    );
    expect((await page.evaluate('host.rows("Orte")')).map((row) => row.slice(0, 5))).toEqual([
      ["Ort", "Gefundene Stadt", "Land", "Breitengrad", "Längengrad"],
      ["=Xyzzy", "", "", "", ""],
      ["Muenchen", "Munich, Bayern", "Deutschland", 48.137, 11.575],
      ["Linz", "Linz, Oberösterreich", "Österreich", 48.306, 14.286],
    ]);
    expect(await violations(page)).toEqual([]);
    expect([await page.locator(".address").count(), await page.evaluate('host.rows("Kunden")')]).toEqual([0, rows]);
  });

  test("writes nothing without names, without a town, without its data, or when it is cancelled", async () => {
    const page = await site.openPane({ sheets: { Sheet1: [[1, "Xyzzy", "Kassel"]] } });
    async function lookUp(address) {
      await page.evaluate(`host.select("${address}")`);
      await button(page, "Look up coordinates").click();
    }
    await lookUp("A1");
    await page.getByText(/^Select cells with town names first/).waitFor();
    await lookUp("B1");
    await page.getByText("No town was found in Sheet1!B1.").waitFor();
    await page.route("**/towns.json", (route) => route.fulfill({ status: 404 }));
    await lookUp("C1");
    await page.getByText("The list of towns could not be loaded.").waitFor();
    await page.route("**/towns.json", () => undefined);
    await lookUp("C1");
    await button(page, "Cancel").click();
    await page.getByText("Cancelled.").waitFor();
    expect(await page.evaluate("host.names()")).toEqual(["Sheet1"]);
  });
});

test("the keyboard goes from place to place, zooms and pans", async () => {
  const page = await openMap(site, SMALL_MAP, { viewport });
  await page.keyboard.press("Tab");
  expect(await details(page)).toBe("Hamburg: Open. Supplies 3 places with 150.");
  for (const key of ["PageDown", "PageDown", "PageDown"]) await page.keyboard.press(key);
  expect(await details(page)).toBe("Wien: Gets 45 from München. Short by 15.");
  const whole = await transform(page);
  await page.keyboard.press("ArrowRight");
  expect((await transform(page)).x).toBeCloseTo(whole.x - 60);
  await page.keyboard.press("+");
  expect((await transform(page)).k).toBeGreaterThan(whole.k);
  await page.keyboard.press("0");
  expect(await transform(page)).toEqual(whole);
  expect(await textOf(page, "Not on the map")).toBe("Not on the map, for lack of coordinates: Atlantis.");
});

test("the mouse gets details and drags, and the wheel zooms only once the map is clicked", async () => {
  const points = [[0, 0], [0, 8], [0, -8], [8, 0], [-8, 0], [4, 4], [-4, -4], null];
  const page = await openMap(site, { ...SMALL_MAP, isPlane: true, points }, { viewport });
  const { x, y, width, height } = await page.locator(".map-surface").boundingBox();
  const [across, down] = [x + width / 2, y + height / 2];
  await page.mouse.move(across, down);
  expect(await details(page)).toMatch(/^Hamburg: /);
  await page.mouse.move(across + 50, down);
  await page.getByText("Hamburg → Berlin").waitFor();

  const whole = await transform(page);
  await page.mouse.wheel(0, -100);
  await page.locator(".map-hint").waitFor();
  await page.mouse.down();
  await page.mouse.move(across + 80, down);
  await page.mouse.up();
  expect(await transform(page)).toEqual({ k: whole.k, x: expect.closeTo(whole.x + 30), y: expect.closeTo(whole.y) });
  await page.mouse.wheel(0, -100);
  await until(page, `document.querySelector(".map-surface").__zoom.k > ${whole.k}`);
  expect(page.requests.filter((request) => request.url().endsWith("countries.json"))).toEqual([]);
});

test("the plan's sheet gets a picture, and another view of it on request", async () => {
  const page = await openMap(site, SMALL_MAP, { viewport });
  const [first] = await picture(page);
  const png = Buffer.from(first, "base64");
  expect([png.readUInt32BE(16), png.length > 20_000]).toEqual([1360, true]);
  await button(page, "Zoom in").click();
  await button(page, "Put this view on the sheet").click();
  await page.getByText("This view is now").waitFor();
  expect(await picture(page)).toEqual([expect.not.stringContaining(first)]);
  await page.evaluate('host.sheet("Plan").isProtected = true');
  await button(page, "Put this view on the sheet").click();
  await page.getByText("The map could not be put on the sheet.").waitFor();
});

test("20,000 customers reach the dialog, where the table finds each, and the dialog ends with its plan", async () => {
  const names = Array.from({ length: 20_001 }, (_, k) => `Kunde ${k}`);
  const points = names.map((_, k) => [6 + (k % 150) / 20, 47 + Math.floor(k / 150) / 20]);
  const flows = names.slice(1).map((_, k) => [0, k + 1, k + 1, 0]);
  const page = await openMap(site, { ...SMALL_MAP, names, points, flows, open: [true], short: [] }, { language: "de" });
  const dialog = await openDialog(site, page, "Groß öffnen");
  expect(await textOf(dialog, "geöffnet")).toBe("1 von 1 Standort geöffnet, 20.000 Kunden");
  await dialog.getByLabel("Ort suchen").fill("kunde 12345");
  await button(dialog, "Kunde 12345").focus();
  expect(await details(dialog)).toBe("Kunde 12345: Erhält 12.345 aus Kunde 0.");
  expect([await violations(dialog), dialog.errors]).toEqual([[], []]);

  await button(page, "Groß öffnen").click();
  await page.getByText("Die große Karte ist schon geöffnet.").waitFor();
  await page.evaluate("hideMap()");
  await until(page, "!host.dialogs.shown");
});

test("a dialog that the user declines is told of, and one that they close can be opened again", async () => {
  const page = await openMap(site, SMALL_MAP);
  await page.evaluate("host.dialogs.refusal = 12009");
  await button(page, "Open large").click();
  await page.getByText("Excel did not open the large map").waitFor();
  await page.evaluate("host.dialogs.refusal = undefined");
  for (let round = 0; round < 2; round++) {
    await button(page, "Open large").click();
    await until(page, "Boolean(host.dialogs.shown)");
    await page.evaluate("host.dialogs.dismiss()");
  }
  expect([await page.locator(".notice").count(), page.errors]).toEqual([0, []]);
});

test("a host without such dialogs gets an overlay, which Escape closes", async () => {
  const page = await openMap(site, SMALL_MAP, { host: { dialogLevel: "1.1" }, viewport });
  await button(page, "Open large").click();
  await page.getByRole("dialog").getByRole("cell", { name: "Closed." }).waitFor();
  await button(page, "Close").press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  expect(await page.evaluate("document.activeElement.textContent")).toBe("Open large");
});

test.each([
  ["light", { colorScheme: "light" }, [251, 250, 247]],
  ["dark", { colorScheme: "dark", language: "de" }, [48, 48, 48]],
  ["high contrast", { colorScheme: "dark", forcedColors: "active" }, [0, 0, 0]],
])("the land takes its theme's colour, axe-core finds nothing, and all fits the pane: %s", async (_, options, land) => {
  const page = await openMap(site, SMALL_MAP, { viewport, ...options });
  await page.locator(".fold button").click();
  const colorAt = (x, y) =>
    `document.querySelector("canvas").getContext("2d").getImageData(${x}, ${y}, 1, 1).data.slice(0, 3).join()`;
  // The North Sea is in the corner.
  await until(page, `${colorAt(5, 5)} !== "${land}"`);
  expect(await page.evaluate(colorAt(150, 200))).toBe(land.join());
  expect(await violations(page)).toEqual([]);
  expect(await page.getByRole("tabpanel").evaluate((panel) => panel.scrollWidth)).toBe(320);
});

test("the playground's download holds the pictures of its sheets, even large ones", async () => {
  const page = await site.openPlayground();
  const png = Buffer.concat([readFileSync("assets/icon-64.png"), Buffer.alloc(400_000)]);
  const source = `data:image/png;base64,${png.toString("base64")}`;
  await page.evaluate(`univerAPI.getActiveWorkbook().getActiveSheet().insertImage("${source}", 7, 2)`);
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("#download").click()]);
  const parts = unzipSync(readFileSync(await download.path()));
  const media = Object.keys(parts).filter((name) => name.startsWith("xl/media/"));
  expect(media.map((name) => png.equals(parts[name]))).toEqual([true]);
  expect(strFromU8(parts["xl/drawings/drawing1.xml"])).toMatch(/<xdr:col>7<.*<xdr:row>2</);
});
