// The wording of the working. It is apart from the rest, so that it stays out of the add-in's first load.
import { workingMessages as german } from "./de/working.ts";
import { workingMessages as english, type WorkingMessages } from "./en/working.ts";
import { catalogue } from "./format.ts";

export const workingMessagesFor = catalogue<WorkingMessages>({ en: english, de: german });
