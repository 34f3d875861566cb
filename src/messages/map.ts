// The map's wording, which loads with the map.
import { mapMessages as german } from "./de/map.ts";
import { mapMessages as english, type MapMessages } from "./en/map.ts";
import { messagesFor, type Locale } from "./index.ts";
import { catalogue } from "./format.ts";

export type { MapMessages };

export const mapMessagesFor = (locale: Locale): MapMessages =>
  catalogue({ en: english, de: german })(messagesFor(locale));
