// The countries, projected once. Natural Earth's outlines are in the public domain.
import { geoPath, type GeoProjection } from "d3-geo";
import type { Polygon } from "geojson";
import { feature } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import type { MapMessages } from "../../messages/map.ts";
import { siteFile } from "../site-file.ts";
import type { Bounds } from "./projection.ts";

export interface Outline {
  readonly path: Path2D;
  readonly bounds: Bounds;
}

type Atlas = Topology<{ countries: GeometryCollection }>;

/** Each island apart, so that those out of view can be skipped. */
function polygonsOf(atlas: Atlas): Polygon[] {
  return feature(atlas, atlas.objects.countries).features.flatMap(({ geometry }) => {
    if (geometry.type === "Polygon") return geometry;
    if (geometry.type !== "MultiPolygon") return [];
    return geometry.coordinates.map((coordinates): Polygon => ({ type: "Polygon", coordinates }));
  });
}

function outlineOf(polygon: Polygon, globe: GeoProjection): Outline {
  const path = new Path2D();
  geoPath(globe, Object.assign(path, { beginPath: () => undefined }))(polygon);
  const [[left, top], [right, bottom]] = geoPath(globe).bounds(polygon);
  return { path, bounds: { left, top, right, bottom } };
}

let loading: Promise<Polygon[]> | undefined;
const projected = new WeakMap<GeoProjection, Outline[]>();

export async function outlinesFor(globe: GeoProjection, site: string, t: MapMessages): Promise<Outline[]> {
  loading ??= siteFile<Atlas>(`${site}countries.json`, t.noOutlines).then(polygonsOf);
  const world = await loading.catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  const outlines = projected.get(globe) ?? world.map((polygon) => outlineOf(polygon, globe));
  projected.set(globe, outlines);
  return outlines;
}
