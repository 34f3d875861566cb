// Linear expressions in the model's variables. Each refers to its parts, so that a long chain of sums stays small.

const NONE: readonly never[] = [];
let made = 0;

export class Linear {
  /** Parts are always older than their whole. */
  readonly age = made++;
  /** Scratch for multiplying out, which a map would make several times slower. NaN between calls. */
  weight = NaN;

  constructor(
    readonly constant: number,
    readonly parts: readonly Linear[] = NONE,
    readonly factors: readonly number[] = NONE,
    readonly variable = -1,
  ) {}
}

export type Amount = number | Linear;

export const variable = (index: number): Linear => new Linear(0, NONE, NONE, index);

/** Adds up amounts, each times a factor. */
export class Sum {
  private constant = 0;
  private readonly parts: Linear[] = [];
  private readonly factors: number[] = [];

  add(amount: Amount, factor = 1): this {
    this.constant += factor * (typeof amount === "number" ? amount : amount.constant);
    if (typeof amount === "number" || factor === 0) return this;
    this.parts.push(amount);
    this.factors.push(factor);
    return this;
  }

  get amount(): Amount {
    return this.parts.length > 0 ? new Linear(this.constant, this.parts, this.factors) : this.constant;
  }
}

export interface Terms {
  readonly constant: number;
  readonly variables: readonly number[];
  readonly factors: readonly number[];
}

/** A plain sum of different variables, as most are, needs no multiplying out. */
function plainTerms({ constant, parts, factors }: Linear): Terms | undefined {
  const variables = parts.map((part) => part.variable);
  return parts.length > 0 && variables.every((index, k) => index > (k > 0 ? variables[k - 1] : -1))
    ? { constant, variables, factors }
    : undefined;
}

/** Multiplies an expression out, without recursion. */
export function termsOf(amount: Amount): Terms {
  if (typeof amount === "number") return { constant: amount, variables: [], factors: [] };
  const inner = amount.parts.length === 1 && amount.factors[0] === 1 ? amount.parts[0] : amount;
  const plain = plainTerms(inner);
  if (plain) return { ...plain, constant: amount.constant };

  const [wholes, leaves]: Linear[][] = [[], []];
  function meet(one: Linear, weight: number): void {
    one.weight = weight;
    (one.variable >= 0 ? leaves : wholes).push(one);
  }
  meet(amount, 1);
  for (const { parts } of wholes) for (const part of parts) if (Number.isNaN(part.weight)) meet(part, 0);
  for (const whole of wholes.sort((a, b) => b.age - a.age)) {
    const { parts, factors, weight } = whole;
    for (let k = 0; k < parts.length; k++) parts[k].weight += weight * factors[k];
    whole.weight = NaN;
  }
  const terms = { constant: amount.constant, variables: [] as number[], factors: [] as number[] };
  for (const leaf of leaves) {
    if (leaf.weight !== 0) {
      terms.variables.push(leaf.variable);
      terms.factors.push(leaf.weight);
    }
    leaf.weight = NaN;
  }
  return terms;
}
