// A canvas follows neither Fluent's tokens nor forced colours, so the map has its own for each theme.
import type { ThemeName } from "../Themed.tsx";

export interface Colors {
  readonly water: string;
  readonly land: string;
  readonly border: string;
  readonly text: string;
  readonly quiet: string;
  /** For what is short. No site has a red. */
  readonly alarm: string;
  readonly hues: readonly string[];
  readonly flowOpacity: number;
}

// Each has a contrast of 3:1 or more with its land.
const ON_LIGHT = ["#0067c0", "#c96a00", "#11865b", "#9b3fc4", "#008fa6", "#d1458f", "#7a7a00", "#3b3b98", "#7d4b2a"];
const ON_DARK = ["#5aaefc", "#ffa63d", "#4fd197", "#c990f5", "#4fdcec", "#ff8cc6", "#d9d94a", "#9598ff", "#d6ad8a"];
export const HUE_COUNT = ON_LIGHT.length;

const light: Colors = {
  water: "#dde8f0",
  land: "#fbfaf7",
  border: "#b3b0a8",
  text: "#1f1f1f",
  quiet: "#5c5c5c",
  alarm: "#d10f1f",
  hues: ON_LIGHT,
  flowOpacity: 0.5,
};

const dark: Colors = {
  water: "#161d24",
  land: "#303030",
  border: "#666666",
  text: "#ffffff",
  quiet: "#c2c2c2",
  alarm: "#ff5c5c",
  hues: ON_DARK,
  flowOpacity: 0.55,
};

export const COLORS: Record<ThemeName, Colors> = {
  light,
  dark,
  forcedLight: { ...light, water: "#e0e0e0", land: "#ffffff", border: "#000000", quiet: "#000000", flowOpacity: 0.9 },
  forcedDark: { ...dark, water: "#242424", land: "#000000", border: "#ffffff", quiet: "#ffffff", flowOpacity: 0.9 },
};

export const colorOf = (hue: number | undefined, colors: Colors): string =>
  hue === undefined ? colors.quiet : colors.hues[hue];
