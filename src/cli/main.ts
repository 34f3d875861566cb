#!/usr/bin/env node
import { commandMessagesFor } from "../messages/command.ts";
import { readFileSync } from "node:fs";
import { UserError } from "../cells/user-error.ts";
import { LANGUAGES, messagesFor, type Messages } from "../messages/index.ts";
import { badValue } from "./arguments.ts";
import { serveCommand } from "./serve.ts";
import { solveCommand } from "./solve.ts";
import { printable } from "./text-report.ts";

const [NO_PLAN, BAD_INPUT, OWN_FAULT] = [1, 2, 3];

async function run(words: string[], m: Messages): Promise<number> {
  const [command, ...args] = words;
  if (command === "--version") {
    console.log(
      (JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8")) as { version: string })
        .version,
    );
  } else if (command === undefined || command === "help" || words.some((word) => word === "--help" || word === "-h")) {
    console.log(commandMessagesFor(m).usage);
  } else if (command === "solve") return solveCommand(args, m);
  else if (command === "serve") return serveCommand(args, m);
  else throw new UserError(commandMessagesFor(m).badUsage(commandMessagesFor(m).unknownCommand(command)));
  return 0;
}

// A scheduled run must not change its output with the machine's locale, so only the flag sets the language.
const words = process.argv.slice(2);
const asked = /(?:^| )--language[ =](\S*)/.exec(words.join(" "))?.[1] ?? "en";
const language = LANGUAGES.find((one) => one === asked);
const m = messagesFor({ language: language ?? "en" });
try {
  if (!language) throw badValue("language", asked, m);
  process.exitCode = await run(words, m);
} catch (error) {
  console.error(error instanceof UserError ? printable(error.message) : error);
  if (!(error instanceof UserError)) process.exitCode = OWN_FAULT;
  else process.exitCode = error.complaint.infeasible ? NO_PLAN : BAD_INPUT;
}
