import { createRoot } from "react-dom/client";
import { messagesFor } from "../messages/index.ts";
import { keepingCells } from "./kept-cells.ts";
import { Pane } from "./Pane.tsx";
import "./pane.css";
import "./map/map.css";
import { ServicesContext, type Host } from "./services.ts";
import { readMemory } from "./stored.ts";
import { Themed } from "./Themed.tsx";

/** Shows the pane, and returns a function that removes it. */
export function mountPane(element: HTMLElement, host: Host): () => void {
  const services = { ...host, workbook: keepingCells(host.workbook), m: messagesFor(host.locale) };
  const root = createRoot(element);
  document.documentElement.lang = host.locale.language;
  host.planner.warmUp();
  void host.workbook
    .loadSetting()
    .catch(() => undefined)
    .then((setting) =>
      root.render(
        <Themed isDark={host.isDark}>
          <ServicesContext.Provider value={services}>
            <Pane memory={readMemory(setting)} />
          </ServicesContext.Provider>
        </Themed>,
      ),
    );
  return () => root.unmount();
}
