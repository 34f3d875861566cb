// What one view of a scene holds, in pixels. It is what gets painted, and what the pointer can hit.
import type { Bounds, Point } from "./projection.ts";
import type { Flow, Place, Scene } from "./scene.ts";

/** A point of the scene is at `k` times its coordinates, plus `x` and `y`. */
export interface View {
  readonly k: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Mark {
  readonly place: Place;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

export interface Line {
  readonly flow: Flow;
  readonly from: Point;
  readonly to: Point;
  readonly width: number;
}

export interface Frame {
  readonly view: View;
  /** In the scene's order. */
  readonly marks: readonly Mark[];
  readonly lines: readonly Line[];
  /** There are more flows in view than `lines`. */
  readonly isThinned: boolean;
}

/** With less room than this for each, in square pixels, flows would bury the customers. */
const ROOM_FOR_A_LINE = 500;
const MOST_LINES = 1000;
const MARGIN = 12;
/** So many pixels beside a mark or a line still hit it. */
const REACH = 4;

export const onScreen = ([x, y]: Point, view: View): Point => [x * view.k + view.x, y * view.k + view.y];
export const inScene = ([x, y]: Point, view: View): Point => [(x - view.x) / view.k, (y - view.y) / view.k];

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** The view of some bounds, with room for the marks and names at their edges. */
export function viewOf({ left, top, right, bottom }: Bounds, leastExtent: number, width: number, height: number): View {
  const padding = clamp(0.1 * Math.min(width, height), 20, 48);
  const k = Math.min(
    Math.max(1, width - 2 * padding) / Math.max(right - left, leastExtent),
    Math.max(1, height - 2 * padding) / Math.max(bottom - top, leastExtent),
  );
  return { k, x: (width - k * (left + right)) / 2, y: (height - k * (top + bottom)) / 2, width, height };
}

export const wholeView = ({ bounds, projection }: Scene, width: number, height: number): View =>
  viewOf(bounds, projection.leastExtent, width, height);

/** The width of the scene's largest flow. It does not change with the zoom, so that one legend holds. */
export const widestLine = ({ flows }: Scene, { width, height }: Pick<View, "width" | "height">): number =>
  clamp(Math.sqrt((width * height) / Math.max(1, flows.length)) / 8, 3, 12);

export function lineOf(flow: Flow, scene: Scene, view: View): Line | undefined {
  if (!flow.from.at || !flow.to.at) return undefined;
  const [from, to] = [onScreen(flow.from.at, view), onScreen(flow.to.at, view)];
  const isOutside = (axis: 0 | 1, size: number): boolean =>
    Math.max(from[axis], to[axis]) < 0 || Math.min(from[axis], to[axis]) > size;
  if (isOutside(0, view.width) || isOutside(1, view.height)) return undefined;
  return { flow, from, to, width: Math.max(0.75, (widestLine(scene, view) * flow.quantity) / scene.flows[0].quantity) };
}

export function frameOf(scene: Scene, view: View): Frame {
  const { width, height } = view;
  const seen: { place: Place; x: number; y: number; radius: number }[] = [];
  let [sites, largest] = [0, 0];
  for (const place of scene.places) {
    if (place.kind === "customer") largest = Math.max(largest, place.quantity + place.short);
    if (!place.at) continue;
    const [x, y] = onScreen(place.at, view);
    if (x < -MARGIN || y < -MARGIN || x > width + MARGIN || y > height + MARGIN) continue;
    seen.push({ place, x, y, radius: 0 });
    if (place.kind !== "customer") sites++;
  }
  const roomFor = (count: number): number => Math.sqrt((width * height) / Math.max(1, count));
  const [site, customer] = [clamp(roomFor(sites) / 14, 3, 7), clamp(roomFor(seen.length) / 8, 1.2, 7)];
  for (const mark of seen) {
    const { kind, quantity, short } = mark.place;
    const share = Math.sqrt((quantity + short) / (largest || 1));
    mark.radius = kind === "customer" ? Math.max(0.9, customer * (0.5 + 0.5 * share)) : site;
  }

  const most = clamp(100 * Math.floor((width * height) / ROOM_FOR_A_LINE / 100), 100, MOST_LINES);
  const lines: Line[] = [];
  for (const flow of scene.flows) {
    const line = lineOf(flow, scene, view);
    if (line && lines.push(line) > most) break;
  }
  return { view, marks: seen, lines: lines.slice(0, most), isThinned: lines.length > most };
}

function distanceTo({ from, to }: Line, [x, y]: Point): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const along = clamp(((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.hypot(from[0] + along * dx - x, from[1] + along * dy - y);
}

function nearest<Item>(items: readonly Item[], gapTo: (item: Item) => number): Item | undefined {
  let [best, least]: [Item | undefined, number] = [undefined, REACH];
  for (const item of items) {
    const gap = gapTo(item);
    if (gap < least) [best, least] = [item, gap];
  }
  return best;
}

/** A site lies above the customers, and those above the flows. */
export function itemAt({ marks, lines }: Frame, point: Point): Place | Flow | undefined {
  const gapTo = ({ x, y, radius }: Mark): number => Math.sqrt((x - point[0]) ** 2 + (y - point[1]) ** 2) - radius;
  const mark =
    nearest(marks, (one) => (one.place.kind === "customer" ? Infinity : gapTo(one) + REACH / 2)) ??
    nearest(marks, gapTo);
  return mark?.place ?? nearest(lines, (line) => distanceTo(line, point) - line.width / 2)?.flow;
}
