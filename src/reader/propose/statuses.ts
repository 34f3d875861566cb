// Which items say that places or routes are open or closed.
import { saysExactly } from "../../roles/heading.ts";
import { STATUS } from "../../solver/chain/types.ts";
import { isClosingWord, isNegativeHeading, statusOf } from "../sheet/status.ts";
import { answerWith, doubt } from "./asking.ts";
import { choiceOn, isInList, textsIn, type Item } from "./item.ts";
import { isFree, usesOf, type Network, type Stage } from "./network.ts";

export const ALLOWED = /^(?:(?:route|lane) )?(?:allowed|permitted|erlaubt|zulässig)/i;
/** Over text, these may head a status. Over figures they are a supply, or a model's variables. */
const SWITCH = /^(?:open|available|use|closed|blocked|offen|verfügbar|gesperrt)\W*$/i;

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
    const [texts, yesCloses] = [
      item.isText || isHeaded || isChosen || ALLOWED.test(text) ? [...textsIn(item).keys()] : [],
      isNegativeHeading(text),
    ];
    // Whatever its heading, a column that says Closed must not be passed over.
    const saysClosed = texts.some(isClosingWord) && texts.filter((one) => statusOf(one) === undefined).length < 2;
    const isSwitch = ALLOWED.test(text) || (Boolean(item.isText) && SWITCH.test(text)) || saysClosed;
    const isTaken = usesOf(network, "status").some((use) => use.item.range === item.range);
    if (isTaken || !(isChosen || ((isHeaded || isSwitch) && isFree(network, item)))) continue;
    // A word that is no status is the builder's to name.
    const matters = texts
      .map((one) => statusOf(one, yesCloses))
      .some((status) => status !== STATUS.free && (status !== STATUS.open || !stage));
    if (isChosen || (isHeaded && matters))
      network.uses.push({
        item,
        stage,
        role: "status",
        ground: isChosen ? "choice" : "heading",
        extra: yesCloses ? { yesCloses } : {},
      });
    else if (!isHeaded && (saysClosed || texts.filter(Boolean).length > 1)) {
      const answers = (["status", "nothing"] as const).map((role) => answerWith(context, item, role));
      network.doubts.unshift(doubt(context.m.rules.isItStatus(context.cite(item)), [item], answers));
    }
  }
}
