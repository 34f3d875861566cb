// The wording for scenarios. It is apart from the rest, so that it stays out of the add-in's first load.
import { scenarioMessages as german } from "./de/scenarios.ts";
import { scenarioMessages as english, type ScenarioMessages } from "./en/scenarios.ts";
import { catalogue } from "./format.ts";

export type { ScenarioMessages };

export const scenarioMessagesFor = catalogue<ScenarioMessages>({ en: english, de: german });
