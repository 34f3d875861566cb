// The command's wording. It is apart from the rest, so that it stays out of the add-in's first load.
import { commandMessages as german } from "./de/command.ts";
import { commandMessages as english, type CommandMessages } from "./en/command.ts";
import { catalogue } from "./format.ts";

export const commandMessagesFor = catalogue<CommandMessages>({ en: english, de: german });
