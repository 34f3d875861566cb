// Step 3: what each field means. A layout is one way to take a workbook as a problem; its figures are read afterwards.
import type { Ground, Remark, UserError } from "../../cells/user-error.ts";
import type { Role } from "../../roles/roles.ts";
import {
  figuresByName,
  type Field,
  type LooseField,
  type PlaceField,
  type RouteField,
  type Table,
} from "../fields/field.ts";
import type { Companion, Sides } from "../fields/route-fields.ts";

/** A table of costs, with its sides in the order from, to. */
export interface Stage {
  readonly table: Table;
  readonly sides: Sides;
}

/** The sending or the receiving end of routes. */
export type End = 0 | 1;
export const [FROM, TO] = [0, 1] as const;

/** Stages, and every field that is keyed by their places or routes. */
export interface Network {
  readonly stages: readonly Stage[];
  /** The keys of the places that send, and of those that receive. */
  readonly ends: readonly [ReadonlySet<string>, ReadonlySet<string>];
  readonly sheets: ReadonlySet<string>;
  readonly placeFields: readonly PlaceField[];
  /** For each stage, like its companions. */
  readonly routeFields: readonly (readonly RouteField[])[];
  readonly companions: readonly (readonly Companion[])[];
  readonly settings: readonly LooseField[];
  /** What is listed if it is not used. */
  readonly fields: readonly Field[];
  /** Some table in the workbook has a heading for demand, whatever its names. */
  readonly speaksOfDemand: boolean;
  /** Chosen ranges that fit nothing. */
  readonly faults: readonly UserError[];
}

export interface Use<Kind extends Field = Field> {
  readonly field: Kind;
  readonly role: Role;
  readonly ground: Ground;
  /** For a route's figure. */
  readonly stage?: Stage;
  /** A distance that only says which routes are too long, and is no part of the costs. */
  readonly isAside?: boolean;
}

/** A question that must be answered before the layout is solved, and the fields that it is about. */
export interface Doubt {
  readonly question: UserError;
  readonly fields: readonly Field[];
}

/** What the rules of each kind of role add to. */
export interface Verdicts {
  readonly uses: Use[];
  readonly doubts: Doubt[];
  readonly remarks: Remark[];
}

export const usesOf = ({ uses }: Pick<Verdicts, "uses">, ...roles: Role[]): Use[] =>
  uses.filter(({ role, isAside }) => roles.includes(role) && !isAside);

/** What stands for the costs: those of a unit, or else those of a truck. */
export const costUse = (verdicts: Pick<Verdicts, "uses">): Use =>
  usesOf(verdicts, "cost", "distance")[0] ?? usesOf(verdicts, "truck-cost")[0];

export const placeUses = (verdicts: Pick<Verdicts, "uses">, ...roles: Role[]): Use<PlaceField>[] =>
  usesOf(verdicts, ...roles).filter((use): use is Use<PlaceField> => use.field.keys === "place");

/** The keys that a field's names have at one end. One that goes by position has those of its side. */
export function keysAt({ stages }: Pick<Network, "stages">, { fits, labels }: PlaceField, end: End): readonly string[] {
  if (!fits) return labels.keys;
  const side = fits.find((one) => stages.some(({ sides }) => sides[end] === one));
  // The destinations of one stage are the sources of the next.
  return (side ?? (stages.length > 1 ? fits[0] : undefined))?.keys ?? [];
}

const figures = new WeakMap<PlaceField, Float64Array>();

/** The field's figures for the places at one end, by their keys. */
export function figuresAt(network: Pick<Network, "stages" | "ends">, field: PlaceField, end: End): Map<string, number> {
  const byName = figures.get(field) ?? figuresByName(field);
  figures.set(field, byName);
  const found = new Map<string, number>();
  keysAt(network, field, end).forEach((key, name) => {
    if (network.ends[end].has(key) && !Number.isNaN(byName[name])) found.set(key, byName[name]);
  });
  return found;
}

/** Whether the field has a figure other than 0 for a place that is at this end only. */
export const reachesOnly = (network: Pick<Network, "stages" | "ends">, field: PlaceField, end: End): boolean =>
  [...figuresAt(network, field, end)].some(
    ([key, figure]) =>
      figure !== 0 &&
      ((field.fits?.length === 1 && network.stages.length === 1 && !field.labels.index) ||
        !network.ends[1 - end].has(key)),
  );

export const isHere = ({ sheets }: Network, { area }: Field): boolean => sheets.has(area.sheet);
export const isOwn = ({ stages }: Network, field: Field): boolean => stages.some(({ table }) => table === field.owner);

/** The candidates with the strongest claim, going by the order of `claims`. */
export function strongest<Claim extends string, Item extends { claim: Claim }>(
  claims: readonly Claim[],
  items: readonly Item[],
): Item[] {
  const best = claims.find((claim) => items.some((item) => item.claim === claim));
  return items.filter(({ claim }) => claim === best);
}
