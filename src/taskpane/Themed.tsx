import { FluentProvider, teamsHighContrastTheme, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { createContext, useSyncExternalStore, type ReactElement, type ReactNode } from "react";

const THEMES = {
  light: webLightTheme,
  dark: webDarkTheme,
  forcedLight: webLightTheme,
  forcedDark: teamsHighContrastTheme,
};
export type ThemeName = keyof typeof THEMES;

/** For what is painted, and so cannot follow the theme's tokens. */
export const CurrentTheme = createContext<ThemeName>("light");

const QUERIES = ["(forced-colors: active)", "(prefers-color-scheme: dark)"];

/** Office has no event for a new theme, so it is asked again whenever the pane gets the focus. */
function watchTheme(onChange: () => void): () => void {
  const stop = new AbortController();
  for (const query of QUERIES) matchMedia(query).addEventListener("change", onChange, stop);
  window.addEventListener("focus", onChange, stop);
  return () => stop.abort();
}

export function Themed({
  isDark,
  children,
}: {
  isDark?: () => boolean | undefined;
  children: ReactNode;
}): ReactElement {
  const theme = useSyncExternalStore(watchTheme, (): ThemeName => {
    const [isForced, prefersDark] = QUERIES.map((query) => matchMedia(query).matches);
    if (isForced) return prefersDark ? "forcedDark" : "forcedLight";
    return (isDark?.() ?? prefersDark) ? "dark" : "light";
  });
  return (
    <FluentProvider theme={THEMES[theme]}>
      <CurrentTheme.Provider value={theme}>
        <div className="pane">{children}</div>
      </CurrentTheme.Provider>
    </FluentProvider>
  );
}
