// Serves the add-in over HTTPS and sideloads it into desktop Excel.
// Microsoft's two tools are fetched only here: they bring hundreds of packages that nothing else needs.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { serveSite } from "../dist/node/cli/server.js";
import { DEFAULT_BASE } from "./manifest.js";
import { ROOT } from "./sources.js";

const npx = (command) => execSync(`npx --yes ${command}`, { cwd: ROOT, stdio: "inherit" });
const certificate = (name) => readFileSync(join(homedir(), ".office-addin-dev-certs", name));

console.log("Excel needs HTTPS. Your system may now ask you to trust a certificate for localhost, valid for 30 days.");
npx("office-addin-dev-certs@3.0.0 install");
const tls = { cert: certificate("localhost.crt"), key: certificate("localhost.key") };
const { url } = await serveSite(join(ROOT, "dist/site"), Number(new URL(DEFAULT_BASE).port), tls);
console.log(`The add-in is served at ${url}. Press Ctrl+C to stop.`);

if (process.platform === "win32" || process.platform === "darwin")
  npx("office-addin-dev-settings@4.0.0 sideload manifest.xml desktop --app excel");
else
  console.log(
    "There is no desktop Excel on this system. Upload manifest.xml in Excel on the web: see docs/install.md.",
  );
