// Loaded into a child process, this prints its peak memory in KB after a form feed when it ends.
import { existsSync, readFileSync } from "node:fs";

const STATUS = "/proc/self/status";

// On Linux, maxRSS starts from the peak of the parent process.
process.on("exit", () =>
  console.log(
    `\f${existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1] : process.resourceUsage().maxRSS}`,
  ),
);
