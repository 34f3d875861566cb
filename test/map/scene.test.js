import fc from "fast-check";
import { mapMessagesFor } from "../../src/messages/map.ts";
import { HUE_COUNT } from "../../src/taskpane/map/colors.ts";
import { detailsOf, summaryOf } from "../../src/taskpane/map/describe.ts";
import { frameOf, itemAt, wholeView } from "../../src/taskpane/map/frame.ts";
import { sceneOf } from "../../src/taskpane/map/scene.ts";
import { SMALL_MAP } from "../support/small-map.js";

// Jest cannot load the package's ES module, so it gets the same code as CommonJS.
jest.mock("d3-geo", () => {
  const options = { entryPoints: ["d3-geo"], bundle: true, format: "cjs", write: false };
  const module = { exports: {} };
  new Function("module", jest.requireActual("esbuild").buildSync(options).outputFiles[0].text)(module);
  return module.exports;
});

const t = mapMessagesFor({ language: "en" });
const named = (scene, name) => scene.places.find((place) => place.name === name);
const whole = (scene) => frameOf(scene, wholeView(scene, 300, 240));

/** Only customers, at these points. */
const scattered = (points, isPlane) => ({ isPlane, names: points.map(String), points, open: [], short: [], flows: [] });

test("each place is told in words, with the deliveries of one pair added up", () => {
  const scene = sceneOf(SMALL_MAP);
  expect(summaryOf(scene, t)).toBe("2 of 3 sites open, 5 customers");
  expect(scene.places.map((place) => `${place.name}: ${detailsOf(place, scene, t)}`)).toEqual([
    "Hamburg: Open. Supplies 3 places with 150.",
    "München: Open. Supplies 3 places with 75.",
    "Leipzig: Closed.",
    "Wien: Gets 45 from München. Short by 15.",
    "Berlin: Gets 80 from Hamburg.",
    "Köln: Gets 60 from Hamburg.",
    "Kassel: Gets 25 from München, 10 from Hamburg.",
    "Atlantis: Gets 5 from München.",
  ]);
  expect(detailsOf(scene.flows[0], scene, t)).toBe("Quantity 80, cost 830.");
});

test("a customer has the colour of the site that sends it the most, and a flow a width by its quantity", () => {
  const scene = sceneOf(SMALL_MAP);
  expect(["Hamburg", "Berlin", "München", "Kassel", "Leipzig"].map((name) => named(scene, name).hue)).toEqual([
    0,
    0,
    1,
    1,
    undefined,
  ]);
  const { lines } = whole(scene);
  expect(lines.map(({ width }) => (80 * width) / lines[0].width)).toEqual(
    [80, 60, 45, 25, 10].map((one) => expect.closeTo(one)),
  );
});

test("a place that could pass goods on, but only gets some, is no closed site", () => {
  expect(named(sceneOf({ ...SMALL_MAP, open: [true, true, false, false] }), "Berlin").kind).toBe("customer");
});

test("neighbours differ in colour, although there are more sites than colours", () => {
  const points = Array.from({ length: 5 * HUE_COUNT }, (_, k) => [(k * 7) % (5 * HUE_COUNT), 0]);
  const { places } = sceneOf({ ...scattered(points, true), open: points.map(() => true) });
  const hues = places.toSorted((a, b) => a.at[0] - b.at[0]).map(({ hue }) => hue);
  expect(hues.filter((hue, k) => hue === hues[k + 1])).toEqual([]);
});

test("the whole view holds every place, with north or Y upwards", () => {
  const degrees = fc.tuple(fc.integer({ min: -180, max: 180 }), fc.integer({ min: -90, max: 90 }));
  const holds = (points, isPlane) => {
    const { marks } = whole(sceneOf(scattered(points, isPlane)));
    expect(marks.filter(({ x, y }) => x > 0 && x < 300 && y > 0 && y < 240).length).toBe(points.length);
    const heights = marks.toSorted((a, b) => a.place.name.split(",")[1] - b.place.name.split(",")[1]).map(({ y }) => y);
    expect(heights.filter((y, k) => y < heights[k + 1] - 1e-6)).toEqual([]);
  };
  fc.assert(fc.property(fc.array(degrees, { minLength: 1 }), fc.boolean(), holds), { seed: 11 });
});

test("places on both sides of the date line stay neighbours", () => {
  const { marks } = whole(
    sceneOf(
      scattered(
        [
          [174.8, -36.8],
          [178.4, -18.1],
          [-171.8, -13.8],
        ],
        false,
      ),
    ),
  );
  expect(marks.map(({ x }) => x)).toEqual(marks.map(({ x }) => x).toSorted((a, b) => a - b));
});

test("places all around the globe get the familiar map of the world", () => {
  const points = [-118, -88, 5, 121, 151].map((longitude) => [longitude, 30]);
  const across = whole(sceneOf(scattered(points, false))).marks.map(({ x }) => x);
  expect(across).toEqual(across.toSorted((a, b) => a - b));
});

test("the pointer finds a place before a flow, and nothing in between", () => {
  const frame = whole(sceneOf(SMALL_MAP));
  const [{ flow, from, to }] = frame.lines;
  const middle = [0, 1].map((axis) => (from[axis] + to[axis]) / 2);
  expect([from, to, middle, [1, 1]].map((point) => itemAt(frame, point))).toEqual([
    flow.from,
    flow.to,
    flow,
    undefined,
  ]);
});

test("with thousands of customers, all are drawn, and of the flows the largest", () => {
  const points = Array.from({ length: 5001 }, (_, k) => [k % 70, Math.floor(k / 70)]);
  const flows = points.slice(1).map((_, k) => [0, k + 1, k + 1, 0]);
  const { marks, lines, isThinned } = whole(sceneOf({ ...scattered(points, true), open: [true], flows }));
  expect([marks.length, isThinned, lines.at(-1).flow.quantity]).toEqual([5001, true, 5001 - lines.length]);
});
