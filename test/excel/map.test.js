import fc from "fast-check";
import { inPieces, joinPieces } from "../../src/excel/pieces.ts";
import { excelWorkbook } from "../../src/excel/workbook.ts";
import { sealOf } from "../../src/workbook/seal.ts";
import { startOffice } from "../support/office.js";
import { m } from "../support/sheets.js";

const workbook = excelWorkbook(m);
const task = { signal: new AbortController().signal };
const content = {
  name: "Plan",
  rows: 2,
  blocks: [{ top: 1, left: 0, rows: [["Total", 111]] }],
  styles: [],
  widths: [20, 10],
};
const picture = { png: "iVBORw0KGgoAAAA", description: "Map", width: 400, height: 300 };

async function withPicture(options) {
  const host = await startOffice(options);
  await workbook.addSheet(content, task);
  host.sheet("Plan").shapes.push({ Id: "own", Name: "Logo" });
  await workbook.setPicture("Plan", picture, content);
  return host;
}

test.each([
  ["1.9", "estimated", 15],
  ["1.10", "asked for", 14.5],
])("with ExcelApi %s the picture stands beside the cells, at a place that is %s", async (apiLevel, _, top) => {
  const host = await withPicture({ apiLevel });
  const { Left, ...rest } = host.sheet("Plan").shapes[1];
  expect(rest).toMatchObject({ AltTextDescription: "Map", Top: top, Width: 400, Height: 300, image: picture.png });
  expect(Left).toBeCloseTo(30 * 5.7 + 48, 0);
});

test("a new picture takes the old one's place, and a renewed sheet loses it, but the user's own stay", async () => {
  const host = await withPicture({});
  const images = () => host.sheet("Plan").shapes.map(({ Name, image }) => image ?? Name);
  await workbook.setPicture("Plan", { ...picture, png: "iVBORw0KGgoBBBB" }, content);
  expect(images()).toEqual(["Logo", "iVBORw0KGgoBBBB"]);
  expect(await workbook.renewSheet({ sheet: "Plan", seal: sealOf(content) }, content, task)).toBe(true);
  expect(images()).toEqual(["Logo"]);
});

test("a picture that Excel refuses leaves the old one, and a lost sheet is named", async () => {
  const host = await withPicture({});
  await expect(workbook.setPicture("Plan", { ...picture, png: "?" }, content)).rejects.toThrow("InvalidArgument");
  expect(host.sheet("Plan").shapes.at(-1).image).toBe(picture.png);
  await expect(workbook.setPicture("Gone", picture, content)).rejects.toThrow(m.workbook.sheetGone("Gone"));
});

test("a long message to the dialog arrives whole, in any order and through UTF-8", () => {
  const names = Array.from({ length: 40_000 }, (_, k) => `🚚ü ${k}`);
  const pieces = inPieces(JSON.stringify(names));
  expect(pieces.length).toBeGreaterThan(3);
  function arrives(order) {
    const whole = [];
    order
      .map((piece) => Buffer.from(piece).toString())
      .forEach(joinPieces((json) => whole.push(JSON.parse(json).join())));
    return whole.length === 1 && whole[0] === names.join();
  }
  fc.assert(fc.property(fc.shuffledSubarray(pieces, { minLength: pieces.length }), arrives), { seed: 5, numRuns: 5 });
});
