import { withoutAccents } from "../roles/phrases.ts";

/** Names always match despite letter case and stray spaces. */
export const spellingOf = (name: string): string =>
  /^[!-~]+(?: [!-~]+)*$/.test(name)
    ? name.toLowerCase()
    : name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();

const PLAIN_LETTERS: Partial<Record<string, string>> = { ł: "l", ø: "o", đ: "d", ı: "i", æ: "a", œ: "o" };

/** Köln, Koln and Koeln have one outline, as do "Factory 1" and "Factory1". */
export const outlineOf = (spelling: string): string =>
  (/^[ -~]*$/.test(spelling)
    ? spelling
    : withoutAccents(spelling).replace(/[łøđıæœ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
  ).replace(/(?<=[aou])e|(?<!\d) | (?!\d)/g, "");

/** Says which names mean one place: those with one outline, unless some table lists them side by side. */
export class Names {
  private readonly distinct = new Set<string>();
  private readonly forms = new Map<string, readonly [spelling: string, outline: string]>();

  private formsOf(name: string): readonly [spelling: string, outline: string] {
    let forms = this.forms.get(name);
    if (!forms) this.forms.set(name, (forms = [spellingOf(name), outlineOf(spellingOf(name))]));
    return forms;
  }

  /** The pairs of positions whose names are spelt differently, but have one outline. */
  lookalikes(names: readonly string[]): [number, number][] {
    const first = new Map<string, number>();
    return names.flatMap((name, k) => {
      const [spelling, outline] = this.formsOf(name);
      const twin = first.get(outline);
      if (twin === undefined) first.set(outline, k);
      return twin !== undefined && this.formsOf(names[twin])[0] !== spelling ? [[twin, k]] : [];
    });
  }

  /** All of this must be known before the first key is asked for. */
  keepApart(name: string): void {
    this.distinct.add(this.formsOf(name)[1]);
  }

  readonly keyOf = (name: string): string => {
    const [spelling, outline] = this.formsOf(name);
    return this.distinct.has(outline) ? spelling : outline;
  };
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
  const key = spellingOf(name).slice(0, LONGEST);
  let [nearest, distance]: [string | undefined, number] = [undefined, Math.max(2, key.length / 3) + 0.5];
  for (const other of others) {
    if (Math.abs(other.length - name.length) > distance) continue;
    const found = editDistance(key, spellingOf(other).slice(0, LONGEST));
    if (found < distance && found < key.length) [nearest, distance] = [other, found];
  }
  return nearest;
}
