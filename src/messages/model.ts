// The wording for stored Solver models. It is apart from the rest, so that it stays out of the add-in's first load.
import { modelMessages as german } from "./de/model.ts";
import { modelMessages as english, type ModelMessages } from "./en/model.ts";
import { catalogue } from "./format.ts";

export type { ModelMessages };

export const modelMessagesFor = catalogue<ModelMessages>({ en: english, de: german });
