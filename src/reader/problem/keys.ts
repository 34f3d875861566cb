// The products and periods of a problem, and which of them each figure is for.
import { fullAddress, type Area } from "../../cells/area.ts";
import { UserError, type Answer } from "../../cells/user-error.ts";
import type { Key, Role } from "../../roles/roles.ts";
import type { Slice } from "../../solver/chain/types.ts";
import { ROWS } from "../sheet/cells.ts";
import type { Context } from "../context.ts";
import { nameAt, type Field } from "../fields/field.ts";
import { keyLinesOf, textsIn, type KeyLine } from "../fields/key-lines.ts";
import { orderPeriods, periodName } from "../periods.ts";
import { nearestName } from "../names.ts";
import type { Layout } from "../roles/assign.ts";
import { usesOf } from "../roles/layout.ts";
import { answerWith, choiceOf } from "../roles/questions.ts";

type Sliced = keyof Slice;
/** Where a table has these by period, a period that it lacks is a slip. Other figures are often listed as exceptions. */
const NEEDED: readonly Role[] = [
  "supply",
  "demand",
  "net-supply",
  "cost",
  "distance",
  "rate",
  "unit-cost",
  "fixed-cost",
  "truck-cost",
];

/** One column of a field, and the keys of its cells. A slice is a product and a period in one number, 0 for neither. */
export interface Part<Kind extends Field = Field> {
  readonly field: Kind;
  readonly sliceAt: (row: number, column: number) => number;
  /** Present if its table has modes. */
  readonly modeAt?: (row: number, column: number) => string;
}

const textAt = (lines: readonly KeyLine[], position: (line: KeyLine) => number): string =>
  lines.length === 1
    ? lines[0].cells.textOn(lines[0].axis, position(lines[0]), lines[0].line)
    : lines
        .map((line) => line.cells.textOn(line.axis, position(line), line.line))
        .join(" ")
        .trim();

export class Keys {
  readonly names: Partial<Record<Sliced, string[]>> = {};
  private readonly indexOf = { product: new Map<string, number>(), period: new Map<string, number>() };
  private readonly lines = new Map<Field, KeyLine[]>();
  /** The mode columns that have told routes apart. */
  readonly modes = new Set<KeyLine>();

  constructor(
    private readonly context: Context,
    private readonly layout: Layout,
  ) {
    // Periods that say nothing of their order go as the demand lists them.
    const fields = [...usesOf(layout, "demand"), ...layout.uses].map(({ field }) => field);
    const [products, periods] = (["product", "period"] as const).map((key) =>
      [...new Set(fields.flatMap((field) => [...this.textsOf(field, key).keys()]))].filter(Boolean),
    );
    const ids = products.map(context.names.keyOf);
    const firsts = new Map(ids.map((id, k) => [id, products[k]] as const).reverse());
    const order = new Map([...new Set(ids)].map((id, k) => [id, k]));
    this.learn(
      "product",
      products,
      [...order.keys()].map((id) => firsts.get(id) ?? ""),
      ids.map((id) => order.get(id) ?? 0),
    );
    // A column that holds one year throughout says nothing about the months of another table.
    const isYear = (text: string): boolean => /^(?:19|20)\d\d$/.test(text);
    const own = periods.filter(isYear).length === 1 ? periods.filter((text) => !isYear(text)) : periods;
    const { names, indexes } = orderPeriods(own);
    this.learn("period", own, names, indexes);
  }

  private learn(key: Sliced, texts: readonly string[], names: string[], indexes: readonly number[]): void {
    if (names.length < 2) return;
    this.names[key] = names;
    texts.forEach((text, k) => this.indexOf[key].set(text, indexes[k]));
  }

  linesOf(field: Field, key: Key): KeyLine[] {
    if (!this.lines.has(field)) this.lines.set(field, keyLinesOf(this.context, field));
    return this.lines.get(field)?.filter((line) => line.key === key && field.wide?.key !== key) ?? [];
  }

  /** Each text that the field has for a key, a blank included, and a cell that holds it. */
  private textsOf(field: Field, key: Sliced): Map<string, Area> {
    if (field.wide?.key === key) return new Map(field.wide.members.map(({ name, field: { area } }) => [name, area]));
    const lines = this.linesOf(field, key);
    const last = lines.at(-1);
    const firsts = !last ? [] : lines.length === 1 ? [...textsIn(last).values()] : Array.from(last.at).reverse();
    return new Map(
      firsts.map((at) => [
        textAt(lines, () => at),
        (last as KeyLine).cells.cellOn(lines[0].axis, at, (last as KeyLine).line),
      ]),
    );
  }

  has(field: Field, key: Sliced): boolean {
    return (
      this.names[key] !== undefined && [...this.textsOf(field, key).keys()].some((text) => this.indexOf[key].has(text))
    );
  }

  bearsOn(field: Field): boolean {
    return this.has(field, "product") || this.has(field, "period");
  }

  sliceOf({ product = -1, period = -1 }: Partial<Slice>): number {
    const [products, periods] = [this.names.product, this.names.period];
    return (products ? product + 1 : 0) * (1 + (periods?.length ?? 0)) + (periods ? period + 1 : 0);
  }

  keysOf(slice: number): Partial<Slice> {
    const width = 1 + (this.names.period?.length ?? 0);
    const [product, period] = [Math.floor(slice / width) - 1, (slice % width) - 1];
    return { ...(product >= 0 && { product }), ...(period >= 0 && { period }) };
  }

