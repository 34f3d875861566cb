// Puts layers into the form that a problem has: one figure for each place or route where no key matters.
import { eachValue } from "../../solver/chain/figures.ts";
import type { Layer } from "../../solver/chain/types.ts";

export const isKeyed = (layers: readonly Layer[]): boolean =>
  layers.some(({ product, period }) => product !== undefined || period !== undefined);

/** Each index's figures folded into one. It may be the one layer's own array. */
export function flattened(
  layers: readonly Layer[],
  count: number,
  blank: number,
  fold = (_: number, next: number) => next,
): Float64Array {
  const [first] = layers;
  const isWhole = layers.length === 1 && !first.at && first.values instanceof Float64Array;
  const values = isWhole ? first.values : new Float64Array(count).fill(NaN);
  for (const layer of isWhole ? [] : layers)
    eachValue(
      layer,
      (index, value) => (values[index] = Number.isNaN(values[index]) ? value : fold(values[index], value)),
    );
  if (!Number.isNaN(blank) && values.includes(NaN))
    for (let k = 0; k < count; k++) if (Number.isNaN(values[k])) values[k] = blank;
  return values;
}

/** With other indexes. Those that become -1 are dropped. */
export function moved(layer: Layer, indexOf: (index: number) => number): Layer {
  const [at, values] = [[] as number[], [] as number[]];
  eachValue(layer, (index, value) => indexOf(index) >= 0 && at.push(indexOf(index)) && values.push(value));
  return { ...layer, at: Int32Array.from(at), values: Float64Array.from(values) };
}

/** The roles' figures, those with keys apart from the others. `digests` gives the fold for a role that needs one. */
export function settle<Name extends string>(
  roles: ReadonlyMap<Name, readonly Layer[]>,
  count: number,
  blankOf: (role: Name) => number,
  digests: Partial<Record<Name, (a: number, b: number) => number>>,
): { plain: Partial<Record<Name, Float64Array>>; keyed: Partial<Record<Name, readonly Layer[]>> } {
  const [plain, keyed]: [Partial<Record<Name, Float64Array>>, Partial<Record<Name, readonly Layer[]>>] = [{}, {}];
  for (const [role, layers] of roles) {
    if (!isKeyed(layers)) plain[role] = flattened(layers, count, blankOf(role));
    else keyed[role] = layers;
    if (isKeyed(layers) && digests[role])
      plain[role] = flattened(
        layers.map((layer) => ({ ...layer, values: layer.at ? layer.values : Array.from(layer.values) })),
        count,
        blankOf(role),
        digests[role],
      );
  }
  return { plain, keyed };
}
