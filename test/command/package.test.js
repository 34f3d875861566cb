import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { EXAMPLE } from "../support/cells.js";
import { workbookOf } from "../support/files.js";

// The packed files, outside the checkout, beside nothing but the declared dependencies. No registry is asked.
const folder = mkdtempSync(join(tmpdir(), "matrixmin-"));
const installed = join(folder, "node_modules/matrixmin");
const { bin, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });

beforeAll(() => {
  const [{ filename }] = JSON.parse(
    execFileSync("npm", ["pack", "--json", "--ignore-scripts", "--offline", "--pack-destination", folder], {
      encoding: "utf8",
    }),
  );
  mkdirSync(installed, { recursive: true });
  execFileSync("tar", ["-xzf", join(folder, filename), "-C", installed, "--strip-components=1"]);
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(resolve("node_modules", name), join(folder, "node_modules", name));
  }
});
afterAll(() => rmSync(folder, { recursive: true }));

test("nothing that is bundled for the browser alone is a dependency", () => {
  expect(Object.keys(dependencies).filter((name) => /react|fluent|univer|comlink|office|d3/.test(name))).toEqual([]);
});

test("the library is imported by its name, with its types", () => {
  const use = `import { solve, solveDesign } from "matrixmin";
    const problem = { costs: [[2, null], [3, 4]], supply: [1, 1], demand: [1, 1] };
    console.log(solve(problem, { method: "optimal" }).total, (await solveDesign({ ...problem, fixedCosts: [1, 1] })).total);`;
  expect(node("--input-type=module", "-e", use)).toBe("6 8\n");
  writeFileSync(join(folder, "use.mts"), `${use}\n// @ts-expect-error\nsolve(problem, { method: "quick" });`);
  expect(
    node(
      resolve("node_modules/typescript/bin/tsc"),
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "use.mts",
    ),
  ).toBe("");
});

test("the command solves a workbook and writes one", () => {
  writeFileSync(join(folder, "week.xlsx"), workbookOf({ Week: EXAMPLE }));
  expect(
    JSON.parse(node(join(installed, bin.matrixmin), "solve", "week.xlsx", "--json", "--out", "plan.xlsx")).total,
  ).toBe(113);
});

test("the command serves the playground and the add-in", async () => {
  const server = spawn(process.execPath, [join(installed, bin.matrixmin), "serve", "--port", "0"]);
  try {
    const [url] = /http:\/\/localhost:\d+\//.exec(await once(server.stdout, "data"));
    const pages = await Promise.all([url, `${url}taskpane.html`].map(async (address) => (await fetch(address)).text()));
    expect(pages).toEqual([expect.stringContaining("playground.js"), expect.stringContaining("office.js")]);
  } finally {
    server.kill();
  }
});
