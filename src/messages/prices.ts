// The wording of the prices. All but its titles stay out of the add-in's first load.
import { priceMessages as german } from "./de/prices.ts";
import { priceMessages as english, type PriceMessages } from "./en/prices.ts";
import type { Messages } from "./index.ts";
import { catalogue } from "./format.ts";

export const priceMessagesFor = (m: Messages): PriceMessages & Messages["prices"] => ({
  ...m.prices,
  ...catalogue({ en: english, de: german })(m),
});
