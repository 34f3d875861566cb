// The wording about files. It is apart from the rest, so that it stays out of the add-in's first load.
import { filesMessages as german } from "./de/files.ts";
import { filesMessages as english, type FilesMessages } from "./en/files.ts";
import type { Messages } from "./index.ts";

export const filesMessagesFor = (m: Messages): FilesMessages => (m.language === "de" ? german : english)(m.format);
