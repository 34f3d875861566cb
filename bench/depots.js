// Depots between plants and customers. Each of our figures comes from a process of its own.
import loadHighs from "highs";
import { solveChain } from "matrixmin";
import { above, geometricMean, inOwnProcess, ms, printTable, times } from "./measure.js";
import { study, tightProgram } from "./study.js";

/** In seconds, for both. */
const LIMIT = 60;
const GAP = 1e-4;

/** With `isWarm`, a small study of another seed first loads HiGHS and warms the compiler. */
async function runHere(size, isWarm) {
  if (isWarm) await solveChain(study({ depots: 20, customers: 300, products: 3, seed: 100 }));
  const [chain, seen] = [{ ...study(size), singleSource: size.singleSource }, []];
  const [start, used] = [performance.now(), process.cpuUsage()];
  const onPlan = ({ total }) => seen.push({ total, time: performance.now() - start });
  const { status, total, bound } = await solveChain(chain, { timeLimit: LIMIT, onPlan });
  const [time, { user, system }] = [performance.now() - start, process.cpuUsage(used)];
  const near = seen.find((plan) => plan.total <= 1.01 * total)?.time ?? time;
  return { isProven: status === "optimal", total, bound, time, cpu: (user + system) / 1000, near };
}

/** Reading the program is not timed, and nor is what HiGHS takes beyond its limit. */
function runHighs(highs, size) {
  return highs.withModel({ format: "lp", data: tightProgram(study(size)) }, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: GAP, time_limit: LIMIT });
    const start = performance.now();
    const isDone = model.run().modelStatus === highs.constants.modelStatus.optimal;
    return { isDone, time: Math.min(performance.now() - start, 1000 * LIMIT), total: model.getObjectiveValue() };
  });
}

const nameOf = ({ depots, customers, products, periods, singleSource }) =>
  [depots, customers.toLocaleString("en"), products].join(" × ") +
  (periods ? `, ${periods} months with stock` : "") +
  (singleSource ? ", one depot each" : "");

async function benchAgainstHighs() {
  const sizes = [
    [30, 500, 5],
    [30, 1000, 3],
    [40, 1500, 2],
    [50, 2000, 1],
  ].map(([depots, customers, products], k) => ({ depots, customers, products, seed: 11 + k }));
  const [rows, ratios] = [[], [[], []]];
  for (const size of sizes) {
    const [warm, cold] = [true, false].map((isWarm) => inOwnProcess(import.meta.filename, size, isWarm));
    const peer = runHighs(await loadHighs(), size);
    if (!warm.isProven || warm.total > peer.total * (1 + 1e-9) || (peer.isDone && warm.total < peer.total * (1 - GAP)))
      throw new Error(`HiGHS gives ${peer.total}, but MatrixMin ${warm.total}.`);
    [warm, cold].forEach(({ time }, k) => ratios[k].push(peer.time / time));
    const reached = peer.isDone
      ? "within 0.01%"
      : peer.total <= warm.total * (1 + 1e-9)
        ? "no dearer"
        : Number.isFinite(peer.total)
          ? `${above(peer.total, warm.total)} dearer`
          : "none";
    rows.push([
      nameOf(size),
      ms(warm.time),
      ms(cold.time),
      ms(peer.time),
      reached,
      ...ratios.map((all) => times(all.at(-1))),
    ]);
  }
  printTable(
    "Depots × customers × products, in ms: our proof, and HiGHS's gap of 0.01%",
    ["Size", "MatrixMin", "As a first solve", "HiGHS", "Its plan", "Faster by", "As a first solve"],
    [...rows, ["Geometric mean", "", "", "", "", ...ratios.map((all) => times(geometricMean(all)))]],
  );
}

function benchLarge() {
  const company = { depots: 30, customers: 2000, products: 5, seed: 21 };
  const sizes = [
    company,
    { ...company, singleSource: true },
    { ...company, periods: 12 },
    { plants: 8, depots: 100, customers: 5000, products: 10, seed: 22 },
  ];
  const rows = sizes.map((size) => {
    const { isProven, total, bound, time, cpu, near, megabytes } = inOwnProcess(import.meta.filename, size, false);
    return [nameOf(size), ms(near), ms(time), ms(cpu), megabytes, isProven ? "proven" : above(total, bound)];
  });
  printTable(
    "A company's size, as a first solve, in ms",
    ["Size", "A plan within 1%", "Whole run", "Processor time", "Peak MB", "Gap"],
    rows,
  );
}

export async function benchDepots() {
  await benchAgainstHighs();
  benchLarge();
}

if (process.argv[1] === import.meta.filename)
  console.log(JSON.stringify(await runHere(...JSON.parse(process.argv[2]))));
