import { useContext, useEffect, useMemo, useState } from "react";
import type { MapMessages } from "../../messages/map.ts";
import { CurrentTheme } from "../Themed.tsx";
import { COLORS } from "./colors.ts";
import { outlinesFor, type Outline } from "./outlines.ts";
import type { Scene } from "./scene.ts";
import type { Look } from "./stage.ts";

/** The plan is shown at once, and the countries when they have come. */
export function useLook(scene: Scene, site: string, t: MapMessages): Look & { readonly lacksOutlines: boolean } {
  const colors = COLORS[useContext(CurrentTheme)];
  const [outlines, setOutlines] = useState<readonly Outline[] | "failed">([]);
  const { globe } = scene.projection;
  useEffect(() => {
    if (globe) outlinesFor(globe, site, t).then(setOutlines, () => setOutlines("failed"));
  }, [globe, site, t]);
  return useMemo(
    () => ({ scene, t, colors, outlines: outlines === "failed" ? [] : outlines, lacksOutlines: outlines === "failed" }),
    [scene, t, colors, outlines],
  );
}
