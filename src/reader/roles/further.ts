// The roles of rules and stock: at places, on routes and as settings. Only an exact heading switches one on.
import { isSameArea } from "../../cells/area.ts";
import { says, saysExactly } from "../../roles/heading.ts";
import { ROLES, type Role } from "../../roles/roles.ts";
import type { Context } from "../context.ts";
import type { Field, PlaceField } from "../fields/field.ts";
import { isKeyedBy } from "../fields/key-lines.ts";
import { measuredField } from "../fields/route-fields.ts";
import { figuresAt, FROM, isHere, TO, usesOf, type End, type Network, type Verdicts } from "./layout.ts";
import { answerWith, doubt, notApplied, whichField, whichRole } from "./questions.ts";
import { areRivals } from "./rivals.ts";

const AT_PLACES = ["min-if-open", "penalty", "opening-stock", "holding-cost", "max-stock", "max-distance"] as const;
const SETTINGS = ["penalty", "holding-cost", "min-if-used", "max-sites", "sites", "max-distance"] as const;
const STOCK = /stock|inventory|on hand|bestand|vorrat/i;

export interface Assigning {
  readonly context: Context;
  readonly network: Network;
  readonly isRival: (field: Field) => boolean;
  readonly verdicts: Verdicts;
}

export const endsFor = (role: Role): End[] =>
  ({ to: [TO], either: [FROM, TO], from: [FROM] })[ROLES[role].end ?? "from"];

export const isFree = ({ context, isRival, verdicts }: Assigning, field: Field): boolean =>
  !context.choiceFor(field) && !isRival(field) && !verdicts.uses.some((use) => isSameArea(use.field.area, field.area));

/** A setting for a role, unless a flag gives it. One on the costs' sheet comes first. */
export function assignSetting(assigning: Assigning, role: Role): void {
  const { context, network, verdicts } = assigning;
  const chosen = network.settings.findLast((field) => context.choiceFor(field)?.role === role);
  const headed = network.settings.filter(
    (field) =>
      saysExactly(field.heading, role) &&
      isFree(assigning, field) &&
      (!field.by || field.by.at.length === 1 || ROLES[role].keys.length > 1),
  );
  const near = headed.some((field) => isHere(network, field))
    ? headed.filter((field) => isHere(network, field))
    : headed;
  const field = chosen ?? near[0];
  if (!field || context.input.given?.[role] !== undefined) return;
  verdicts.uses.push({ field, role, ground: chosen ? "choice" : "heading" });
  const figureOf = ({ cells, area }: Field): number => cells.number(area.top, area.left);
  if (!chosen && near.some((other) => figureOf(other) !== figureOf(field) && other !== field))
    verdicts.doubts.push(whichField(context, near, role));
}

function assignAtPlaces(assigning: Assigning, role: Role): void {
  const { context, network, verdicts } = assigning;
  const figuresOf = (field: PlaceField): Map<string, number> =>
    new Map(endsFor(role).flatMap((end) => [...figuresAt(network, field, end)]));
  const isAt = (field: PlaceField): boolean =>
    figuresOf(field).size > 0 &&
    (!field.labels.index ||
      endsFor(role).some((end) => network.stages.some(({ sides }) => sides[end] === field.labels)));
  const taken = network.placeFields.filter(
    (field) => context.choiceFor(field)?.role === role && (!field.labels.index || isAt(field)),
  );
  for (const field of taken) verdicts.uses.push({ field, role, ground: "choice" });
  for (const field of network.placeFields) {
    if (field.isText || field.inPlan === "sum" || !says(field.heading, role) || field.heading?.isTotal) continue;
    if (!isFree(assigning, field) || !isAt(field) || isWorking(network, field)) continue;
    const own = figuresOf(field);
    const first = taken.find(
      (other) => areRivals(context, network, field, other) && [...figuresOf(other).keys()].some((key) => own.has(key)),
    );
    if (field.heading?.fit !== "exact") {
      if (!first) verdicts.remarks.push(notApplied(context, field, role));
    } else if (!first) {
      taken.push(field);
      verdicts.uses.push({ field, role, ground: "heading" });
    } else if (
      !context.choiceFor(first) &&
      [...figuresOf(first)].some(([key, figure]) => (own.get(key) ?? figure) !== figure)
    )
      verdicts.doubts.push(whichField(context, [first, field], role));
  }
}

/** Vogel's method writes its penalties along both sides of a matrix. */
export const isWorking = ({ placeFields }: Network, field: Field): boolean =>
  field.keys === "place" &&
  says(field.heading, "penalty") &&
  placeFields.some(
    (other) =>
      says(other.heading, "penalty") &&
      other.owner === field.owner &&
      field.owner !== undefined &&
      other.labels.axis !== field.labels.axis,
  );

