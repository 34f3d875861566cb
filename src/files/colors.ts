// The ways in which a workbook names a colour.
import type { Attributes } from "./xml.ts";

/** The 64 colours of Excel 97, which a workbook may replace. */
export const STANDARD_PALETTE = `
  000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF
  800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF
  000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99
  3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`
  .trim()
  .split(/\s+/);

export interface Palettes {
  readonly theme: readonly (string | undefined)[];
  readonly indexed: readonly (string | undefined)[];
}

const channelsOf = (color: string): number[] => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16) / 255);

/** From RRGGBB or AARRGGBB to #RRGGBB. Excel ignores the opacity. */
export const hexColor = (digits = ""): string | undefined =>
  /^(?:[\dA-F]{2}){3,4}$/i.test(digits) ? `#${digits.slice(-6).toUpperCase()}` : undefined;

/** Moves the lightness towards white (up to 1) or black (down to -1), and keeps hue and saturation. */
function tinted(color: string, tint: number): string {
  const channels = channelsOf(color);
  const before = (Math.max(...channels) + Math.min(...channels)) / 2;
  const after = tint < 0 ? before * (1 + tint) : before + (1 - before) * tint;
  const room = (lightness: number): number => Math.min(lightness, 1 - lightness);
  const spread = room(before) > 0 ? room(after) / room(before) : 0;
  const bytes = channels.map((channel) => Math.round(255 * (after + (channel - before) * spread)));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`.toUpperCase();
}

/** Undefined for "automatic". */
export function colorOf({ rgb, theme, indexed, tint }: Attributes, palettes: Palettes): string | undefined {
  const color = hexColor(palettes.theme[Number(theme)] ?? rgb ?? palettes.indexed[Number(indexed)]);
  return color && Math.abs(Number(tint)) <= 1 ? tinted(color, Number(tint)) : color;
}

/** White where black type would be hard to read. */
export function legibleOn(fill: string): string | undefined {
  const [red, green, blue] = channelsOf(fill);
  return 0.3 * red + 0.59 * green + 0.11 * blue < 0.45 ? "#FFFFFF" : undefined;
}