  /** The slices whose figure could hold for a product and a period, the most particular first. */
  fallbacks({ product, period }: Partial<Slice> = {}): number[] {
    return [{ product, period }, { product }, { period }, {}].map((keys) => this.sliceOf(keys));
  }

  partsOf<Kind extends Field>(whole: Kind): Part<Kind>[] {
    const members = whole.wide?.members ?? [{ field: whole, name: "" }];
    return members.map(({ field, name }) => {
      const [product, period, mode] = (["product", "period", "mode"] as const).map((key) => {
        const lines = key === "mode" || this.names[key] ? this.linesOf(field, key) : [];
        if (whole.wide?.key === key) return () => name;
        return lines.length === 0
          ? undefined
          : (row: number, column: number) => textAt(lines, ({ axis }) => (axis === ROWS ? row : column));
      });
      const sliceAt = (row: number, column: number): number =>
        this.sliceOf({
          product: product && this.indexOf.product.get(product(row, column)),
          period: period && this.indexOf.period.get(period(row, column)),
        });
      return { field: field as Kind, sliceAt: (product ?? period) ? sliceAt : () => 0, modeAt: mode };
    });
  }

  /** The key columns that are in use. */
  get used(): KeyLine[] {
    const sliced = this.layout.uses.flatMap(({ field }) =>
      (["product", "period"] as const).flatMap((key) => (this.has(field, key) ? this.linesOf(field, key) : [])),
    );
    return [...new Map([...sliced, ...this.modes].map((line) => [fullAddress(line.area), line])).values()];
  }

  /** The answer that plans without a key. */
  without(key: Sliced): Answer[] {
    const { m, cite } = this.context;
    const lines = this.used.filter((line) => line.key === key);
    if (lines.length === 0 || this.layout.uses.some(({ field }) => field.wide?.key === key)) return [];
    return [
      {
        label: m.reader.leaveOut(m.format.list(lines.map(cite))),
        decisions: { choices: lines.map((line) => choiceOf(line, "nothing")) },
      },
    ];
  }

  /** @throws UserError if the periods may be only a note, or a table lacks one. */
  checkPeriods(): void {
    const {
      context,
      layout,
      names: { period: periods = [] },
    } = this;
    const keyed = layout.uses.filter(({ field }) => this.has(field, "period"));
    const lines = this.used.filter(({ key }) => key === "period");
    const isMeant =
      keyed.some(({ field }) => field.wide ?? (field.keys === "setting" || repeats(field))) ||
      lines.some((line) => context.choiceFor(line)) ||
      ["supply", "demand"].every((role) => keyed.some((use) => use.role === role));
    if (keyed.length > 0 && !isMeant)
      throw new UserError(context.m.rules.onePeriodEach(context.cite(lines[0])), {
        area: lines[0].area,
        answers: [...this.without("period"), answerWith(context, lines[0], "period")],
      });

    const cells = new Map(
      keyed
        .flatMap(({ field }) =>
          [...this.textsOf(field, "period")].map(([text, cell]) => [this.indexOf.period.get(text), cell] as const),
        )
        .reverse(),
    );
    for (const { field } of keyed.filter(({ role }) => NEEDED.includes(role))) {
      const own = new Set([...this.textsOf(field, "period").keys()].map((text) => this.indexOf.period.get(text)));
      const missing = own.has(undefined) ? -1 : periods.findIndex((_, period) => !own.has(period));
      const where = this.linesOf(field, "period").at(-1) ?? field;
      if (missing >= 0)
        throw new UserError(
          context.m.rules.missingPeriod(
            context.cite(where),
            periodName(periods[missing]),
            context.where(cells.get(missing)),
          ),
          { area: where.area },
        );
    }
  }

  /** @throws UserError for a demand or an opening stock that could be for any product. */
  checkProducts(): void {
    const {
      context,
      layout,
      names: { product: products },
    } = this;
    const field =
      products &&
      usesOf(layout, "demand", "net-supply", "opening-stock").find((use) => !this.has(use.field, "product"))?.field;
    const answers = this.without("product");
    if (field)
      throw new UserError(context.m.rules.needsProduct(context.cite(field), products), {
        area: field.area,
        answers: answers.length > 0 ? answers : undefined,
      });
  }

  /** The complaint about a product that is wanted, but is not among those `supplied`. */
  unsupplied(product: number, supplied: readonly number[]): UserError {
    const {
      context,
      layout,
      names: { product: products = [] },
    } = this;
    const [, area] =
      usesOf(layout, "demand", "net-supply")
        .flatMap(({ field }) => [...this.textsOf(field, "product")])
        .find(([text]) => this.indexOf.product.get(text) === product) ?? [];
    const near = nearestName(
      products[product],
      supplied.map((one) => products[one]),
    );
    return new UserError(context.m.rules.unsupplied(context.where(area), products[product], near), { area });
  }
}

/** Some place or route has more than one row. */
function repeats(field: Field): boolean {
  const sides =
    field.keys === "route"
      ? field.sides
      : field.keys === "place"
        ? field.labels.index && field.owner
          ? field.owner.sides
          : [field.labels]
        : [];
  if (!sides[0]?.index) return sides.some(({ keys, positionOf }) => positionOf.size < keys.length);
  const [from, to] = sides;
  const pairs = new Set<number>();
  for (let entry = 0; entry < from.at.length; entry++)
    if (pairs.size === pairs.add(nameAt(from, entry) * to.names.length + nameAt(to, entry)).size) return true;
  return false;
}
