// The command's wording. It is apart from the rest, so that it stays out of the add-in's first load.
import { commandMessages as german } from "./de/command.ts";
import { commandMessages as english, type CommandMessages } from "./en/command.ts";
import type { Messages } from "./index.ts";

export const commandMessagesFor = (m: Messages): CommandMessages => (m.language === "de" ? german : english)(m.format);
