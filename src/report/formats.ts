import { isNumberFormat } from "../cells/grid.ts";
import { decimalsOf } from "../solver/quantities.ts";
import type { Solution } from "./solution.ts";

/** The number formats of the input's costs and quantities. */
export interface InputFormats {
  readonly cost?: string;
  readonly quantity?: string;
}

export interface Formats extends InputFormats {
  /** For sums of costs, which General would show as 2.9E+10. */
  readonly money?: string;
}

/** General says nothing, and a format for text or dates would turn the result's numbers into those. */
const usable = (format: string | undefined): string | undefined =>
  format && isNumberFormat(format) ? format : undefined;

export function formatsFor({ plan }: Solution, input: InputFormats): Formats {
  const cost = usable(input.cost);
  const decimals = Math.min(decimalsOf(plan.total), Math.abs(plan.total) < 1 ? 10 : 4);
  const grouped = decimals === 0 ? "#,##0" : `#,##0.${"0".repeat(Math.max(2, decimals))}`;
  const isLarge = Math.abs(plan.total) >= 10_000 && Math.abs(plan.total) < 1e15;
  return { cost, quantity: usable(input.quantity), money: cost ?? (isLarge ? grouped : undefined) };
}
