// Stands in for catalogues.ts in the add-in, whose first load has room for one language only.
import type * as all from "./catalogues.ts";

export const CATALOGUES: Partial<typeof all.CATALOGUES> = {};

export const loadLanguage: typeof all.loadLanguage = async (language) => {
  CATALOGUES[language] ??=
    language === "de"
      ? (await import(/* webpackChunkName: "de" */ "./de/index.ts")).german
      : (await import(/* webpackChunkName: "en" */ "./en/index.ts")).english;
};
