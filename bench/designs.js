// Yes-or-no decisions. Each of our figures comes from a process of its own, in which HiGHS has not run before.
import loadHighs from "highs";
import { solveDesign } from "matrixmin";
import { randomStream } from "./instances.js";
import { above, checkTotal, geometricMean, inOwnProcess, ms, printTable, times } from "./measure.js";

/** In seconds. */
const [LONG_LIMIT, SHORT_LIMIT] = [60, 10];

const sum = (numbers) => numbers.reduce((a, b) => a + b);

/**
 * After Cornuéjols, Sridharan and Thizy (1991): places on the unit square, ten times the distance for a unit, and fixed
 * costs that grow with the root of a site's size. The sizes are then scaled to `cover` times the demand. A route's
 * charge is between half and one and a half times `charge`.
 */
function generate({ rows, columns, cover, seed, isFree = false, charge, singleSource }) {
  const random = randomStream(seed);
  const between = (low, high) => low + (high - low) * random();
  const points = (count) => Array.from({ length: count }, () => [random(), random()]);
  const [sites, customers] = [points(rows), points(columns)];
  const demand = customers.map(() => Math.round(between(5, 35)));
  const sizes = sites.map(() => between(10, 160));
  const fixedCosts = sizes.map((size) => Math.round(between(0, 90) + between(100, 110) * Math.sqrt(size)));
  const costs = new Float64Array(rows * columns).map((_, route) => {
    const [site, customer] = [sites[Math.floor(route / columns)], customers[route % columns]];
    return Math.round(1000 * Math.hypot(site[0] - customer[0], site[1] - customer[1])) / 100;
  });
  const factor = (cover * sum(demand)) / sum(sizes);
  return {
    costs,
    supply: sizes.map((size) => Math.round(size * factor)),
    demand,
    fixedCosts: isFree ? undefined : fixedCosts,
    routeCharges: charge && costs.map(() => Math.round(charge * between(0.5, 1.5))),
    singleSource,
  };
}

/** The usual tight program: each share of a customer's demand is tied to its site's switch, or to its route's. */
function tightProgram({ costs, supply, demand, fixedCosts, routeCharges }) {
  const shares = supply.map((_, i) => demand.map((_, j) => `x${i}_${j}`));
  const switchOf = (i, j) => (routeCharges ? `y${i}_${j}` : `y${i}`);
  const switches = routeCharges
    ? shares.flatMap((row, i) => row.map((_, j) => switchOf(i, j)))
    : supply.map((_, i) => switchOf(i));
  const added = (terms) => terms.join("\n + ");
  return [
    "Minimize",
    added([
      ...switches.map((y, k) => `${(routeCharges ?? fixedCosts)[k]} ${y}`),
      ...shares.flat().map((x, k) => `${costs[k] * demand[k % demand.length]} ${x}`),
    ]),
    "Subject To",
    ...demand.map((_, j) => `${added(shares.map((row) => row[j]))} = 1`),
    ...shares.map((row, i) => {
      const load = added(row.map((x, j) => `${demand[j]} ${x}`));
      return routeCharges ? `${load} <= ${supply[i]}` : `${load} - ${supply[i]} y${i} <= 0`;
    }),
    ...shares.flatMap((row, i) =>
      row.map((x, j) => `${x} - ${Math.min(1, supply[i] / demand[j])} ${switchOf(i, j)} <= 0`),
    ),
    ...(routeCharges ? [] : [`${added(supply.map((units, i) => `${units} y${i}`))} >= ${sum(demand)}`]),
    "Binary",
    ...switches,
    "End",
  ].join("\n");
}

/** Reading the program is not timed, and nor is what HiGHS takes beyond its limit. */
function runHighs(highs, kind) {
  return highs.withModel({ format: "lp", data: tightProgram(generate(kind)) }, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: LONG_LIMIT });
    const start = performance.now();
    const isProven = model.run().modelStatus === highs.constants.modelStatus.optimal;
    return { isProven, time: Math.min(performance.now() - start, 1000 * LONG_LIMIT), total: model.getObjectiveValue() };
  });
}

/** One run, after a small problem of another seed has warmed the compiler. */
async function runHere(kind, timeLimit) {
  await solveDesign(generate({ rows: 30, columns: 200, cover: 4, seed: 100 }));
  const problem = generate(kind);
  const start = performance.now();
  let first;
  const onPlan = () => (first ??= performance.now() - start);
  const { status, total, bound } = await solveDesign(problem, { timeLimit, onPlan });
  return { isProven: status === "optimal", total, bound, time: performance.now() - start, first };
}

