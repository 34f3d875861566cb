// Other solvers. Each returns { total, time } with its best time, or undefined if it is not installed.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const folder = mkdtempSync(join(tmpdir(), "matrixmin-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const here = (name) => join(import.meta.dirname, "peers", name);
const works = (command, ...args) => spawnSync(command, args, { stdio: "ignore" }).status === 0;

const lemonPath = join(folder, "lemon");
const hasLemon = works("g++", "-O3", "-march=native", "-o", lemonPath, here("lemon.cpp"));
const python = ["python3", "/usr/bin/python3"].find((command) => works(command, "-c", "import ot"));
const hasCbc = works("cbc", "-quit");

export const MISSING = [
  ...(hasLemon ? [] : ["LEMON (Debian: g++ liblemon-dev)"]),
  ...(python ? [] : ["POT (Debian: python3-pot)"]),
  ...(hasCbc ? [] : ["CBC (Debian: coinor-cbc)"]),
];

function native(command, args, parts, runs) {
  const file = join(folder, "problem");
  writeFileSync(file, Buffer.concat(parts.map((part) => Buffer.from(Float64Array.from(part).buffer))));
  // One thread each, like MatrixMin.
  const output = execFileSync(command, [...args, file, String(runs)], {
    encoding: "utf8",
    env: { ...process.env, OMP_NUM_THREADS: "1" },
  });
  const lines = output
    .trim()
    .split("\n")
    .map((line) => line.split(" ").map(Number));
  return { total: lines[0][0], time: Math.min(...lines.map(([, time]) => time)) };
}

/** The routes must be sorted by their start. */
export const lemonNetwork = ({ supply, demand, from, to, costs }, runs) =>
  hasLemon
    ? native(
        lemonPath,
        [],
        [[supply.length, costs.length], supply.map((units, k) => units - demand[k]), from, to, costs],
        runs,
      )
    : undefined;

export function lemon({ supply, demand, costs }, runs) {
  const zeros = (margin) => margin.map(() => 0);
  const [from, to] = [
    costs.map((_, k) => Math.floor(k / demand.length)),
    costs.map((_, k) => supply.length + (k % demand.length)),
  ];
  return lemonNetwork(
    { supply: [...supply, ...zeros(demand)], demand: [...zeros(supply), ...demand], from, to, costs },
    runs,
  );
}

export const pot = ({ supply, demand, costs }, runs) =>
  python && native(python, [here("pot.py")], [[supply.length, demand.length], supply, demand, costs], runs);

export function linearProgram({ supply, demand, costs }) {
  const sum = (names) => names.join("\n + ");
  return [
    `Minimize\n obj: ${sum(Array.from(costs, (cost, k) => `${cost} x${k}`))}\nSubject To`,
    ...supply.map((units, i) => ` s${i}: ${sum(demand.map((_, j) => `x${i * demand.length + j}`))} = ${units}`),
    ...demand.map((units, j) => ` d${j}: ${sum(supply.map((_, i) => `x${i * demand.length + j}`))} = ${units}`),
    "End\n",
  ].join("\n");
}

/** The time is CBC's own figure for solving, without reading the file. */
export function cbc(problem) {
  if (!hasCbc) return undefined;
  writeFileSync(join(folder, "problem.lp"), linearProgram(problem));
  const [, total, seconds] = /Optimal objective (\S+) - .* time ([\d.]+)/.exec(
    execFileSync("cbc", [join(folder, "problem.lp"), "solve"], { encoding: "utf8" }),
  );
  return { total: Number(total), time: 1000 * seconds };
}
