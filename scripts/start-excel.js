// Serves the add-in over HTTPS and sideloads it into desktop Excel.
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { serveSite } from "../dist/node/cli/server.js";
import { DEFAULT_BASE } from "./manifest.js";
import { CERTIFICATES, HAS_DESKTOP_EXCEL, runTool, SETTINGS } from "./microsoft-tools.js";
import { ROOT } from "./sources.js";

const certificate = (name) => readFileSync(join(homedir(), ".office-addin-dev-certs", name));

try {
  console.log(
    "Excel needs HTTPS. Your system may now ask you to trust a certificate for localhost, valid for 30 days.",
  );
  await runTool(`${CERTIFICATES} install`);
  const tls = { cert: certificate("localhost.crt"), key: certificate("localhost.key") };
  const { url } = await serveSite(join(ROOT, "dist/site"), Number(new URL(DEFAULT_BASE).port), tls);
  console.log(`The add-in is served at ${url}. Press Ctrl+C to stop, and run "npm run stop:excel" to remove it.`);
  if (HAS_DESKTOP_EXCEL) await runTool(`${SETTINGS} sideload manifest.xml desktop --app excel`);
  else
    console.log(
      "There is no desktop Excel on this system. Upload manifest.xml in Excel on the web: see docs/install.md.",
    );
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
