// The products and periods of a problem, and which of them each figure is for.
import type { Area } from "../../cells/area.ts";
import { ROLES } from "../../roles/roles.ts";
import type { Slice } from "../../solver/chain/types.ts";
import { orderPeriods, periodName } from "../periods.ts";
import { boundsOf } from "../reading/range.ts";
import type { Book } from "../sheet/book.ts";
import { cellOfName } from "../sheet/labels.ts";
import type { Entries } from "./entries.ts";
import { Fault } from "./fault.ts";

type Sliced = keyof Slice;

const isYear = (text: string): boolean => /^(?:19|20)\d\d$/.test(text);

/** A slice is a product and a period in one number, and 0 for neither. */
export class Slices {
  /** Present only if there are several. */
  readonly names: Partial<Record<Sliced, string[]>> = {};
  private readonly indexOf = { product: new Map<string, number>(), period: new Map<string, number>() };

  constructor(
    private readonly all: readonly Entries[],
    keyOf: (name: string) => string,
  ) {
    // Periods that say nothing of their order go as the demand lists them.
    const ordered = [...all.filter(({ field }) => field.role === "demand"), ...all];
    const [products, periods] = (["product", "period"] as const).map((key) =>
      [...new Set(ordered.flatMap(({ keys }) => keys[key]?.labels.names ?? []))].filter(Boolean),
    );
    const [ids, firsts] = [new Map<string, number>(), [] as string[]];
    for (const name of products) if (!ids.has(keyOf(name))) ids.set(keyOf(name), firsts.push(name) - 1);
    this.learn("product", products, { names: firsts, indexes: products.map((name) => ids.get(keyOf(name)) ?? 0) });
    // A column that holds one year throughout says nothing about the months of another table.
    const own = periods.filter(isYear).length === 1 ? periods.filter((text) => !isYear(text)) : periods;
    this.learn("period", own, orderPeriods(own));
  }

  private learn(key: Sliced, texts: readonly string[], { names, indexes }: ReturnType<typeof orderPeriods>): void {
    if (names.length < 2) return;
    this.names[key] = names;
    texts.forEach((text, k) => this.indexOf[key].set(text, indexes[k]));
  }

  get areSeveral(): boolean {
    return Boolean(this.names.product ?? this.names.period);
  }

  has({ keys }: Entries, key: Sliced): boolean {
    return keys[key]?.labels.names.some((name) => this.indexOf[key].has(name)) ?? false;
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

  /** Each entry's slice, unless all have none. */
  of(entries: Entries): Int32Array | undefined {
    const [products, periods] = (["product", "period"] as const).map((key) => {
      const bound = entries.keys[key];
      if (!bound || !this.has(entries, key)) return undefined;
      const byName = bound.labels.names.map((name) => this.sliceOf({ [key]: this.indexOf[key].get(name) }));
      return entries.spread(
        bound,
        bound.labels.index.map((name) => byName[name]),
      );
    });
    return products && periods ? products.map((slice, entry) => slice + periods[entry]) : (products ?? periods);
  }

  /** The first cell that names a product or a period. */
  cellOf(key: Sliced, index: number, among = this.all): Area | undefined {
    for (const entries of among) {
      const labels = entries.keys[key]?.labels;
      const name = labels?.names.findIndex((text) => this.indexOf[key].get(text) === index) ?? -1;
      if (labels && name >= 0) return cellOfName(labels, name) ?? entries.area;
    }
    return undefined;
  }

  /** @throws Fault if a demand could be for any product, or a table lacks a period. */
  check({ m, where, cite }: Book): void {
    const { product: products, period: periods = [] } = this.names;
    const vague = products && this.all.find((one) => ROLES[one.field.role].needsProduct && !this.has(one, "product"));
    if (vague) throw new Fault(m.rules.needsProduct(vague.cite(), products), vague.area, { kind: "product" });

    const keyed = this.all.filter((one) => ROLES[one.field.role].needsEachPeriod && this.has(one, "period"));
    for (const entries of keyed) {
      const { role, period } = entries.field;
      // A column for each period is a field for each.
      const family = period?.range ? [entries] : keyed.filter(({ field }) => field.role === role);
      const own = new Set(
        family.flatMap(({ keys }) => keys.period?.labels.names.map((name) => this.indexOf.period.get(name))),
      );
      const missing = own.has(undefined) ? -1 : periods.findIndex((_, k) => !own.has(k));
      if (missing < 0) continue;
      const area = period?.range ? boundsOf(period.range) : entries.area;
      const field = period?.range && area ? cite({ text: period.heading ?? "", area }) : entries.cite();
      const [name, cell] = [periodName(periods[missing]), where(this.cellOf("period", missing))];
      throw new Fault(m.rules.missingPeriod(field, name, cell), area);
    }
  }
}
