import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import german from "@univerjs/preset-sheets-core/locales/de-DE";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, LocaleType, type FUniver, type ILanguagePack } from "@univerjs/presets";
import type { Language } from "../messages/index.ts";
import type { univerFormulas } from "./formulas.ts";

export type Book = NonNullable<ReturnType<FUniver["getActiveWorkbook"]>>;
export type Sheet = ReturnType<Book["getActiveSheet"]>;

export function startUniver(
  container: HTMLElement,
  language: Language,
  formula: ReturnType<typeof univerFormulas>,
): FUniver {
  return createUniver({
    locale: language === "de" ? LocaleType.DE_DE : LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english as ILanguagePack, [LocaleType.DE_DE]: german as ILanguagePack },
    darkMode: matchMedia("(prefers-color-scheme: dark)").matches,
    // Names such as 007 are text on purpose, and need no warning triangle.
    presets: [
      UniverSheetsCorePreset({
        container,
        formula,
        ribbonType: "simple",
        sheets: { disableForceStringMark: true, disableForceStringAlert: true },
      }),
    ],
  }).univerAPI;
}
