// The wording about saved readings, which only the command needs.
import { readingMessages as de } from "./de/reading.ts";
import { readingMessages as en } from "./en/reading.ts";
import { catalogue } from "./format.ts";

export const readingMessagesFor = catalogue({ en, de });
