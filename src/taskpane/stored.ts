// What is stored for the user. Every later release must open version 1 of both, so fields are only ever added.
import { SHEET_COLUMNS, SHEET_ROWS, type Area } from "../cells/area.ts";
import type { Snapshot } from "../report/changes.ts";
import type { Improvement } from "../report/slides.ts";
import { DEFAULT_TIME_LIMIT } from "../solver/limits.ts";
import { METHODS, type StartMethod } from "../solver/types.ts";
import { PARTS } from "../table/table.ts";
import type { Setup } from "../workbook/gather.ts";

const VERSION = 1;
/** A workbook's settings should stay small. */
const MOST_REMEMBERED_ROUTES = 1000;
export const START_METHODS = METHODS.filter((method) => method !== "optimal");

/** Kept in the browser, for all workbooks. */
export interface Options {
  readonly start: StartMethod;
  readonly improve: boolean;
  readonly maximize: boolean;
  readonly improvement: Improvement;
  readonly timeLimit: number;
}

/** Kept in the workbook: its last run. */
export interface Memory {
  readonly setup: Setup;
  readonly maximize: boolean;
  readonly singleSource: boolean;
  readonly last?: { readonly costs: Area; readonly plan: Snapshot };
}

const fieldsOf = (value: unknown): Record<string, unknown> => Object(value ?? {}) as Record<string, unknown>;

export const storedOptions = (options: Options): unknown => ({ version: VERSION, ...options });

/** A field that is missing or damaged gets its default. */
export function readOptions(stored: unknown): Options {
  const { start, improve, maximize, improvement, timeLimit } = fieldsOf(stored);
  return {
    start: START_METHODS.find((method) => method === start) ?? "matrix-minimum",
    improve: improve !== false,
    maximize: maximize === true,
    improvement: improvement === "stepping-stone" ? improvement : "modi",
    timeLimit: typeof timeLimit === "number" && timeLimit > 0 ? timeLimit : DEFAULT_TIME_LIMIT,
  };
}

export function storedMemory({ last, ...rest }: Memory): string {
  const isSmall = (last?.plan.routes?.length ?? 0) <= MOST_REMEMBERED_ROUTES;
  return JSON.stringify({
    version: VERSION,
    ...rest,
    last: isSmall || !last ? last : { ...last, plan: { total: last.plan.total } },
  });
}

function readArea(stored: unknown): Area | undefined {
  const { sheet, ...place } = fieldsOf(stored);
  const [top, left, rows, columns] = ["top", "left", "rows", "columns"].map((key) =>
    Number.isInteger(place[key]) ? Number(place[key]) : NaN,
  );
  const fits =
    top >= 0 && left >= 0 && rows > 0 && columns > 0 && top + rows <= SHEET_ROWS && left + columns <= SHEET_COLUMNS;
  return typeof sheet === "string" && fits ? { sheet, top, left, rows, columns } : undefined;
}

function readLast(stored: unknown): Memory["last"] {
  const costs = readArea(fieldsOf(stored).costs);
  const { total, routes } = fieldsOf(fieldsOf(stored).plan);
  const isRoute = (route: unknown): boolean =>
    Array.isArray(route) && route.map((field) => typeof field).join() === "string,string,number";
  const known = Array.isArray(routes) && routes.every(isRoute) ? (routes as Snapshot["routes"]) : undefined;
  return costs && typeof total === "number" ? { costs, plan: { total, routes: known } } : undefined;
}

/** A workbook may come from anyone, so nothing in it is taken on trust. */
export function readMemory(text: string | undefined): Memory | undefined {
  let stored;
  try {
    stored = fieldsOf(JSON.parse(text ?? "null"));
  } catch {
    return undefined;
  }
  if (stored.version !== VERSION) return undefined;
  const { selection, ranges, decimal, hubs } = fieldsOf(stored.setup);
  const setup: Setup = {
    selection: readArea(selection),
    ranges: Object.fromEntries(PARTS.map((part) => [part, readArea(fieldsOf(ranges)[part])])),
    decimal: decimal === "." || decimal === "," ? decimal : undefined,
    hubs: hubs === true,
  };
  return {
    setup,
    maximize: stored.maximize === true,
    singleSource: stored.singleSource === true,
    last: readLast(stored.last),
  };
}
