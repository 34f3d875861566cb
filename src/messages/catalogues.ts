// The main wording in each language. The add-in's build takes catalogues-on-demand.ts in place of this file.
import { german } from "./de/index.ts";
import { english, type Messages } from "./en/index.ts";
import type { Language, Locale } from "./format.ts";

export const CATALOGUES: Record<Language, (locale: Locale) => Messages> = { en: english, de: german };

/** Code that runs in the add-in must wait for this before it asks for a language's wording. */
export const loadLanguage: (language: Language) => Promise<void> = () => Promise.resolve();
