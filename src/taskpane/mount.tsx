import {
  FluentProvider,
  teamsHighContrastTheme,
  webDarkTheme,
  webLightTheme,
  type Theme,
} from "@fluentui/react-components";
import { useSyncExternalStore, type ReactElement } from "react";
import { createRoot } from "react-dom/client";
import { messagesFor } from "../messages/index.ts";
import { Pane } from "./Pane.tsx";
import "./pane.css";
import { ServicesContext, type Host, type Services } from "./services.ts";
import { readMemory, type Memory } from "./stored.ts";

const QUERIES = ["(forced-colors: active)", "(prefers-color-scheme: dark)"];

/** Office has no event for a new theme, so it is asked again whenever the pane gets the focus. */
function watchTheme(onChange: () => void): () => void {
  const stop = new AbortController();
  for (const query of QUERIES) matchMedia(query).addEventListener("change", onChange, stop);
  window.addEventListener("focus", onChange, stop);
  return () => stop.abort();
}

function Themed({ services, memory }: { services: Services; memory?: Memory }): ReactElement {
  const theme = useSyncExternalStore(watchTheme, (): Theme => {
    const [isForced, prefersDark] = QUERIES.map((query) => matchMedia(query).matches);
    if (isForced) return prefersDark ? teamsHighContrastTheme : webLightTheme;
    return (services.isDark?.() ?? prefersDark) ? webDarkTheme : webLightTheme;
  });
  return (
    <FluentProvider theme={theme}>
      <ServicesContext.Provider value={services}>
        <div className="pane">
          <Pane memory={memory} />
        </div>
      </ServicesContext.Provider>
    </FluentProvider>
  );
}

/** Shows the pane, and returns a function that removes it. */
export function mountPane(element: HTMLElement, host: Host): () => void {
  const services = { ...host, m: messagesFor(host.locale) };
  const root = createRoot(element);
  document.documentElement.lang = host.locale.language;
  host.planner.warmUp();
  void host.workbook
    .loadSetting()
    .catch(() => undefined)
    .then((setting) => root.render(<Themed services={services} memory={readMemory(setting)} />));
  return () => root.unmount();
}
