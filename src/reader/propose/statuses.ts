// Which items say that places or routes are open or closed.
import { saysExactly } from "../../roles/heading.ts";
import { STATUS } from "../../solver/chain/types.ts";
import { isClosingWord, isNegativeHeading, statusOf } from "../sheet/status.ts";
import { answerWith, doubt } from "./asking.ts";
import { choiceOn, isInList, textsIn, type Item } from "./item.ts";
import { isFree, usesOf, type Network, type Stage } from "./network.ts";

export const ALLOWED = /^(?:(?:route|lane) )?(?:allowed|permitted|erlaubt|zulässig)/i;
/** Over text, these may head a status. Over figures they are a supply, or a model's variables. */
const SWITCH = /^(?:open|available|use|include|offen|verfügbar)\W*$/i;

export function assignStatuses(network: Network): void {
  const { context } = network;
  const onRoutes = network.stages.flatMap((stage, k) =>
    network.onRoutes[k].map((item): [Item, Stage?] => [item, stage]),
  );
  // In a list, a status is the route's.
  const atPlaces = network.atPlaces
    .filter((item) => !isInList(item) && !item.inPlan)
    .map((item): [Item, Stage?] => [item]);
  for (const [item, stage] of [...onRoutes, ...atPlaces]) {
    const { heading, text } = item;
    const isChosen = choiceOn(context, item) === "status";
    const isHeaded = saysExactly(heading, "status") || (saysExactly(heading, "code") && heading?.key === "status");
    const yesCloses = isNegativeHeading(text);
    const isSwitch = ALLOWED.test(text) || (yesCloses && !/\s/.test(text)) || (item.isText && SWITCH.test(text));
    const isTaken = usesOf(network, "status").some((use) => use.item.range === item.range);
    if (isTaken || !(isChosen || ((isHeaded || isSwitch || item.isText) && isFree(network, item)))) continue;
    // It counts even if it closes nothing now, since a saved reading must hold next week too.
    if (isChosen || isHeaded) {
      const ground = isChosen ? "choice" : "heading";
      network.uses.push({ item, stage, role: "status", ground, extra: yesCloses ? { yesCloses } : {} });
      continue;
    }
    const texts = [...textsIn(item).keys()];
    const statuses = texts.map((one) => statusOf(one, yesCloses));
    // Whatever its heading, a column that says Closed must not be passed over.
    const saysClosed = texts.some(isClosingWord) && statuses.filter((status) => status === undefined).length < 2;
    const mayClose = texts.filter(Boolean).length > 1 || (texts.length > 1 && statuses.includes(STATUS.closed));
    if (!saysClosed && !(isSwitch && mayClose)) continue;
    const answers = (["status", "nothing"] as const).map((role) => answerWith(context, item, role));
    network.doubts.unshift(doubt(context.m.rules.isItStatus(context.cite(item)), [item], answers));
  }
}
