import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "..");
/** Holds the fingerprint of the sources that dist/ was built from with the default options. */
export const STAMP = join(ROOT, ".cache/built");

const FOLDERS = ["src", "assets", "scripts"];
const FILES = ["manifest.xml", "package-lock.json", "webpack.config.js", "tsconfig.json", "tsconfig.node.json"];

export function fingerprint() {
  const inFolders = FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(folder, file)),
  );
  const hash = createHash("sha256");
  for (const file of [...FILES, ...inFolders].sort()) {
    if (statSync(join(ROOT, file), { throwIfNoEntry: false })?.isFile())
      hash.update(file).update(readFileSync(join(ROOT, file)));
  }
  return hash.digest("hex");
}
