import { createContext, useContext } from "react";
import { UserError, type Complaint } from "../cells/user-error.ts";
import type { Locale, Messages } from "../messages/index.ts";
import type { Planner } from "../planner/planner.ts";
import type { PlanMap } from "../report/map.ts";
import type { Workbook } from "../workbook/workbook.ts";
import type { KeepingWorkbook } from "./kept-cells.ts";
import type { Store } from "./local-store.ts";

/** All that a page needs to show the map by itself. */
export interface ShownMap {
  readonly map: PlanMap;
  readonly title: string;
  readonly locale: Locale;
  readonly isDark?: boolean;
}

/** What a host gives the pane. */
export interface Host {
  readonly workbook: Workbook;
  readonly planner: Planner;
  readonly store: Store;
  readonly locale: Locale;
  /** The way from the page to the site's folder. */
  readonly site: string;
  /** Opens the map in a window of its own, until the signal ends it. False if the host has no such windows. */
  readonly openMap?: (shown: ShownMap, signal: AbortSignal) => Promise<boolean>;
  /** Undefined leaves the choice to the browser. */
  readonly isDark?: () => boolean | undefined;
}

export interface Services extends Host {
  readonly workbook: KeepingWorkbook;
  readonly m: Messages;
}

export const ServicesContext = createContext<Services | undefined>(undefined);

export function useServices(): Services {
  const services = useContext(ServicesContext);
  if (!services) throw new Error("The pane is not mounted.");
  return services;
}

/** Even a programmer's error is shown, not only logged. */
export function complaintOf(error: unknown, m: Messages): Complaint {
  if (error instanceof UserError) return error.complaint;
  console.error(error);
  return { text: m.workbook.unexpected(error instanceof Error ? error.message : String(error)) };
}
