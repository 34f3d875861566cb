// SheetJS gives neither a cell's font nor all of its fill colours.
import type { Appearance } from "../report/content.ts";
import { colorOf, legibleOn, STANDARD_PALETTE, type Palettes } from "./colors.ts";
import { isOn, visitXml, type Attributes } from "./xml.ts";

/** In the order in which styles count them, which is not the theme's own. */
const THEME_SLOTS = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(" ");

function themeColors(theme: Uint8Array | undefined): Palettes["theme"] {
  const colors: (string | undefined)[] = [];
  visitXml(theme, {
    open(_, { lastClr, val }, path) {
      const slot = path.at(-2) === "clrScheme" ? THEME_SLOTS.indexOf(path[path.length - 1]) : -1;
      if (slot >= 0) colors[slot] ??= lastClr ?? val;
    },
  });
  return colors;
}

/** By a cell's style number. Undefined where a style has neither bold type nor a fill. */
export function readLooks(styles: Uint8Array | undefined, theme: Uint8Array | undefined): (Appearance | undefined)[] {
  const fonts: { bold?: boolean; color?: Attributes }[] = [];
  const fills: { isSolid?: boolean; color?: Attributes }[] = [];
  const formats: Attributes[] = [];
  const indexed: (string | undefined)[] = [];
  visitXml(styles, {
    open(name, attributes, [, list]) {
      const [font, fill] = [fonts.at(-1), fills.at(-1)];
      if (list === "fonts") {
        if (name === "font") fonts.push({});
        if (font && name === "b") font.bold = isOn(attributes.val ?? "1");
        if (font && name === "color") font.color = attributes;
      } else if (list === "fills") {
        if (name === "fill") fills.push({});
        if (fill && name === "patternFill") fill.isSolid = attributes.patternType === "solid";
        if (fill && name === "fgColor") fill.color = attributes;
      } else if (list === "cellXfs" && name === "xf") formats.push(attributes);
      else if (name === "rgbColor") indexed.push(attributes.rgb);
    },
  });
  const palettes = { theme: themeColors(theme), indexed: indexed.length > 0 ? indexed : STANDARD_PALETTE };
  return formats.map(({ fontId = "0", fillId = "0" }) => {
    const [font, pattern] = [fonts.at(Number(fontId)), fills.at(Number(fillId))];
    const fill = pattern?.isSolid ? colorOf(pattern.color ?? {}, palettes) : undefined;
    // Without a fill, pale type may belong on a table's or a condition's colour, and would vanish here.
    const color = fill && (colorOf(font?.color ?? {}, palettes) ?? legibleOn(fill));
    return font?.bold || fill ? { bold: font?.bold, fill, color } : undefined;
  });
}
