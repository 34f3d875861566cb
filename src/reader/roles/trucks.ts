// Whole trucks need both a cost and a size. Without a size, a cost per truck is the cost of a unit: a truckload.
import { says, saysExactly } from "../../roles/heading.ts";
import { isNear } from "../blocks/sums.ts";
import type { Field } from "../fields/field.ts";
import { figureOn, samplesOf } from "../fields/route-fields.ts";
import { assignSetting, isFree, type Assigning } from "./further.ts";
import { usesOf, type Stage } from "./layout.ts";
import { answerWith, doubt, whichField } from "./questions.ts";

const TRUCK_ROLES = ["truck-cost", "truck-size"] as const;

export function assignTrucks(assigning: Assigning): void {
  const { context, network, verdicts } = assigning;
  const isFor = (role: (typeof TRUCK_ROLES)[number]) => (field: Field) =>
    context.choiceFor(field)?.role === role ||
    (saysExactly(field.heading, role) && !field.isText && !field.heading?.isTotal && isFree(assigning, field));
  const all = [...network.routeFields.flat(), ...network.settings];
  const [cost, size] = TRUCK_ROLES.map((role) => all.find(isFor(role)));
  const hasSize = size ?? context.input.given?.["truck-size"] !== undefined;
  if (!cost || !hasSize) {
    const lone = [cost, size].find(
      (field) => field && (context.choiceFor(field) ?? (field === cost && field.keys === "setting")),
    );
    if (lone)
      verdicts.doubts.push(
        doubt(context.m.rules.needsTrucks(context.cite(lone)), [lone], [answerWith(context, lone, "nothing")]),
      );
    else if (hasSize === true)
      verdicts.remarks.push({ text: context.m.rules.needsTrucks(context.m.roles["truck-size"]), warning: true });
    return;
  }
  for (const role of TRUCK_ROLES) {
    const found = network.routeFields.map((fields) => fields.filter(isFor(role)));
    network.stages.forEach((stage, k) => {
      const chosen = found[k].findLast((field) => context.choiceFor(field));
      const own = found[k].filter(({ owner }) => owner === stage.table);
      const fields = chosen ? [chosen] : own.length > 0 ? own : found[k];
      if (fields.length > 0)
        verdicts.uses.push({ field: fields[0], stage, role, ground: chosen ? "choice" : "heading" });
      if (fields.length > 1) verdicts.doubts.push(whichField(context, fields, role));
    });
    assignSetting(assigning, role);
  }
}

/** A cost for each unit that is only the truck's cost over its size must not be paid a second time. */
export function checkTrucks({ context, verdicts }: Assigning, stage: Stage): void {
  const [unit, truck, size] = (["cost", ...TRUCK_ROLES] as const).map((role) =>
    usesOf(verdicts, role).find((use) => (use.stage ?? stage) === stage),
  );
  if (
    !unit ||
    !truck ||
    (unit.ground === "choice" && truck.ground === "choice") ||
    says(unit.field.heading, "surcharge")
  )
    return;
  const samples = samplesOf(stage.sides)
    .map((sample) =>
      [unit, truck, size].map((use) =>
        !use
          ? (context.input.given?.["truck-size"] ?? NaN)
          : use.field.keys === "route"
            ? figureOn(use.field, stage.sides, sample)
            : use.field.cells.number(use.field.area.top, use.field.area.left),
      ),
    )
    .filter((figures) => figures.every(Number.isFinite));
  // The quotient may have been rounded to cents.
  if (
    samples.length === 0 ||
    !samples.every(([each, whole, holds]) => isNear(each, whole / holds) || Math.abs(each - whole / holds) <= 0.005)
  )
    return;
  const fields = [unit.field, truck.field];
  verdicts.doubts.push(
    doubt(
      context.m.rules.twiceByTruck(context.cite(unit.field), context.cite(truck.field)),
      fields,
      fields.map((field) => answerWith(context, field, "nothing")),
    ),
  );
}
