import { execFileSync } from "node:child_process";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The result of `work`, and its best time of several runs in milliseconds. Every contestant is timed this way. */
export async function best(runs, work) {
  let [result, time] = [undefined, Infinity];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    result = await work();
    time = Math.min(time, performance.now() - start);
  }
  return { result, time };
}

export const ms = (time) =>
  time === undefined ? "–" : time.toLocaleString("en", { maximumFractionDigits: time < 100 ? 1 : 0 });
export const times = (ratio) => (Number.isFinite(ratio) && ratio > 0 ? `${ratio.toFixed(ratio < 10 ? 2 : 1)}×` : "–");

/** Prints a Markdown table, so that it can go into docs/speed.md as it is. */
export function printTable(title, header, rows) {
  console.log(`\n## ${title}\n`);
  for (const row of [header, header.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
}

export function checkTotal(who, total, expected) {
  if (Math.abs(total - expected) > 1e-9 * Math.abs(expected))
    throw new Error(`${who} gives ${total}, but MatrixMin ${expected}.`);
}

export const above = (total, base) => `${((100 * (total - base)) / base).toFixed(2)}%`;

/** What a script prints as JSON when it gets these arguments as JSON, and its peak memory. */
export function inOwnProcess(script, ...given) {
  const args = ["--import", new URL("peak.js", import.meta.url).href, script, JSON.stringify(given)];
  const [result, peak] = String(execFileSync(process.execPath, args)).split("\f");
  return { ...JSON.parse(result), megabytes: Math.round((1024 * Number(peak)) / 1e6) };
}
