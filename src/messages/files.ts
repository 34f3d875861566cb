// The wording about files. It is apart from the rest, so that it stays out of the add-in's first load.
import { filesMessages as german } from "./de/files.ts";
import { filesMessages as english, type FilesMessages } from "./en/files.ts";
import { catalogue } from "./format.ts";

export const filesMessagesFor = catalogue<FilesMessages>({ en: english, de: german });
