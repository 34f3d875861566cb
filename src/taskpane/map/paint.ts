// Paints one frame of the map, for the screen and for the sheet alike.
import type { MapMessages } from "../../messages/map.ts";
import { colorOf } from "./colors.ts";
import { lineOf, type Frame, type Line, type Mark } from "./frame.ts";
import { paintCountries, paintGrid, paintScale } from "./ground.ts";
import { paintLabels } from "./labels.ts";
import type { Outline } from "./outlines.ts";
import { drawClosedSite, drawCustomer, drawLine, drawOpenSite, drawRing, type Pen } from "./pen.ts";
import type { Bounds } from "./projection.ts";
import { isFlow, type Flow, type Place, type Scene } from "./scene.ts";

/** More of one place's flows would only be a blot. */
const MOST_PICKED_LINES = 500;

export interface Subject {
  readonly scene: Scene;
  readonly outlines: readonly Outline[];
  readonly t: MapMessages;
}

/** The first marks lie on top, and nothing hides a shortfall. */
function paintMarks(pen: Pen, marks: readonly Mark[]): void {
  for (const { place, x, y, radius } of marks.toReversed()) {
    const color = colorOf(place.hue, pen.colors);
    if (place.kind === "open") drawOpenSite(pen, x, y, radius, color);
    else if (place.kind === "closed") drawClosedSite(pen, x, y, radius);
    else drawCustomer(pen, x, y, radius, color);
  }
  for (const { place, x, y, radius } of marks)
    if (place.short > 0) drawRing(pen, x, y, 1.3 * radius + 2, pen.colors.alarm);
}

const paintLine = (pen: Pen, { flow, from, to, width }: Line): void =>
  drawLine(pen, from, to, width, colorOf(flow.from.hue, pen.colors));

export function paintFrame(
  pen: Pen,
  { scene, outlines, t }: Subject,
  frame: Frame,
  covered: readonly Bounds[] = [],
): void {
  const { projection } = scene;
  if (projection.globe) paintCountries(pen, frame.view, outlines);
  else paintGrid(pen, frame.view, projection, t);
  pen.context.globalAlpha = pen.colors.flowOpacity * (frame.isThinned ? 0.6 : 1);
  for (const line of frame.lines) paintLine(pen, line);
  pen.context.globalAlpha = 1;
  paintMarks(pen, frame.marks);
  paintLabels(pen, frame, covered);
  if (projection.globe) paintScale(pen, frame.view, projection, t);
}

/** On a layer of its own, so that pointing at a place does not paint 20,000 others again. */
export function paintPicked(pen: Pen, scene: Scene, { view, marks }: Frame, item: Place | Flow): void {
  const flows = isFlow(item) ? [item] : [...item.incoming, ...item.outgoing];
  const ends = new Set([item, ...flows.flatMap(({ from, to }) => [from, to])]);
  // The rest fades only for a site. A pointer that crosses thousands of customers would make it flicker.
  if (!isFlow(item) && item.kind === "open") {
    Object.assign(pen.context, { fillStyle: pen.colors.land, globalAlpha: 0.5 });
    pen.context.fillRect(0, 0, view.width, view.height);
  }
  pen.context.globalAlpha = flows.length > 50 ? 0.4 : 0.9;
  for (const flow of flows.slice(0, MOST_PICKED_LINES)) {
    const line = lineOf(flow, scene, view);
    if (line) paintLine(pen, line);
  }
  pen.context.globalAlpha = 1;
  const lit = marks.filter(({ place }) => ends.has(place));
  paintMarks(pen, lit);
  const own = lit.find(({ place }) => place === item);
  if (own) drawRing(pen, own.x, own.y, 1.5 * own.radius + 4, pen.colors.text);
}
