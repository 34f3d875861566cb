/** Names match despite letter case and stray spaces. */
export const keyOf = (name: string): string => name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();

/** Each name's first position, by its key. */
export function indexNames(names: readonly string[]): Map<string, number> {
  const index = new Map<string, number>();
  for (let k = names.length - 1; k >= 0; k--) index.set(keyOf(names[k]), k);
  return index;
}

const LONGEST = 60;

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++)
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(a[i - 1] !== b[j - 1]));
    above = row;
  }
  return above[b.length];
}

/** The name that `name` is most likely a misspelling of. */
export function nearestName(name: string, others: readonly string[]): string | undefined {
  const key = keyOf(name).slice(0, LONGEST);
  let [nearest, distance]: [string | undefined, number] = [undefined, Math.max(2, key.length / 3) + 0.5];
  for (const other of others) {
    if (Math.abs(other.length - name.length) > distance) continue;
    const found = editDistance(key, keyOf(other).slice(0, LONGEST));
    if (found < distance && found < key.length) [nearest, distance] = [other, found];
  }
  return nearest;
}
