// Writes as many names as there is room for, the important places first.
import type { Frame, Mark } from "./frame.ts";
import { drawText, FONT, type Pen } from "./pen.ts";
import type { Bounds } from "./projection.ts";

const [LONGEST, HEIGHT, GAP] = [22, 13, 3];
/** In square pixels. With less for each, no customer is named, and only the first sites. */
const [ROOM_FOR_A_CUSTOMER, ROOM_FOR_A_SITE] = [4000, 6000];

const overlap = (a: Bounds, b: Bounds): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const around = ({ x, y, radius }: Mark): Bounds => ({
  left: x - radius,
  top: y - radius,
  right: x + radius,
  bottom: y + radius,
});

/** To the right, to the left, above and below. */
function spotsBeside({ x, y, radius }: Mark, width: number): Bounds[] {
  const off = radius + GAP;
  return [
    [x + off, y - HEIGHT / 2],
    [x - off - width, y - HEIGHT / 2],
    [x - width / 2, y - off - HEIGHT],
    [x - width / 2, y + off],
  ].map(([left, top]) => ({ left, top, right: left + width, bottom: top + HEIGHT }));
}

/** `covered` is what the page lays over the map. */
export function paintLabels(pen: Pen, { marks, view }: Frame, covered: readonly Bounds[]): void {
  const area = view.width * view.height;
  const sites = marks.filter(({ place }) => place.kind !== "customer");
  const hasRoomForAll = marks.length * ROOM_FOR_A_CUSTOMER <= area;
  const named = hasRoomForAll ? marks : sites.slice(0, area / ROOM_FOR_A_SITE);
  const [taken, customers] = [
    [...covered, ...sites.map(around)],
    hasRoomForAll ? marks.slice(sites.length).map(around) : [],
  ];
  for (const mark of named) {
    const { name, kind } = mark.place;
    const text = name.length > LONGEST ? `${name.slice(0, LONGEST - 1)}…` : name;
    pen.context.font = `${kind === "open" ? "600 12px" : "11px"} ${FONT}`;
    const free = spotsBeside(mark, pen.context.measureText(text).width).filter(
      (spot) =>
        spot.left >= 0 &&
        spot.top >= 0 &&
        spot.right <= view.width &&
        spot.bottom <= view.height &&
        !taken.some((other) => overlap(spot, other)),
    );
    // Only a site's name is worth hiding a customer for.
    const spot =
      free.find((one) => !customers.some((other) => overlap(one, other))) ?? (kind !== "customer" && free[0]);
    if (!spot) continue;
    taken.push(spot);
    drawText(pen, text, spot.left, spot.top + HEIGHT / 2, kind === "open" ? pen.colors.text : pen.colors.quiet);
  }
}
