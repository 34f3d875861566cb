// Angles as people write them: 53°33′N, N 53° 33.1', 9,99° E or -3°42'.

const ANGLE =
  /^([NSEWO])?\s*([-−])?(\d{1,3}(?:[.,]\d+)?)\s*(?:([°º])\s*(?:(\d{1,2}(?:[.,]\d+)?)\s*['′’]?\s*(?:(\d{1,2}(?:[.,]\d+)?)\s*(?:["″”]|''|′′)?)?)?)?\s*([NSEWO])?$/i;

export interface Degrees {
  readonly value: number;
  /** Present if a letter says which it is. */
  readonly isLatitude?: boolean;
}

export function readDegrees(text: string): Degrees | undefined {
  const [, before, minus, degrees, sign, minutes = "0", seconds = "0", after] =
    ANGLE.exec(text) ?? ([] as (string | undefined)[]);
  const letter = (before ?? after)?.toUpperCase();
  // Without the sign for degrees, "S1" and "4 W" are names.
  if (!degrees || (before && after) || !(sign ?? (letter && /[.,]\d\d/.test(degrees)))) return undefined;
  const [whole, ...parts] = [degrees, minutes, seconds].map((part) => Number(part.replace(",", ".")));
  if (parts.some((part) => part >= 60)) return undefined;
  const size = whole + parts[0] / 60 + parts[1] / 3600;
  return {
    value: (minus ?? (letter === "S" || letter === "W")) ? -size : size,
    isLatitude: letter === undefined ? undefined : "NS".includes(letter),
  };
}
