// Text that stands in the place of a figure, or beside one.

export const isClosedMark = (text: string): boolean => /^(?:[x×m]|[-–—−]{1,3}|n[/.]?a\.?|closed|gesperrt)$/i.test(text);

/** As a cost it closes the route, and as a quantity it is no limit. */
export const isInfinite = (text: string): boolean => /^\+?(?:∞|inf|infinity|infinite|unendlich)$/i.test(text);

export const isUnlimited = (text: string): boolean =>
  /^(?:unlimited|no limit|unbegrenzt|unbeschränkt|ilimitad[oa]|illimitée?|illimitat[oa])$/i.test(text);

/** Of a constraint in an old Solver model. */
export type Sign = "<=" | "=" | ">=";

export function signOf(text: string): Sign | undefined {
  if (!/^'?(?:[<>=]=?|=[<>]|[≤≥≦≧])$/.test(text)) return undefined;
  return /[<≤≦]/.test(text) ? "<=" : /[>≥≧]/.test(text) ? ">=" : "=";
}
