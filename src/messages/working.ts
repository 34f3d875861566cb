// The wording of the working. It is apart from the rest, so that it stays out of the add-in's first load.
import { workingMessages as german } from "./de/working.ts";
import { workingMessages as english, type WorkingMessages } from "./en/working.ts";
import type { Messages } from "./index.ts";

export const workingMessagesFor = (m: Messages): WorkingMessages => (m.language === "de" ? german : english)(m.format);
