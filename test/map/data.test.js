import fc from "fast-check";
import { box, intersect } from "../../src/cells/area.ts";
import { solveReading } from "../../src/planner/solve.ts";
import { styledCells } from "../../src/report/content.ts";
import { mapOf } from "../../src/report/map.ts";
import { cornerFor } from "../../src/report/picture-corner.ts";
import { planSheet } from "../../src/report/plan-sheet.ts";
import { changed, EXAMPLE } from "../support/cells.js";
import { m, read } from "../support/sheets.js";

async function solutionOf(rows, figures = {}) {
  const solution = await solveReading(read(rows), { method: "optimal" }, true, m);
  const lists = Object.entries(figures).map(([role, values]) => [role, Float64Array.from(values)]);
  return {
    ...solution,
    problem: { ...solution.problem, atPlaces: { ...solution.problem.atPlaces, ...Object.fromEntries(lists) } },
  };
}

const RISING = [1, 2, 3, 4, 5, 6, 7, 8];

test("there is a map only where a place has both of its coordinates", async () => {
  const nowhere = RISING.map(() => NaN);
  for (const figures of [{}, { latitude: RISING }, { x: RISING, y: nowhere }])
    expect(mapOf(await solutionOf(EXAMPLE, figures))).toBeUndefined();
  expect(mapOf(await solutionOf(EXAMPLE, { x: RISING, y: RISING })).isPlane).toBe(true);
});

test("the map holds the whole plan, and survives JSON", async () => {
  const latitude = RISING.map((k) => 50 + k).with(1, NaN);
  const solution = await solutionOf(changed(EXAMPLE, { F2: 0 }), { longitude: RISING, latitude });
  const map = mapOf(solution);
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  expect(map).toMatchObject({ isPlane: false, open: [false, true, true, true] });
  expect(map.points.slice(0, 3)).toEqual([[1, 51], null, [3, 53]]);
  expect([2, 3].map((k) => sum(map.flows.map((flow) => flow[k])))).toEqual([34, solution.plan.total]);
  expect(sum(map.short.slice(4))).toBe(10);
  expect(JSON.parse(JSON.stringify(map))).toEqual(map);
});

test("a picture hides neither a cell of the plan nor its chart", async () => {
  const sizes = fc.tuple(fc.integer({ min: 2, max: 30 }), fc.integer({ min: 2, max: 30 }));
  async function holds([sources, destinations]) {
    const line = (name, cell, last) => [name, ...Array.from({ length: destinations }, (_, j) => cell(j)), last];
    const rows = [
      line(null, (j) => `Customer ${j}`, "Supply"),
      ...Array.from({ length: sources }, (_, i) => line(`Plant ${i}`, (j) => 1 + ((7 * i + 3 * j) % 11), 40)),
      line("Demand", () => 13, null),
    ];
    const sheet = planSheet(await solutionOf(rows), {}, m);
    const { row, column } = cornerFor(sheet, 420);
    const covered = box(row, column, 28, 12);
    const hidden = [...styledCells(sheet)].flatMap(([i, cells]) =>
      [...cells.keys()].filter((j) => intersect(covered, box(i, j))),
    );
    expect([hidden, intersect(covered, sheet.chart.place)]).toEqual([[], undefined]);
  }
  await fc.assert(fc.asyncProperty(sizes, holds), { seed: 3, numRuns: 15 });
});
