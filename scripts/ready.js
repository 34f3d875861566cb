// Installs and builds whatever is missing or out of date. It may use nothing but Node itself.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fingerprint, ROOT, STAMP } from "./sources.js";

process.chdir(ROOT);
// `npm pack --json` and others read the standard output.
const quiet = { stdio: ["ignore", 2, 2] };

function isInstalled() {
  const packages = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {});
  const installed = packages("node_modules/.package-lock.json");
  const wanted = Object.entries(packages("package-lock.json")).filter(
    ([path, { optional }]) => path !== "" && !optional,
  );
  return wanted.every(([path, { version }]) => installed[path]?.version === version);
}

// As `prepare` it runs inside an install, which has just done this.
if (process.env.npm_lifecycle_event !== "prepare" && !isInstalled())
  execSync("npm ci --include=dev --ignore-scripts", quiet);
if (!existsSync("dist") || !existsSync(STAMP) || readFileSync(STAMP, "utf8") !== fingerprint()) {
  console.error("Building MatrixMin, which takes about half a minute.");
  execFileSync(process.execPath, ["scripts/build.js"], quiet);
}
