import { german } from "./de/index.ts";
import { english, type Messages } from "./en/index.ts";
import { LANGUAGES, type Language, type Locale } from "./format.ts";

export type { Messages } from "./en/index.ts";
export { languageOf, LANGUAGES, type Language, type Locale } from "./format.ts";

const CATALOGUES: Record<Language, (locale: Locale) => Messages> = { en: english, de: german };

export const messagesFor = (locale: Locale): Messages => CATALOGUES[locale.language](locale);

/** Whether a sheet that starts with this text is one of our results, in any language. */
export function isReportTitle(text: string): boolean {
  const titles = ({ plan, prices }: Messages): string[] => [
    plan.title,
    plan.workingTitle,
    prices.sheetTitle,
    plan.comparisonTitle,
  ];
  return (
    text.startsWith("MatrixMin") &&
    LANGUAGES.some((language) => titles(messagesFor({ language })).some((title) => text.startsWith(title)))
  );
}
