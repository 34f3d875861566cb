import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const ROOT = join("src", "reader");
const importsOf = (file) =>
  [...readFileSync(file, "utf8").matchAll(/from "(\.[^"]+)"/g)]
    .map(([, path]) => join(dirname(file), path))
    .filter((path) => path.startsWith(ROOT));
const files = readdirSync(ROOT, { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => join(ROOT, name));

/** All that a file imports, directly or not. */
function reachedFrom(file) {
  const reached = new Set(importsOf(file));
  for (const one of reached) for (const next of importsOf(one)) reached.add(next);
  return reached;
}

test("the reader has no circle of imports", () => {
  expect(files.filter((file) => reachedFrom(file).has(file))).toEqual([]);
});

test("the builder cannot reach what guesses", () => {
  const reached = [...reachedFrom(join(ROOT, "build", "build.ts"))];
  expect(reached.length).toBeGreaterThan(10);
  expect(reached.filter((file) => /propose|checks|blocks|tables/.test(file))).toEqual([]);
});
