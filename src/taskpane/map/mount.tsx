import { createRoot } from "react-dom/client";
import { mapMessagesFor } from "../../messages/map.ts";
import type { ShownMap } from "../services.ts";
import { Themed } from "../Themed.tsx";
import { MapBoard } from "./MapBoard.tsx";
import { sceneOf } from "./scene.ts";

/** Fills a page with the map. */
export function mountLargeMap(element: HTMLElement, { map, title, locale, isDark }: ShownMap, site: string): void {
  document.documentElement.lang = locale.language;
  document.title = title;
  createRoot(element).render(
    <Themed isDark={() => isDark}>
      <MapBoard scene={sceneOf(map)} site={site} t={mapMessagesFor(locale)} title={title} />
    </Themed>,
  );
}
