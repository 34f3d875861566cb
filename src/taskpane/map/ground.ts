// What lies beneath the plan: countries and a scale, or for X and Y a grid with its figures.
import type { MapMessages } from "../../messages/map.ts";
import { inScene, onScreen, type View } from "./frame.ts";
import type { Outline } from "./outlines.ts";
import { drawLine, drawText, FONT, type Pen } from "./pen.ts";
import type { Projection } from "./projection.ts";
import { EARTH_KM } from "../../problem/earth.ts";

const [LONGEST_SCALE, WIDEST_GRID] = [80, 130];

/** The largest of 1, 2, 5, 10, 20 and so on that is at most `value`. */
function roundDown(value: number): number {
  const exponent = Math.floor(Math.log10(value));
  return Number(`${[5, 2].find((digit) => digit * 10 ** exponent <= value) ?? 1}e${exponent}`);
}

export function paintCountries({ context, colors }: Pen, view: View, outlines: readonly Outline[]): void {
  context.fillStyle = outlines.length > 0 ? colors.water : colors.land;
  context.fillRect(0, 0, view.width, view.height);
  const [[left, top], [right, bottom]] = [inScene([0, 0], view), inScene([view.width, view.height], view)];
  const seen = outlines.filter(
    ({ bounds }) =>
      bounds.right > left &&
      bounds.left < right &&
      bounds.bottom > top &&
      bounds.top < bottom &&
      (bounds.right - bounds.left + bounds.bottom - bounds.top) * view.k > 2,
  );
  context.save();
  context.transform(view.k, 0, 0, view.k, view.x, view.y);
  // A line of one dot or less is drawn many times as fast as a wider one.
  const lineWidth = 0.99 / context.getTransform().a;
  Object.assign(context, { fillStyle: colors.land, strokeStyle: colors.border, lineWidth });
  for (const { path } of seen) context.fill(path);
  for (const { path } of seen) context.stroke(path);
  context.restore();
}

/** It holds at the middle of the view. On a map of much of the world, no one scale would. */
export function paintScale(pen: Pen, view: View, { globe, invert }: Projection, t: MapMessages): void {
  const radius = (globe?.scale() ?? 0) * view.k;
  if (view.height > radius) return;
  const [, latitude] = invert(inScene([view.width / 2, view.height / 2], view));
  const kmAPixel = (EARTH_KM * Math.cos((latitude * Math.PI) / 180)) / radius;
  const km = roundDown(LONGEST_SCALE * kmAPixel);
  const [left, right, y] = [8, 8 + km / kmAPixel, view.height - 8];
  drawLine(pen, [left, y], [right, y], 1, pen.colors.quiet);
  for (const x of [left, right]) drawLine(pen, [x, y], [x, y - 4], 1, pen.colors.quiet);
  pen.context.font = `10px ${FONT}`;
  drawText(pen, `${t.number(km)} km`, left + 4, y - 8, pen.colors.quiet);
}

export function paintGrid(pen: Pen, view: View, { project, invert }: Projection, t: MapMessages): void {
  const { context, colors } = pen;
  context.fillStyle = colors.land;
  context.fillRect(0, 0, view.width, view.height);
  context.font = `10px ${FONT}`;
  const [[left, bottom], [right, top]] = [
    invert(inScene([0, view.height], view)),
    invert(inScene([view.width, 0], view)),
  ];
  const step = roundDown(((right - left) * WIDEST_GRID) / view.width);
  const ticks = (from: number, to: number): number[] =>
    Array.from({ length: Math.ceil((to - from) / step) }, (_, k) => (Math.ceil(from / step) + k) * step + 0);
  for (const value of ticks(left, right)) {
    const [x] = onScreen(project([value, top]), view);
    drawLine(pen, [x, 0], [x, view.height], 0.4, colors.border);
    if (x > 24) drawText(pen, t.number(value), x + 3, view.height - 8, colors.quiet);
  }
  for (const value of ticks(bottom, top)) {
    const [, y] = onScreen(project([left, value]), view);
    drawLine(pen, [0, y], [view.width, y], 0.4, colors.border);
    if (y < view.height - 16) drawText(pen, t.number(value), 3, y - 7, colors.quiet);
  }
}
