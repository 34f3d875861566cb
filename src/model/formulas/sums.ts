// The functions that add variables up.
import { ModelFault } from "../fault.ts";
import { Sum, type Amount } from "../linear.ts";
import {
  amountOf,
  compare,
  excelError,
  fixed,
  isAmount,
  Matrix,
  matrixOf,
  numberOf,
  product,
  type Scalar,
  type Value,
} from "./values.ts";

export const amountsIn = (values: readonly Value[]): Amount[] =>
  ([] as Amount[]).concat(
    ...values.map((value) => (value instanceof Matrix ? value.all.filter(isAmount) : [amountOf(value)])),
  );

const added = (amounts: readonly Amount[], factor = 1): Amount =>
  amounts.reduce((sum, amount) => sum.add(amount, factor), new Sum()).amount;

/** As `added` of `amountsIn`, without the copies, since a model may sum millions of cells. */
function total(values: readonly Value[]): Amount {
  const sum = new Sum();
  for (const value of values) {
    if (!(value instanceof Matrix)) sum.add(amountOf(value));
    else
      for (let i = 0; i < value.rows; i++)
        for (let j = 0; j < value.columns; j++) {
          const one = value.at(i, j);
          if (isAmount(one)) sum.add(one);
        }
  }
  return sum.amount;
}

function averaged(amounts: readonly Amount[]): Amount {
  if (amounts.length === 0) throw excelError("#DIV/0!");
  return added(amounts, 1 / amounts.length);
}

function sumProduct(values: readonly Value[]): Amount {
  const matrices = values.map(matrixOf);
  const [{ rows, columns }] = matrices;
  if (matrices.some((one) => one.rows !== rows || one.columns !== columns)) throw excelError("#VALUE!");
  const sum = new Sum();
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      let amount: Amount = 1;
      let factor = 1;
      let unknowns = 0;
      for (const matrix of matrices) {
        const value = matrix.at(i, j);
        if (!isAmount(value)) factor = 0;
        else if (typeof value === "number") factor *= value;
        else {
          amount = value;
          unknowns++;
        }
      }
      if (unknowns > 1 && factor !== 0) throw new ModelFault("notLinear");
      sum.add(amount, factor);
    }
  }
  return sum.amount;
}

function matrixProduct(values: readonly Value[]): Matrix {
  const [a, b] = values.map(matrixOf);
  if (a.columns !== b.rows) throw excelError("#VALUE!");
  const cells = new Matrix(a.rows, b.columns, (i, j) =>
    added(Array.from({ length: b.rows }, (_, k) => product(amountOf(a.at(i, k)), amountOf(b.at(k, j))))),
  ).all;
  return new Matrix(a.rows, b.columns, (i, j) => cells[i * b.columns + j]);
}

export const COMPARISONS: Readonly<Record<string, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/** To a criterion, the text 7 is the number 7, and letter case is nothing. */
function keyOf(value: Scalar): string | number | boolean {
  if (typeof value === "object" && value !== null && "error" in value) return value.error;
  const known = fixed(value) ?? "";
  if (typeof known !== "string") return known;
  return known.trim() !== "" && Number.isFinite(Number(known)) ? Number(known) : known.toLowerCase();
}

export const wildcards = (text: string): RegExp =>
  new RegExp(
    `^${text.replace(/~(.)|[^]/g, (all, escaped?: string) => (all === "*" ? ".*" : all === "?" ? "." : (escaped ?? all).replace(/[\\^$.*+?()[\]{}|]/, "\\$&")))}$`,
    "is",
  );

/** A list of routes is searched once for each place, so each range's keys are looked up only once. */
const indexes = new WeakMap<Matrix, Map<unknown, number[]>>();

function indexOf(range: Matrix): Map<unknown, number[]> {
  const known = indexes.get(range);
  if (known) return known;
  const index = new Map<unknown, number[]>();
  range.all.map(keyOf).forEach((key, position) => index.get(key)?.push(position) ?? index.set(key, [position]));
  indexes.set(range, index);
  return index;
}

/** The positions in a range that meet a criterion such as "Bremen" or ">5". */
function meeting(range: Matrix, criterion: Scalar): number[] {
  const [, sign = "=", rest] = typeof criterion === "string" ? (/^(<>|[<>]=?|=)?(.*)$/s.exec(criterion) ?? []) : [];
  const wanted = keyOf(rest ?? criterion ?? 0);
  const pattern = typeof wanted === "string" && /[*?~]/.test(wanted) ? wildcards(wanted) : undefined;
  const index = indexOf(range);
  if (sign === "=" && !pattern) return index.get(wanted) ?? [];
  function meets(key: unknown): boolean {
    if (sign !== "=" && sign !== "<>")
      return typeof key === typeof wanted && key !== "" && COMPARISONS[sign](compare(key as Scalar, wanted));
    return (pattern ? typeof key === "string" && key !== "" && pattern.test(key) : key === wanted) === (sign === "=");
  }
  return [...index].flatMap(([key, positions]) => (meets(key) ? positions : []));
}

/** `pairs` are ranges and their criteria in turn. */
function meetingAll(pairs: readonly Value[]): number[] {
  const found = pairs.flatMap((range, k) => (k % 2 === 0 ? [meeting(matrixOf(range), pairs[k + 1] as Scalar)] : []));
  const [fewest, ...others] = found.sort((a, b) => a.length - b.length);
  const sets = others.map((positions) => new Set(positions));
  return fewest.filter((position) => sets.every((set) => set.has(position)));
}

/** The amounts count from their range's corner, in the shape of the criteria's range. */
function chosen(amounts: Value, pairs: readonly Value[]): Amount[] {
  const [cells, { columns }] = [matrixOf(amounts), matrixOf(pairs[0])];
  return meetingAll(pairs)
    .map((position) => cells.at(Math.floor(position / columns), position % columns))
    .filter(isAmount);
}

function subtotal([kind, ...values]: readonly Value[]): Amount {
  const code = numberOf(kind as Scalar) % 100;
  if (code !== 9 && code !== 1) throw new ModelFault("notLinear");
  return (code === 9 ? added : averaged)(amountsIn(values));
}

export const SUMS = {
  SUM: total,
  AVERAGE: (values) => averaged(amountsIn(values)),
  PRODUCT: (values) => amountsIn(values).reduce(product, 1),
  SUBTOTAL: subtotal,
  NPV: ([rate, ...values]) =>
    amountsIn(values).reduce((sum, amount, k) => sum.add(amount, (1 + numberOf(rate as Scalar)) ** -(k + 1)), new Sum())
      .amount,
  SUMPRODUCT: sumProduct,
  MMULT: matrixProduct,
  TRANSPOSE: ([value]) => {
    const { rows, columns, at } = matrixOf(value);
    return new Matrix(columns, rows, (i, j) => at(j, i));
  },
  SUMIF: ([range, criterion, amounts]) => added(chosen(amounts ?? range, [range, criterion])),
  SUMIFS: ([amounts, ...pairs]) => added(chosen(amounts, pairs)),
  AVERAGEIF: ([range, criterion, amounts]) => averaged(chosen(amounts ?? range, [range, criterion])),
  COUNTIF: (pairs) => meetingAll(pairs).length,
  COUNTIFS: (pairs) => meetingAll(pairs).length,
} satisfies Record<string, (values: readonly Value[]) => Value>;
