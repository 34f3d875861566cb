import { spawnSync } from "node:child_process";

/** Runs a stand-in for one of Microsoft's tools. */
function statusAfter(script) {
  const command = JSON.stringify(`node -e "${script}"`);
  const run = `import { runTool } from "./scripts/microsoft-tools.js"; await runTool(${command});`;
  return spawnSync(process.execPath, ["--input-type=module", "-e", run]).status;
}

test("a tool that prints an error has failed, even if it exits with 0", () => {
  const scripts = [
    "console.error('npm warn deprecated')",
    "console.error('Error: Unable to install')",
    "process.exit(2)",
  ];
  expect(scripts.map(statusAfter)).toEqual([0, 1, 1]);
});
