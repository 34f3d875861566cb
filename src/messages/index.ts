import { CATALOGUES } from "./catalogues.ts";
import type { Messages } from "./en/index.ts";
import type { Locale } from "./format.ts";

export { loadLanguage } from "./catalogues.ts";
export type { Messages } from "./en/index.ts";
export { languageOf, LANGUAGES, type Language, type Locale } from "./format.ts";
export { isReportTitle } from "./titles.ts";

export const messagesFor = (locale: Locale): Messages => CATALOGUES[locale.language](locale);
