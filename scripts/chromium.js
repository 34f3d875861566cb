// Finds a Chromium for the tests, the benchmark and the screenshots.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];
export const HOW_TO_GET_IT =
  "The browser tests need Chromium, Chrome or Edge. Install one (Debian: apt-get install chromium; elsewhere: " +
  "npx playwright-core install chromium), or set CHROMIUM to its path.";

export function findChromium() {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [process.env.CHROMIUM, ...onPath, chromium.executablePath(), ...USUAL_PLACES].find(
    (path) => path && existsSync(path),
  );
}

export function installChromium() {
  const run = (command) => spawnSync(command, { shell: true, stdio: "inherit" });
  if (!findChromium() && process.getuid?.() === 0 && existsSync("/usr/bin/apt-get")) {
    run("apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium fonts-liberation");
  }
  if (!findChromium()) run("npx playwright-core install chromium");
  if (!findChromium()) console.error(HOW_TO_GET_IT);
}

export function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(HOW_TO_GET_IT);
  // Every name but localhost fails to resolve, so that nothing can reach past this machine.
  return chromium.launch({
    executablePath,
    args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost"],
  });
}
