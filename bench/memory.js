// Each figure comes from a process of its own, since the peak of a process never falls.
import { execFileSync } from "node:child_process";
import { solve } from "matrixmin";
import { distances, randomStream } from "./instances.js";
import { printTable } from "./measure.js";

function peakBeyondInput(size, method, maximize) {
  // A small solve first, so that the compiler's own memory is not counted.
  solve(distances(300, 300)(randomStream(1)), { method, maximize });
  const problem = distances(size, size)(randomStream(1));
  for (let route = 0; maximize && route < problem.costs.length; route++) problem.costs[route] *= -1;
  const before = process.memoryUsage.rss();
  solve(problem, { method, maximize });
  return 1024 * process.resourceUsage().maxRSS - before;
}

export function benchMemory() {
  const rows = [1000, 2000, 5000].map((size) => {
    const matrix = 8 * size * size;
    const cells = [["matrix-minimum"], ["optimal"], ["optimal", "maximize"]].map((args) => {
      const bytes = Number(execFileSync(process.execPath, [import.meta.filename, String(size), ...args]));
      return `${(bytes / 1e6).toFixed(0)} MB (${(bytes / matrix).toFixed(2)})`;
    });
    return [`${size}²`, `${matrix / 1e6} MB`, ...cells];
  });
  printTable(
    "Peak memory beyond the input, and in copies of the matrix",
    ["Size", "The matrix", "Matrix minimum", "Optimum", "Optimum, maximising"],
    rows,
  );
}

if (process.argv[1] === import.meta.filename)
  console.log(String(peakBeyondInput(Number(process.argv[2]), process.argv[3], Boolean(process.argv[4]))));
