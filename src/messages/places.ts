// The wording for looking up coordinates, which loads with that part.
import { placeMessages as german } from "./de/places.ts";
import { placeMessages as english, type PlaceMessages } from "./en/places.ts";
import type { Messages } from "./index.ts";

export type { PlaceMessages };

export const placeMessagesFor = (m: Messages): PlaceMessages => (m.language === "de" ? german : english)(m.format);
