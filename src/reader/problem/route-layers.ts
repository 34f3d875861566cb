// A figure for a stage's lanes, as a layer for each product and period that has its own.
import type { Area } from "../../cells/area.ts";
import { UserError } from "../../cells/user-error.ts";
import { ROLES, type Role } from "../../roles/roles.ts";
import type { Layer, Slice } from "../../solver/chain/types.ts";
import type { RouteField } from "../fields/field.ts";
import { sampleAt, spotOf } from "../fields/route-fields.ts";
import { spellingOf } from "../names.ts";
import type { Use } from "../roles/layout.ts";
import { measure } from "./coordinates.ts";
import { routeTwice } from "./faults.ts";
import type { Keys } from "./keys.ts";
import type { Lanes } from "./lanes.ts";
import type { Draft } from "./place-figures.ts";
import { cellIn, isInOrder, readInOrder, readRouteField, visitByName } from "./route-figures.ts";
import { readSetting } from "./settings.ts";

export interface RouteLayers {
  /** Among those with the same keys, later ones hold. */
  readonly layers: readonly Layer[];
  readonly cellOf: (lane: number, slice?: Partial<Slice>) => Area | undefined;
}

/** Collects figures by their slices. */
class Collected {
  private readonly slices = new Map<
    number,
    { at: number[]; values: number[]; cells: number[]; positions?: Map<number, number> }
  >();

  constructor(private readonly keys: Keys) {}

  add(slice: number, lane: number, figure: number, cell: number): void {
    const own = this.slices.get(slice) ?? { at: [], values: [], cells: [] };
    this.slices.set(slice, own);
    own.positions?.set(lane, own.at.length);
    own.at.push(lane);
    own.values.push(figure);
    own.cells.push(cell);
  }

  find(slice: number, lane: number): { figure: number; cell: number } | undefined {
    const own = this.slices.get(slice);
    const at = own && (own.positions ??= new Map(own.at.map((one, k) => [one, k]))).get(lane);
    return own && at !== undefined ? { figure: own.values[at], cell: own.cells[at] } : undefined;
  }

  /** Without a slice that holds, any will do. */
  cellOf(lane: number, slice?: Partial<Slice>): number | undefined {
    for (const one of [...this.keys.fallbacks(slice), ...this.slices.keys()])
      if (this.find(one, lane)) return this.find(one, lane)?.cell;
    return undefined;
  }

  get layers(): Layer[] {
    return [...this.slices].map(([slice, { at, values }]) => ({
      ...this.keys.keysOf(slice),
      at: Int32Array.from(at),
      values: Float64Array.from(values),
    }));
  }
}

/** These hold for each mode alike. A bound or a charge could as well be for all modes together. */
const holdsForEachMode = (role: Role): boolean => !ROLES[role].isShared && role !== "truck-cost" && role !== "current";

export function readRouteLayers(
  draft: Draft,
  use: Use<RouteField>,
  lanes: Lanes,
  isWanted?: (entry: number) => boolean,
): RouteLayers {
  const { context, keys } = draft;
  const { stage, keyed, modes } = lanes;
  if (use.field.isMeasured && draft.points)
    return { layers: [{ values: measure(draft, draft.points, lanes) }], cellOf: () => undefined };
  const hasModes = keys.linesOf(use.field, "mode").length > 0;
  if (!keyed && !keys.bearsOn(use.field) && !use.field.wide)
    return {
      layers: [{ values: readRouteField(draft, use, stage, isWanted) }],
      cellOf: (lane) => cellIn(use.field, stage, lane),
    };

  const [found, parts] = [new Collected(keys), keys.partsOf(use.field)];
  const cellAt = (cell: number): Area => {
    const { field } = parts[cell % parts.length];
    return field.cells.cell(...spotOf(field, sampleAt(field.sides, Math.floor(cell / parts.length))));
  };
  parts.forEach(({ field, sliceAt, modeAt }, part) => {
    const spotAt = (own: number): [number, number] => spotOf(field, sampleAt(field.sides, own));
    if (isInOrder(field, stage)) {
      const isOwn = field.owner === stage.table;
      readInOrder(draft, { ...use, field }, isWanted).forEach((figure, entry) => {
        if (Number.isNaN(figure)) return;
        // A matrix in the shape of the costs has their keys.
        const slice =
          isOwn && !use.field.wide
            ? (keyed?.sliceOf[entry] ?? 0)
            : sliceAt(...spotAt(entry)) || (keyed?.sliceOf[entry] ?? 0);
        found.add(slice, keyed?.laneOf[entry] ?? entry, figure, entry * parts.length + part);
      });
      return;
    }
    visitByName(draft, { ...use, field }, stage, (entry, figure, own, name) => {
      const [lane, slice, mode, cell] = [
        keyed?.laneOf[entry] ?? entry,
        sliceAt(...spotAt(own)),
        modeAt?.(...spotAt(own)) ?? "",
        own * parts.length + part,
      ];
      const between = modes?.between[lane] ?? [lane];
      const meant =
        mode === "" || !modes ? between : between.filter((one) => spellingOf(modes.names[one]) === spellingOf(mode));
      if (meant.length === 0 && !modes?.names.some((known) => spellingOf(known) === spellingOf(mode)))
        throw new UserError(context.m.rules.unknownMode(context.where(cellAt(cell)), mode), { area: cellAt(cell) });
      if (meant.length > 1 && !holdsForEachMode(use.role))
        throw new UserError(context.m.rules.needsMode(context.where(cellAt(cell)), name), { area: cellAt(cell) });
      for (const one of meant) {
        const first = found.find(slice, one);
        if (first && first.figure !== figure) throw routeTwice(draft, field, name, cellAt(first.cell), cellAt(cell));
        if (!first) found.add(slice, one, figure, cell);
      }
    });
  });
  if (hasModes && modes && use.field.owner !== stage.table)
    for (const line of keys.linesOf(use.field, "mode")) keys.modes.add(line);
  return {
    layers: found.layers,
    cellOf(lane, slice) {
      const cell = found.cellOf(lane, slice);
      return cell === undefined ? undefined : cellAt(cell);
    },
  };
}

/** A setting, for all of a stage's lanes or for those of a mode. */
export function settingLayers(draft: Draft, role: Role, { count, modes }: Lanes, use?: Use): Layer[] {
  return readSetting(draft, role, use).map(({ slice, mode, figure }) => ({
    ...draft.keys.keysOf(slice),
    values: new Float64Array(count).map((_, lane) =>
      mode === "" || spellingOf(modes?.names[lane] ?? "") === spellingOf(mode) ? figure : NaN,
    ),
  }));
}
