// The wording for scenarios. It is apart from the rest, so that it stays out of the add-in's first load.
import { scenarioMessages as german } from "./de/scenarios.ts";
import { scenarioMessages as english, type ScenarioMessages } from "./en/scenarios.ts";
import type { Messages } from "./index.ts";

export type { ScenarioMessages };

export const scenarioMessagesFor = (m: Messages): ScenarioMessages =>
  (m.language === "de" ? german : english)(m.format);
