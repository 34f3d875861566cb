import { FormulaDataModel, IFunctionService, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import german from "@univerjs/preset-sheets-core/locales/de-DE";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import germanDrawing from "@univerjs/preset-sheets-drawing/locales/de-DE";
import englishDrawing from "@univerjs/preset-sheets-drawing/locales/en-US";
import { createUniver, LocaleType, mergeLocales, type FUniver, type ILanguagePack } from "@univerjs/presets";
import type { Language } from "../messages/index.ts";
import type { univerFormulas } from "./formulas.ts";

export type Book = NonNullable<ReturnType<FUniver["getActiveWorkbook"]>>;
export type Sheet = ReturnType<Book["getActiveSheet"]>;

/** Univer's API, and two services behind it that the API does not show. */
export interface Spreadsheet {
  readonly api: FUniver;
  readonly functions: () => IFunctionService;
  readonly formulaModel: () => FormulaDataModel;
}

export function startUniver(
  container: HTMLElement,
  language: Language,
  formula: ReturnType<typeof univerFormulas>,
): Spreadsheet {
  const { univer, univerAPI } = createUniver({
    locale: language === "de" ? LocaleType.DE_DE : LocaleType.EN_US,
    locales: {
      [LocaleType.EN_US]: mergeLocales(english as ILanguagePack, englishDrawing),
      [LocaleType.DE_DE]: mergeLocales(german as ILanguagePack, germanDrawing),
    },
    darkMode: matchMedia("(prefers-color-scheme: dark)").matches,
    // Names such as 007 are text on purpose, and need no warning triangle.
    presets: [
      UniverSheetsCorePreset({
        container,
        formula,
        ribbonType: "simple",
        sheets: { disableForceStringMark: true, disableForceStringAlert: true },
      }),
      UniverSheetsDrawingPreset(),
    ],
  });
  // The services exist only once there is a workbook.
  return {
    api: univerAPI,
    functions: () => univer.__getInjector().get(IFunctionService),
    formulaModel: () => univer.__getInjector().get(FormulaDataModel),
  };
}