/** Stock means something only over time, or where some is there at the start. */
function checkStock(assigning: Assigning): void {
  const { context, network, verdicts } = assigning;
  const { rules } = context.m;
  const hasPeriods = verdicts.uses.some(({ field }) => isKeyedBy(context, field, "period"));
  function withdraw(role: Role): Field[] {
    const own = usesOf(verdicts, role).filter(({ ground }) => ground !== "choice");
    for (const use of own) verdicts.uses.splice(verdicts.uses.indexOf(use), 1);
    return own.map(({ field }) => field);
  }
  for (const field of hasPeriods || usesOf(verdicts, "opening-stock").length > 0 ? [] : withdraw("holding-cost")) {
    const roles = field.keys === "place" ? (["unit-cost", "nothing"] as const) : (["nothing"] as const);
    verdicts.doubts.push(
      doubt(
        rules.noPeriods(context.cite(field)),
        [field],
        roles.map((role) => answerWith(context, field, role)),
      ),
    );
  }
  for (const field of usesOf(verdicts, "holding-cost").length > 0 ? [] : withdraw("max-stock"))
    if (hasPeriods) verdicts.remarks.push(notApplied(context, field));

  const isStock = (field: PlaceField): boolean =>
    says(field.heading, "supply") &&
    STOCK.test(field.text) &&
    !context.choiceFor(field) &&
    !assigning.isRival(field) &&
    !isKeyedBy(context, field, "period");
  for (const field of hasPeriods ? network.placeFields.filter(isStock) : []) {
    const answers = (["opening-stock", isFree(assigning, field) ? "nothing" : "supply"] as const).map((role) =>
      answerWith(context, field, role),
    );
    verdicts.doubts.unshift(doubt(rules.isItOpening(context.cite(field)), [field], answers));
  }
}

/** Distances that are not the costs still say which routes are too long. */
function assignReach(assigning: Assigning): void {
  const { context, network, verdicts } = assigning;
  const [longest] = usesOf(verdicts, "max-distance");
  const isNeeded = longest !== undefined || context.input.given?.["max-distance"] !== undefined;
  if (!isNeeded && !context.input.keepsDistances) return;
  const [located] = usesOf(verdicts, "latitude", "x");
  network.stages.forEach((stage, k) => {
    if (usesOf(verdicts, "distance").some((use) => use.stage === stage)) return;
    const fields = network.routeFields[k].filter(
      (field) => says(field.heading, "distance") && !field.isText && isFree(assigning, field),
    );
    const exact = fields.filter(({ heading }) => heading?.fit === "exact");
    const [field, ...others] =
      exact.length > 0 ? exact : fields.length > 0 || !located ? fields : [measuredField(stage.sides, located.field)];
    if (field) verdicts.uses.push({ field, stage, role: "distance", ground: "heading", isAside: true });
    const name = longest ? context.cite(longest.field) : context.m.roles["max-distance"];
    const costs = usesOf(verdicts, "cost").filter((use) => use.stage === stage && use.ground === "position");
    const answers = [
      ...costs.map((use) => answerWith(context, use.field, "distance")),
      ...(longest ? [answerWith(context, longest.field, "nothing")] : []),
    ];
    if (!isNeeded) return;
    if (!field)
      verdicts.doubts.push(doubt(context.m.rules.needsDistances(name), longest ? [longest.field] : [], answers));
    else if (others.length > 0)
      verdicts.doubts.push(
        doubt(
          context.m.reader.whichField([field, ...others].map(context.cite), "distance"),
          fields,
          others.concat(field).map((one) => answerWith(context, one, "nothing")),
        ),
      );
    else if (
      longest?.field.heading?.length &&
      field.heading?.length &&
      longest.field.heading.length !== field.heading.length &&
      longest.ground !== "choice"
    )
      verdicts.doubts.push(
        doubt(
          context.m.reader.otherLength(name, context.cite(field)),
          [longest.field],
          [answerWith(context, longest.field, "max-distance")],
        ),
      );
  });
}

/** Today's plan, to compare with. */
export function assignCurrent(assigning: Assigning): void {
  const { context, network, verdicts } = assigning;
  network.stages.forEach((stage, k) => {
    const chosen = network.routeFields[k].findLast((field) => context.choiceFor(field)?.role === "current");
    const [field, other] = chosen
      ? [chosen]
      : network.routeFields[k].filter(
          (one) => one.heading?.role === "current" && !one.isText && isFree(assigning, one),
        );
    if (!field) return;
    const lacksProduct =
      !isKeyedBy(context, field, "product") &&
      usesOf(verdicts, "demand").some((use) => isKeyedBy(context, use.field, "product"));
    if (!chosen && (other ?? lacksProduct))
      verdicts.remarks.push(notApplied(context, field, lacksProduct ? undefined : "current"));
    else if (!lacksProduct)
      verdicts.uses.push({ field, stage, role: "current", ground: chosen ? "choice" : "heading" });
  });
}

export function assignFurther(assigning: Assigning): void {
  const { context, network, verdicts } = assigning;
  for (const role of AT_PLACES) assignAtPlaces(assigning, role);
  for (const role of SETTINGS) assignSetting(assigning, role);
  for (const field of network.settings.filter((one) => one.heading?.fit === "partial" && isFree(assigning, one))) {
    const role = SETTINGS.find((one) => says(field.heading, one) && usesOf(verdicts, one).length === 0);
    if (role && !field.heading?.isTotal) verdicts.doubts.push(whichRole(context, field, [role]));
  }
  checkStock(assigning);
  assignReach(assigning);
  if (verdicts.uses.some(({ field }) => field.keys === "route" && field.isMeasured)) assignSetting(assigning, "detour");
}
