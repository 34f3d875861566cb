// npm run build [-- --base-url https://example.com/matrixmin --namespace PLAN]
// Writes dist/node (the library and the command), dist/site (the add-in and the playground) and dist/manifest.xml.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { parseArgs, promisify } from "node:util";
import webpack from "webpack";
import configs from "../webpack.config.js";
import { writeGeodata } from "./geodata.js";
import { helpPage } from "./help-page.js";
import { checkedBase, DEFAULT_BASE, manifestFor } from "./manifest.js";
import { fingerprint, ROOT, STAMP } from "./sources.js";

process.chdir(ROOT);
const { values } = parseArgs({ options: { "base-url": { type: "string" }, namespace: { type: "string" } } });
const base = checkedBase(values["base-url"] ?? DEFAULT_BASE);
const manifest = manifestFor(readFileSync("manifest.xml", "utf8"), base, values.namespace);
const sources = fingerprint();
for (const path of ["dist", STAMP]) rmSync(path, { recursive: true, force: true });

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.node.json"], { stdio: "inherit" });
chmodSync("dist/node/cli/main.js", 0o755);
const stats = await promisify(webpack)(configs);
if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
if (stats.hasErrors()) process.exit(1);

const { LANGUAGES, messagesFor } = await import("../dist/node/messages/index.js");
const { ARGUMENTS, FORMULA_NAMES, metadata } = await import("../dist/node/functions/metadata.js");
for (const language of LANGUAGES) {
  const [m, suffix] = [messagesFor({ language }), language === "en" ? "" : `.${language}`];
  writeFileSync(
    `dist/site/functions${suffix}.json`,
    JSON.stringify(metadata(m, `${base}/help${suffix}.html`), null, 2),
  );
  writeFileSync(`dist/site/help${suffix}.html`, helpPage(m, language, FORMULA_NAMES, ARGUMENTS));
}
writeGeodata("dist/site");
cpSync("assets", "dist/site/assets", { recursive: true });
for (const path of ["dist/manifest.xml", "dist/site/manifest.xml"]) writeFileSync(path, manifest);

mkdirSync(dirname(STAMP), { recursive: true });
if (Object.keys(values).length === 0) writeFileSync(STAMP, sources);
console.error(`Built dist/ for ${base}`);
