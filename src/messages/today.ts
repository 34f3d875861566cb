// The wording for today's plan. It is apart from the rest, so that it stays out of the add-in's first load.
import { todayMessages as german } from "./de/today.ts";
import { todayMessages as english, type TodayMessages } from "./en/today.ts";
import type { Messages } from "./index.ts";

export const todayMessagesFor = (m: Messages): TodayMessages => (m.language === "de" ? german : english)(m.format);
