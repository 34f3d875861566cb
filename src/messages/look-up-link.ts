import type { Language } from "./format.ts";

/** The only words of the look-up that the first load needs. */
export const LOOK_UP_LINK: Record<Language, string> = { en: "Look up coordinates", de: "Koordinaten nachschlagen" };
