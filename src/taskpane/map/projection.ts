// From coordinates to the map's own plane, in which the places fill a square of about EXTENT and y runs downwards.
import { geoMercator, type GeoProjection } from "d3-geo";
import type { PlanMap } from "../../report/map.ts";

export type Point = readonly [x: number, y: number];

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Projection {
  readonly project: (point: Point) => Point;
  readonly invert: (point: Point) => Point;
  /** Absent for X and Y. */
  readonly globe?: GeoProjection;
  /** A single place is shown with so much around it. */
  readonly leastExtent: number;
}

const EXTENT = 1000;
/** Mercator's poles lie at infinity. */
const LAST_LATITUDE = 85;
const LEAST_DEGREES = 0.2;
/** It puts the edge in the Bering Strait. */
const WORLD_MIDDLE = 11;

export function boundsOf(points: readonly Point[]): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  return { left, top, right, bottom };
}

/**
 * Places on one half of the globe are seen from their middle, so that Auckland and Samoa stay neighbours.
 * Others get the familiar map of the world.
 */
function middleLongitude(points: readonly Point[]): number {
  const longitudes = Float64Array.from(points, ([x]) => ((x % 360) + 360) % 360).sort();
  const gaps = longitudes.map((x, k) => (longitudes[k + 1] ?? longitudes[0] + 360) - x);
  const widest = gaps.reduce((best, gap, k) => (gap > gaps[best] ? k : best), 0);
  return gaps[widest] < 180 ? WORLD_MIDDLE : longitudes[widest] + gaps[widest] / 2 - 180;
}

function plane(points: readonly Point[]): Projection {
  const { left, top, right, bottom } = boundsOf(points);
  const scale = EXTENT / (Math.max(right - left, bottom - top) || 1);
  return {
    project: ([x, y]) => [(x - left) * scale, (bottom - y) * scale],
    invert: ([x, y]) => [left + x / scale, bottom - y / scale],
    leastExtent: EXTENT / 10,
  };
}

function mercator(points: readonly Point[]): Projection {
  const globe = geoMercator()
    .rotate([-middleLongitude(points), 0])
    .scale(EXTENT)
    .translate([0, 0])
    .precision(0);
  return {
    project: ([x, y]) => globe([x, Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, y))]) as Point,
    invert: ([x, y]) => globe.invert?.([x, y]) as Point,
    globe,
    leastExtent: (EXTENT * LEAST_DEGREES * Math.PI) / 180,
  };
}

export const projectionFor = ({ isPlane, points }: PlanMap): Projection =>
  (isPlane ? plane : mercator)(points.filter((point) => point !== null));
