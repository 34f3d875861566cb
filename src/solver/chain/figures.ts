// One figure of a chain, looked up by product and period.
import type { Figure, Layer } from "./types.ts";

/** In place of a product or a period: none in particular. */
export const ALL = -1;

/** Each of so many places, products or periods. */
export const upTo = (count: number): number[] => Array.from({ length: count }, (_, k) => k);

const isLayered = (figure: Figure): figure is readonly Layer[] =>
  Array.isArray(figure) && typeof figure[0] === "object" && figure[0] !== null;

export const layersOf = (figure: Figure | undefined): readonly Layer[] =>
  !figure ? [] : isLayered(figure) ? figure : figure.length > 0 ? [{ values: figure }] : [];

export function eachValue({ at, values }: Layer, visit: (index: number, value: number) => void): void {
  for (let k = 0; k < values.length; k++) {
    const value = values[k];
    if (value !== null && !Number.isNaN(value)) visit(at ? at[k] : k, value);
  }
}

/** The lower of two bounds, of which NaN is none. */
export const lower = (a: number, b: number): number => (a < b || Number.isNaN(b) ? a : b);

type Lookup = "own" | "shared" | "each";

/** Each lookup gives a figure for every place or route, NaN where there is none. Never write to it. */
export class Figures {
  readonly exists: boolean;
  readonly byProduct: boolean;
  readonly byPeriod: boolean;
  /** Some of it has no product. */
  readonly isShared: boolean;
  private readonly byKeys = new Map<string, Layer[]>();
  /** Only the latest of each kind of lookup is kept, so that memory does not grow with products and periods. */
  private readonly latest: Partial<Record<Lookup, { product: number; period: number; values: Float64Array }>> = {};

  /** `blank` holds NaN for each place or route. */
  constructor(
    readonly layers: readonly Layer[],
    private readonly blank: Float64Array,
  ) {
    this.exists = layers.length > 0;
    this.byProduct = layers.some(({ product }) => product !== undefined);
    this.byPeriod = layers.some(({ period }) => period !== undefined);
    this.isShared = layers.some(({ product }) => product === undefined);
    for (const layer of layers) {
      const keys = `${layer.product ?? ALL} ${layer.period ?? ALL}`;
      if (!this.byKeys.get(keys)?.push(layer)) this.byKeys.set(keys, [layer]);
    }
  }

  /** What is given for just this product, or with ALL for none. A period's own figure comes first. */
  own(product: number, period: number): Float64Array {
    return this.lookUp(product === ALL ? "shared" : "own", product, period);
  }

  /** What holds for the product. Its own figure comes first. */
  each(product: number, period: number): Float64Array {
    return this.lookUp("each", this.byProduct ? product : ALL, period);
  }

  /** The places or routes that have such a figure for some product and period. */
  where(test: (value: number) => boolean, layers = this.layers): Uint8Array {
    const found = new Uint8Array(this.blank.length);
    for (const layer of layers) eachValue(layer, (index, value) => test(value) && (found[index] = 1));
    return found;
  }

  private lookUp(lookup: Lookup, product: number, when: number): Float64Array {
    const [known, period] = [this.latest[lookup], this.byPeriod ? when : ALL];
    if (known?.product === product && known.period === period) return known.values;
    const products = lookup === "each" ? new Set([ALL, product]) : [product];
    const layers = [...products].flatMap((own) =>
      [...new Set([ALL, period])].flatMap((one) => this.byKeys.get(`${own} ${one}`) ?? []),
    );
    return (this.latest[lookup] = { product, period, values: this.merged(layers) }).values;
  }

  private merged(layers: readonly Layer[]): Float64Array {
    const [first] = layers;
    if (!first) return this.blank;
    if (layers.length === 1 && !first.at && first.values instanceof Float64Array) return first.values;
    const values = this.blank.slice();
    for (const layer of layers) eachValue(layer, (index, value) => (values[index] = value));
    return values;
  }
}
