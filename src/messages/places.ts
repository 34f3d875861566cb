// The wording for looking up coordinates, which loads with that part.
import { placeMessages as german } from "./de/places.ts";
import { placeMessages as english, type PlaceMessages } from "./en/places.ts";
import { catalogue } from "./format.ts";

export type { PlaceMessages };

export const placeMessagesFor = catalogue<PlaceMessages>({ en: english, de: german });
