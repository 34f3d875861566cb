import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** The built command, in a fresh folder for each test. */
export function useCommand() {
  let folder;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), "matrixmin-"))));
  afterEach(() => rmSync(folder, { recursive: true }));

  const pathOf = (name) => join(folder, name);
  const save = (name, content) => (writeFileSync(pathOf(name), content), name);
  const run = (...args) =>
    spawnSync(process.execPath, [resolve("dist/node/cli/main.js"), ...args], {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
  const solve = (name, content, ...args) => run("solve", save(name, content), ...args);
  return { pathOf, save, run, solve, planOf: (...given) => JSON.parse(solve(...given, "--json").stdout) };
}