const runOurs = (kind, timeLimit) => inOwnProcess(import.meta.filename, kind, timeLimit);
const sizeOf = ({ rows, columns }) => `${rows} × ${columns.toLocaleString("en")}`;
const gapOf = ({ isProven, total, bound }) => (isProven ? "proven" : above(total, bound));

function benchSites(highs) {
  const sizes = [
    [30, 200],
    [50, 500],
    [100, 1000],
  ];
  const kinds = sizes.flatMap(([rows, columns]) => [3, 5, 10].map((cover) => ({ rows, columns, cover })));
  const ratios = [];
  const rows = kinds.map((kind, k) => {
    const seeded = { ...kind, seed: 21 + k };
    const [own, peer] = [runOurs(seeded, LONG_LIMIT), runHighs(highs, seeded)];
    if (own.isProven && peer.isProven) checkTotal("HiGHS", peer.total, own.total);
    ratios.push(peer.time / own.time);
    const isDearer = peer.total - own.total > 1e-9 * own.total;
    const reached = peer.isProven ? "proven" : isDearer ? `${above(peer.total, own.total)} dearer` : "no dearer";
    return [sizeOf(kind), kind.cover, ms(own.time), gapOf(own), ms(peer.time), reached, times(ratios.at(-1))];
  });
  printTable(
    `Which sites to open, in ms, both stopped at ${LONG_LIMIT} s`,
    ["Size", "Supply over demand", "MatrixMin", "Its gap", "HiGHS", "Its plan", "Faster by"],
    [...rows, ["Geometric mean", "", "", "", "", "", times(geometricMean(ratios))]],
  );
}

function benchSingleSource() {
  const rows = [
    ["With fixed costs", { cover: 3, seed: 31 }],
    ["Without", { cover: 1.1, isFree: true, seed: 32 }],
  ].map(([name, kind]) => {
    const own = runOurs({ ...kind, rows: 50, columns: 1000, singleSource: true }, SHORT_LIMIT);
    return [name, kind.cover, ms(own.first), ms(own.time), gapOf(own)];
  });
  printTable(
    `One source each, 50 × 1,000, limit ${SHORT_LIMIT} s`,
    ["Problem", "Supply over demand", "First plan, ms", "Whole run, ms", "Above its bound"],
    rows,
  );
}

function benchCharges(highs) {
  const rows = [
    { cover: 1.5, charge: 30, seed: 41 },
    { cover: 1.1, charge: 300, seed: 42 },
  ].map((figures) => {
    const kind = { ...figures, rows: 50, columns: 200, isFree: true };
    const [own, peer] = [runOurs(kind, SHORT_LIMIT), runHighs(highs, kind)];
    return [
      kind.charge,
      kind.cover,
      own.total.toFixed(2),
      gapOf(own),
      peer.total.toFixed(2),
      above(peer.total, own.total),
    ];
  });
  printTable(
    "Route charges, 50 × 200",
    [
      "Mean charge",
      "Supply over demand",
      `MatrixMin, ${SHORT_LIMIT} s`,
      "Its gap",
      `HiGHS, ${LONG_LIMIT} s`,
      "HiGHS is dearer by",
    ],
    rows,
  );
}

function benchLimits() {
  const rows = [
    ["Route charges", { rows: 500, columns: 500, cover: 1.5, isFree: true, charge: 100, seed: 51 }, SHORT_LIMIT],
    ["Route charges", { rows: 50, columns: 200, cover: 1.2, isFree: true, charge: 100, seed: 52 }, 3],
    ["One source each", { rows: 100, columns: 2500, cover: 3, singleSource: true, seed: 53 }, 3],
    ["Sites", { rows: 100, columns: 20_000, cover: 3, seed: 54 }, 5],
  ].map(([name, kind, limit]) => {
    const own = runOurs(kind, limit);
    return [name, sizeOf(kind), ms(1000 * limit), ms(own.first), ms(own.time), own.megabytes, gapOf(own)];
  });
  printTable("Time limits, in ms", ["Problem", "Size", "Limit", "First plan", "Whole run", "Peak MB", "Gap"], rows);
}

export async function benchDesigns() {
  const highs = await loadHighs();
  benchSites(highs);
  benchSingleSource();
  benchCharges(highs);
  benchLimits();
}

if (process.argv[1] === import.meta.filename)
  console.log(JSON.stringify(await runHere(...JSON.parse(process.argv[2]))));
