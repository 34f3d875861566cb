// What is stored for the user. Every later release must open each version of both.
import { SHEET_COLUMNS, SHEET_ROWS, type Area } from "../cells/area.ts";
import type { Choice } from "../cells/user-error.ts";
import type { Snapshot } from "../report/changes.ts";
import type { Improvement } from "../report/slides.ts";
import { isKey, isRole, type Role } from "../roles/roles.ts";
import { DEFAULT_TIME_LIMIT } from "../solver/limits.ts";
import { METHODS, type StartMethod } from "../solver/types.ts";
import type { Setup } from "../workbook/scope.ts";

const [OPTIONS_VERSION, MEMORY_VERSION] = [1, 3];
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
  /** Solving again writes over the last plan sheet. */
  readonly renew: boolean;
}

/** Version 1 has only the costs and the plan. */
export interface LastRun {
  readonly costs: Area;
  readonly plan: Snapshot;
  /** What was solved, and a number that stands for its figures. */
  readonly setup?: Setup;
  readonly fingerprint?: number;
  /** The plan sheet's first cell, and a number that stands for what was written there. */
  readonly sheet?: Area;
  readonly seal?: number;
}

/** Kept in the workbook. */
export interface Memory {
  readonly setup: Setup;
  readonly maximize: boolean;
  readonly singleSource: boolean;
  readonly last?: LastRun;
}

const fieldsOf = (value: unknown): Record<string, unknown> => Object(value ?? {}) as Record<string, unknown>;

export const storedOptions = (options: Options): unknown => ({ version: OPTIONS_VERSION, ...options });

/** A field that is missing or damaged gets its default. */
export function readOptions(stored: unknown): Options {
  const { start, improve, maximize, improvement, timeLimit, renew } = fieldsOf(stored);
  return {
    start: START_METHODS.find((method) => method === start) ?? "matrix-minimum",
    improve: improve !== false,
    maximize: maximize === true,
    improvement: improvement === "stepping-stone" ? improvement : "modi",
    timeLimit: typeof timeLimit === "number" && timeLimit > 0 ? timeLimit : DEFAULT_TIME_LIMIT,
    renew: renew === true,
  };
}

export function storedMemory({ last, ...rest }: Memory): string {
  const isSmall = (last?.plan.routes?.length ?? 0) <= MOST_REMEMBERED_ROUTES;
  return JSON.stringify({
    version: MEMORY_VERSION,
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

/** Version 1 kept one range for each of these parts, and `false` for hubs that the user had said nothing about. */
function fromVersion1({ ranges, hubs, ...setup }: Record<string, unknown>): Record<string, unknown> {
  const roles: Record<string, Role> = {
    costs: "cost",
    supply: "supply",
    demand: "demand",
    limits: "limit",
    minimums: "minimum",
    fixedCosts: "fixed-cost",
    charges: "charge",
  };
  const choices = Object.entries(roles).map(([part, role]) => ({ role, area: fieldsOf(ranges)[part] }));
  return { ...setup, choices, hubs: hubs === true || undefined };
}

function readChoice(stored: unknown): Choice[] {
  const { role, heading } = fieldsOf(stored);
  const area = readArea(fieldsOf(stored).area);
  return area && (role === "nothing" || isRole(role) || isKey(role))
    ? [{ role, area, ...(typeof heading === "string" && { heading }) }]
    : [];
}

function readSetup(given: Record<string, unknown>): Setup {
  const { selection, choices, answers, decimal, rows, columns } = given;
  const flag = (name: string): boolean | undefined => (typeof given[name] === "boolean" ? given[name] : undefined);
  return {
    selection: readArea(selection),
    choices: Array.isArray(choices) ? choices.flatMap(readChoice) : [],
    // Version 3 adds these.
    ...(Array.isArray(answers) && { answers: answers.filter((code) => typeof code === "string") }),
    decimal: decimal === "." || decimal === "," ? decimal : undefined,
    hubs: flag("hubs"),
    maximize: flag("maximize"),
    addUp: flag("addUp"),
    columns: columns === "period" || columns === "product" ? columns : undefined,
    assignment: flag("assignment"),
    rows: rows === "all" || rows === "visible" ? rows : undefined,
  };
}

function readLast(stored: unknown): LastRun | undefined {
  const { setup, fingerprint, sheet, seal, ...rest } = fieldsOf(stored);
  const costs = readArea(rest.costs);
  const { total, routes } = fieldsOf(rest.plan);
  if (!costs || typeof total !== "number") return undefined;
  const isRoute = (route: unknown): boolean =>
    Array.isArray(route) && route.map((field) => typeof field).join() === "string,string,number";
  const known = Array.isArray(routes) && routes.every(isRoute) ? (routes as Snapshot["routes"]) : undefined;
  return {
    costs,
    plan: { total, routes: known },
    ...(typeof fingerprint === "number" && { setup: readSetup(fieldsOf(setup)), fingerprint }),
    ...(typeof seal === "number" && { sheet: readArea(sheet), seal }),
  };
}

/** A workbook may come from anyone, so nothing in it is taken on trust. */
export function readMemory(text: string | undefined): Memory | undefined {
  let stored;
  try {
    stored = fieldsOf(JSON.parse(text ?? "null"));
  } catch {
    return undefined;
  }
  if (![1, 2, MEMORY_VERSION].includes(Number(stored.version))) return undefined;
  return {
    setup: readSetup(stored.version === 1 ? fromVersion1(fieldsOf(stored.setup)) : fieldsOf(stored.setup)),
    maximize: stored.maximize === true,
    singleSource: stored.singleSource === true,
    last: readLast(stored.last),
  };
}
