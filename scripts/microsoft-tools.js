// Microsoft's two tools are fetched only when they are used: they bring hundreds of packages that nothing else needs.
import { spawn } from "node:child_process";
import { ROOT } from "./sources.js";

export const CERTIFICATES = "npx --yes office-addin-dev-certs@3.0.0";
export const SETTINGS = "npx --yes office-addin-dev-settings@4.0.0";
export const HAS_DESKTOP_EXCEL = ["win32", "darwin"].includes(process.platform);

/** Runs a command. The tools exit with 0 even when they fail, and only print "Error: …". */
export function runTool(command) {
  const tool = spawn(command, { cwd: ROOT, shell: true, stdio: ["inherit", "inherit", "pipe"] });
  let said = "";
  tool.stderr.on("data", (text) => {
    said += text;
    process.stderr.write(text);
  });
  return new Promise((resolve, reject) => {
    tool.once("error", reject);
    tool.once("close", (status) =>
      status === 0 && !said.includes("Error: ") ? resolve() : reject(new Error(`This failed: ${command}`)),
    );
  });
}
