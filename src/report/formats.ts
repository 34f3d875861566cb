import { isNumberFormat } from "../cells/grid.ts";
import { decimalsOf, tidySum } from "../solver/quantities.ts";
import { deliveriesOf, type Solution } from "./solution.ts";

/** The number formats of the input's costs and quantities. */
export interface InputFormats {
  readonly cost?: string;
  readonly quantity?: string;
}

export interface Formats extends InputFormats {
  /** For sums of costs, which General would show as 5560 or 2.9E+10. */
  readonly money?: string;
}

/** General says nothing, and a format for text or dates would turn the result's numbers into those. */
const usable = (format: string | undefined): string | undefined =>
  format && isNumberFormat(format) ? format : undefined;

const MOST_DECIMALS = 10;

/** With separators, and the decimals that the figures need. */
function grouped(figures: readonly number[]): string | undefined {
  const largest = figures.reduce((most, figure) => Math.max(most, Math.abs(figure)), 0);
  if (largest >= 1e15) return undefined;
  const needed = figures.reduce(
    (most, figure) => (most < MOST_DECIMALS ? Math.max(most, decimalsOf(figure)) : most),
    0,
  );
  // Figures with all their digits were computed, as distances are, and cents say enough of large ones.
  const decimals = needed > 6 && largest >= 100 ? 2 : Math.min(needed, largest < 1 ? MOST_DECIMALS : 4);
  return decimals === 0 ? "#,##0" : `#,##0.${"0".repeat(Math.max(2, decimals))}`;
}

/** `totals` are further sums of money that will be shown. */
export function formatsFor(
  solution: Pick<Solution, "problem" | "plan">,
  input: InputFormats,
  totals: readonly number[] = [],
): Formats {
  const deliveries = deliveriesOf(solution);
  const cost = usable(input.cost);
  const { supply, demand } = solution.problem.atPlaces;
  const quantities = [...supply, ...demand, ...deliveries.map(({ quantity }) => quantity)].filter(Number.isFinite);
  // Below a thousand, General shows a quantity just as well.
  const isLarge = Math.max(...[supply, demand].map((side) => tidySum(side.filter(Number.isFinite)))) >= 1000;
  return {
    cost:
      cost ??
      (deliveries.some(({ unitCost }) => decimalsOf(unitCost) > 6)
        ? grouped(deliveries.map(({ unitCost }) => unitCost))
        : undefined),
    quantity:
      usable(input.quantity) ?? (isLarge && quantities.every(Number.isInteger) ? grouped(quantities) : undefined),
    money: cost ?? grouped([...totals, solution.plan.total, ...deliveries.map((one) => one.cost)]),
  };
}
