// The wording for today's plan. It is apart from the rest, so that it stays out of the add-in's first load.
import { todayMessages as german } from "./de/today.ts";
import { todayMessages as english, type TodayMessages } from "./en/today.ts";
import { catalogue } from "./format.ts";

export const todayMessagesFor = catalogue<TodayMessages>({ en: english, de: german });
