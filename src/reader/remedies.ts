// The ordinary remedies for what stops a reading from being built. Only those that work are offered in the end.
import { contains, type Area } from "../cells/area.ts";
import { UserError, type Answer, type Complaint } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { Key } from "../roles/roles.ts";
import { isSibling } from "./blocks/sums.ts";
import type { Cause, Fault } from "./build/fault.ts";
import { MARGIN_AT } from "./build/roster.ts";
import { spellingOf } from "./names.ts";
import { isSurePeriod } from "./periods.ts";
import { answerWith, withCode } from "./propose/asking.ts";
import type { Item } from "./propose/item.ts";
import { isKeyedBy } from "./propose/network.ts";
import type { Proposal } from "./propose/proposal.ts";
import type { Field } from "./reading/reading.ts";
import { LABEL, ROWS } from "./sheet/cells.ts";
import { readNumber } from "./sheet/text-numbers.ts";
import { areaOn } from "./tables/strip.ts";

/** Edits that suit any reading, proposed or stated. */
function edits(cause: Cause, { reader }: Messages): Answer[] {
  switch (cause.kind) {
    case "cell": {
      const {
        field: { role },
        text,
        figure,
      } = cause;
      const spellings = Number.isNaN(figure) ? readNumber(text) : undefined;
      if (spellings)
        return ([".", ","] as const).map((decimal) => ({
          label: reader.means(text, spellings[decimal]),
          decisions: { decimal },
        }));
      if (figure === -1 && ["limit", "minimum", "throughput"].includes(role))
        return [withCode(reader.minusOne(role), `none:${role}`)];
      return figure < 0 && role === "demand" ? [withCode(reader.belowZero, `flip:${role}`)] : [];
    }
    case "missing":
    case "unknown": {
      const { name, near } = cause;
      const same = near === undefined ? [] : [withCode(reader.isSame(name, near), `same:${name}=${near}`)];
      if (cause.kind === "unknown") return same;
      return cause.isBlank
        ? [withCode(reader.blankIsZero, `zero:${cause.role}`)]
        : same.length > 0
          ? [...same, withCode(reader.isOther(name), `same:${name}=${name}`)]
          : [];
    }
    case "twice":
      return MARGIN_AT.some((role) => role === cause.field.role) &&
        !(cause.field.repeated && cause.field.role === "supply")
        ? [{ label: reader.addUpLines, decisions: { addUp: true } }]
        : [];
    case "hub":
      return [true, false].map((hubs) => ({ label: reader.passing(hubs), decisions: { hubs } }));
    case "sign":
      return [{ label: reader.atMost, decisions: { answers: MARGIN_AT.map((role) => `unsigned:${role}`) } }];
    default:
      return [];
  }
}

/** Two rows about one place or route may differ in a column that is a further key, although its heading does not say so. */
function asKeys(proposal: Proposal, { strip, shape }: Item, cells: readonly Area[]): Answer[] {
  const { context } = proposal;
  return (strip?.lines ?? []).flatMap((line) => {
    if (!strip) return [];
    const column = { ...line, area: areaOn(strip, line.at) };
    const spots = cells.map(({ top, left }) => [strip.axis, strip.axis === ROWS ? top : left, line.at] as const);
    const texts = spots.map((at) => strip.cells.textOn(...at));
    if (new Set(texts.map(spellingOf)).size < 2 || context.choiceFor(column)) return [];
    if (/^(?:date|datum)\b|\b(?:date|datum)$/i.test(line.text) || texts.every(isSurePeriod))
      return [answerWith(context, column, "period")];
    const isKind =
      spots.every((at) => strip.cells.kindOn(...at) === LABEL) &&
      (!line.heading || /^(?:type|class|category|typ|klasse)/i.test(line.text));
    const hasProducts = proposal.uses.some(({ item }) => isKeyedBy(item, "product"));
    const keys: Key[] = shape !== "route" ? ["product"] : hasProducts ? ["mode", "product"] : ["mode"];
    return isKind ? keys.map((key) => answerWith(context, column, key)) : [];
  });
}

/** A line of a matrix that has no margin may be no place at all. */
function asNoPlace({ stages, context }: Proposal, name: string): Answer[] {
  return stages.flatMap(({ table: { sides, cells } }) =>
    sides.flatMap(({ lines = [] }, k) => {
      const line = lines.find((one) => one.name === name);
      if (!line || isSibling(line, lines)) return [];
      const choice = {
        role: "nothing",
        area: areaOn({ cells, ...sides[1 - k] }, line.at),
        heading: line.text,
      } as const;
      return [{ label: context.m.reader.noPlace(name), decisions: { choices: [choice] } }];
    }),
  );
}

/** Other roles for the items of a proposed reading. */
function otherRoles(proposal: Proposal, cause: Cause, area: Area | undefined): Answer[] {
  const { context, uses } = proposal;
  const { m, cite } = context;
  const withItem = (field: Field | undefined, answers: (item: Item) => Answer[]): Answer[] =>
    uses
      .filter(({ item }) => item.range === field?.range)
      .slice(0, 1)
      .flatMap(({ item }) => answers(item));
  const inOrder = context.accepts("in-order") ? [] : [withCode(m.reader.inOrder, "in-order")];
  const asAbove = context.accepts("as-above") ? [] : [withCode(m.reader.asAbove, "as-above")];
  switch (cause.kind) {
    case "cell":
      return withItem(cause.field, (item) =>
        cause.field.role === "status" ||
        (item.isText && area && contains(item.area, area) && cause.field.role !== "cost")
          ? [answerWith(context, item, "nothing")]
          : [],
      );
    case "missing":
      return [...asNoPlace(proposal, cause.name), ...(cause.near ? [] : inOrder)];
    case "unknown":
      return inOrder;
    case "twice":
      return withItem(cause.field, (item) => [
        ...(item.keys.length > 0 ? asAbove : []),
        ...asKeys(proposal, item, cause.cells),
      ]);
    case "hub":
      return withItem(cause.field, (item) => [answerWith(context, item, "throughput")]);
    case "keys":
      return withItem(cause.field, (item) => [answerWith(context, item, "nothing")]);
    case "blank-key":
      return asAbove;
    case "product": {
      const keys = uses.flatMap(({ item }) => item.keys.filter(({ key }) => key === "product"));
      const columns = [...new Map(keys.flatMap((key) => key.columns).map((column) => [cite(column), column])).values()];
      const choices = columns.flatMap((column) => answerWith(context, column, "nothing").decisions.choices ?? []);
      return keys.every((key) => key.columns.length > 0)
        ? [{ label: m.reader.leaveOut(m.format.list(columns.map(cite))), decisions: { choices } }]
        : [];
    }
    default:
      return [];
  }
}

/** The fault as a question. */
export function withRemedies({ cause, complaint, message }: Fault, m: Messages, proposal?: Proposal): UserError {
  const answers = cause ? [...edits(cause, m), ...(proposal ? otherRoles(proposal, cause, complaint.area) : [])] : [];
  const finding: Complaint["finding"] = cause && "near" in cause && cause.near !== undefined ? "near-name" : undefined;
  return new UserError(message, { ...complaint, finding, answers: answers.length > 0 ? answers : undefined });
}
