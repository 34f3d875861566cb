// The playground's wording. It is apart from the rest, so that it stays out of the add-in's first load.
import { playgroundMessages as german } from "./de/playground.ts";
import { playgroundMessages as english, type PlaygroundMessages } from "./en/playground.ts";
import { catalogue } from "./format.ts";

export const playgroundMessagesFor = catalogue<PlaygroundMessages>({ en: english, de: german });
