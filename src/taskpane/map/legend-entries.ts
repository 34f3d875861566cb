import type { MapMessages } from "../../messages/map.ts";
import { drawClosedSite, drawCustomer, drawLine, drawOpenSite, drawRing, type Pen } from "./pen.ts";
import type { Scene } from "./scene.ts";

/** The room that a symbol takes, in pixels. */
export const SYMBOL = 16;

export interface LegendEntry {
  readonly text: string;
  /** Draws the symbol around a point. */
  readonly draw: (pen: Pen, x: number, y: number) => void;
}

/** Only what the scene has. `widest` is the width of its largest flow. */
export function legendOf({ places, flows }: Scene, widest: number, { legend }: MapMessages): LegendEntry[] {
  const has = (kind: string): boolean => places.some((place) => place.kind === kind);
  const entries: (LegendEntry | false)[] = [
    has("open") && { text: legend.open, draw: (pen, x, y) => drawOpenSite(pen, x, y, 5, pen.colors.hues[0]) },
    has("closed") && { text: legend.closed, draw: (pen, x, y) => drawClosedSite(pen, x, y, 6) },
    places.some(({ short }) => short > 0) && {
      text: legend.short,
      draw: (pen, x, y) => drawRing(pen, x, y, 5.5, pen.colors.alarm),
    },
    has("customer") && { text: legend.customer, draw: (pen, x, y) => drawCustomer(pen, x, y, 4, pen.colors.hues[0]) },
    flows.length > 0 && {
      text: legend.flow(flows[0].quantity),
      draw(pen, x, y) {
        pen.context.save();
        Object.assign(pen.context, { lineCap: "butt", globalAlpha: pen.colors.flowOpacity });
        drawLine(pen, [x - SYMBOL / 2, y], [x + SYMBOL / 2, y], widest, pen.colors.hues[0]);
        pen.context.restore();
      },
    },
  ];
  return entries.filter((entry) => entry !== false);
}
