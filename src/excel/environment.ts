// What Office tells about the user.
import { languageOf, type Locale } from "../messages/index.ts";

export async function officeLocale(): Promise<Locale> {
  const { displayLanguage, contentLanguage, requirements } = Office.context;
  const locale = { language: languageOf(displayLanguage), numbers: contentLanguage };
  if (!requirements.isSetSupported("ExcelApi", "1.11")) return locale;
  return Excel.run(async (context) => {
    const { decimalSeparator, thousandsSeparator } = await context.sync(
      context.application.load("decimalSeparator,thousandsSeparator"),
    );
    return { ...locale, decimal: decimalSeparator, group: thousandsSeparator };
  }).catch(() => locale);
}

/** Undefined where Office does not tell, as often on the web. */
export function isOfficeDark(): boolean | undefined {
  const background = (Office.context.officeTheme as Office.OfficeTheme | undefined)?.bodyBackgroundColor;
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(background ?? "");
  return channels ? channels.slice(1).reduce((sum, hex) => sum + parseInt(hex, 16), 0) < 3 * 128 : undefined;
}
