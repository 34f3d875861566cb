// Which fields say that places or routes are open or closed.
import { fullAddress } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import { saysExactly } from "../../roles/heading.ts";
import { STATUS } from "../../solver/chain/types.ts";
import type { Field } from "../fields/field.ts";
import { textsIn, type TableLine } from "../fields/key-lines.ts";
import { isNegativeHeading, statusOf } from "../sheet/status.ts";
import { isFree, type Assigning } from "./further.ts";
import type { Stage } from "./layout.ts";
import { answerWith, doubt } from "./questions.ts";

export const ALLOWED = /^(?:(?:route|lane) )?(?:allowed|permitted|erlaubt|zulässig)/i;
/** Over text, these may head a status. Over figures they are a supply, or a model's variables. */
const SWITCH = /^(?:open|available|use|closed|blocked|offen|verfügbar|gesperrt)\W*$/i;

/** A field that is one row or column. */
export function lineOf(field: Field): Pick<TableLine, "cells" | "axis" | "at" | "line"> | undefined {
  if (field.keys === "place") return { ...field.labels, cells: field.cells, line: field.line };
  return field.keys === "route" && field.column !== undefined
    ? { ...field.sides[0], cells: field.cells, line: field.column }
    : undefined;
}

export function assignStatuses(assigning: Assigning): void {
  const { context, network, verdicts } = assigning;
  const { rules } = context.m;
  const onRoutes = network.stages.flatMap((stage, k) => network.routeFields[k].map((field) => ({ field, stage })));
  // In a list, a status is the route's.
  const atPlaces = network.placeFields
    .filter(({ labels, inPlan }) => !labels.index && !inPlan)
    .map((field) => ({ field }));
  const asked = new Set<string>();
  for (const { field, stage } of [...onRoutes, ...atPlaces] as { field: Field; stage?: Stage }[]) {
    const isChosen = context.choiceFor(field)?.role === "status";
    const isHeaded =
      saysExactly(field.heading, "status") || (saysExactly(field.heading, "code") && field.heading?.key === "status");
    const isSwitch = ALLOWED.test(field.text) || (Boolean(field.isText) && SWITCH.test(field.text));
    const isOpen =
      isFree(assigning, field) ||
      verdicts.uses.some(
        (use) =>
          use.role === "status" && use.stage !== stage && fullAddress(use.field.area) === fullAddress(field.area),
      );
    if (!isChosen && !((isHeaded || isSwitch) && isOpen)) continue;
    const line = lineOf(field);
    const texts = line ? [...textsIn(line)] : [];
    const statuses = texts.map(([text]) => statusOf(text, isNegativeHeading(field.text)));
    const odd = texts[statuses.indexOf(undefined)] as (typeof texts)[number] | undefined;
    const leaveOut = answerWith(context, field, "nothing");
    const matters = statuses.some((status) => status === STATUS.closed || (status !== STATUS.free && !stage));
    if (odd && line && (isHeaded || isChosen)) {
      const area = line.cells.cellOn(line.axis, odd[1], line.line);
      verdicts.doubts.unshift({
        question: new UserError(rules.unknownStatus(context.where(area), odd[0]), { area, answers: [leaveOut] }),
        fields: [field],
      });
    } else if (isChosen || (isHeaded && matters))
      verdicts.uses.push({ field, stage, role: "status", ground: isChosen ? "choice" : "heading" });
    else if (
      !isHeaded &&
      texts.filter(([text]) => text !== "").length > 1 &&
      asked.size < asked.add(fullAddress(field.area)).size
    )
      verdicts.doubts.unshift(
        doubt(rules.isItStatus(context.cite(field)), [field], [answerWith(context, field, "status"), leaveOut]),
      );
  }
}
