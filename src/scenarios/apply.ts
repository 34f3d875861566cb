// Makes a scenario's problem from the base's, which stays as it is.
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { scenarioMessagesFor } from "../messages/scenarios.ts";
import type { Problem } from "../problem/problem.ts";
import { fits } from "../reader/build/fault.ts";
import { isKeyed } from "../reader/build/layers.ts";
import { ROLES, type Role } from "../roles/roles.ts";
import { ALL, eachValue, Figures, layersOf } from "../solver/chain/figures.ts";
import type { Layer } from "../solver/chain/types.ts";
import { tidySum, withoutResidue } from "../solver/quantities.ts";
import type { Change } from "./change.ts";
import { placesFor, routesFor } from "./targets.ts";

type Side = "atPlaces" | "onRoutes";

export interface Applied {
  readonly problem: Problem;
  /** The routes whose cost is not the base's. */
  readonly changed: readonly number[];
}

const blanks = new Map<number, Float64Array>();
/** One for each of the two sides of the problem in hand. */
function blankFor(count: number): Float64Array {
  if (!blanks.has(count) && blanks.size >= 2) blanks.clear();
  if (!blanks.has(count)) blanks.set(count, new Float64Array(count).fill(NaN));
  return blanks.get(count) as Float64Array;
}

function newFigure(old: number, { set, times = 1, plus = 0 }: Change): number {
  const scaled = times === 1 ? (set ?? old) : withoutResidue((set ?? old) * times);
  return plus === 0 ? scaled : tidySum([scaled, plus]);
}

const keysIn = (all: readonly Figures[], key: "product" | "period"): number[] => [
  ...new Set([ALL, ...all.flatMap(({ layers }) => layers.map((layer) => layer[key] ?? ALL))]),
];

const KEYS = ["product", "period"] as const;
/** The layer lies within the change's keys, and has one that the change leaves open. */
const isFiner = (layer: Layer, change: Change): boolean =>
  KEYS.every((key) => (layer[key] ?? change[key]) === (change[key] ?? layer[key])) &&
  KEYS.some((key) => layer[key] !== undefined && change[key] === undefined);

/** A blank changes if the row names its place or route, if the figure is new, or if a blank stands for a figure. */
function mayFillBlanks({ role, isOnRoutes, places, from, to }: Change, figures: Figures): boolean {
  if (role === "distance" || role === "rate") return false;
  const isNamed = Boolean(isOnRoutes ? from && to : (places ?? from ?? to));
  const isFigure = role !== "cost" && role !== "holding-cost" && !Number.isNaN(ROLES[role].blank ?? NaN);
  return isNamed || !figures.exists || isFigure || role === "status";
}

/** The base's figures, with a scenario's own layers on top. */
class Draft {
  readonly added = { atPlaces: new Map<Role, Layer[]>(), onRoutes: new Map<Role, Layer[]>() };
  settings: Problem["settings"];

  constructor(
    private readonly base: Problem,
    private readonly m: Messages,
  ) {
    this.settings = base.settings;
  }

  given(side: Side, role: Role): { plain?: Float64Array; layers: readonly Layer[] } {
    const plain = (this.base[side] as Partial<Record<Role, Float64Array>>)[role];
    const layered: Partial<Record<Role, readonly Layer[]>> | undefined = this.base.keyed?.[side];
    return { plain, layers: layered?.[role] ?? layersOf(plain) };
  }

  private figures(side: Side, role: Role): Figures {
    const count = side === "atPlaces" ? this.base.places.length : this.base.onRoutes.cost.length;
    return new Figures([...this.given(side, role).layers, ...(this.added[side].get(role) ?? [])], blankFor(count));
  }

  private add(side: Side, role: Role, product: number, period: number, at: number[], values: number[]): void {
    const layer = { ...(product !== ALL && { product }), ...(period !== ALL && { period }), at, values };
    if (at.length > 0) this.added[side].set(role, [...(this.added[side].get(role) ?? []), layer]);
  }

  private refuse({ origin = { cite: "", figure: "" } }: Change, value?: number): never {
    const words = scenarioMessagesFor(this.m);
    const text =
      value === undefined
        ? words.matchesNothing(origin.cite, origin.figure)
        : words.impossible(origin.cite, origin.figure, value);
    throw new UserError(text, { area: origin.area });
  }

  apply(change: Change): void {
    const { role } = change;
    if (role === "sites" || role === "max-sites" || role === "detour") return this.changeSetting(change, role);
    if (role === "max-distance" && !this.figures("onRoutes", "distance").exists) this.refuse(change);
    if (role !== "distance" && role !== "rate") return this.changeFigures(change);
    const before = (["distance", "rate"] as const).map((one) => this.figures("onRoutes", one));
    this.changeFigures(change);
    this.followRates(before);
  }

  private changeSetting(change: Change, role: "sites" | "max-sites" | "detour"): void {
    const old = this.settings?.[role];
    const hasKeys = [change.places, change.from, change.to, change.mode, change.product, change.period].some(
      (key) => key !== undefined,
    );
    if (hasKeys || (old === undefined && (role === "detour" || change.set === undefined))) this.refuse(change);
    const figure = newFigure(old ?? NaN, change);
    if (!fits(figure, ROLES[role])) this.refuse(change, figure);
    // A new count of sites takes the place of the base's, of either kind.
    const { detour } = this.settings ?? {};
    this.settings =
      role === "detour" ? { ...this.settings, detour: figure } : { ...(detour && { detour }), [role]: figure };
    if (role === "detour")
      this.apply({ role: "distance", isOnRoutes: true, times: figure / (old ?? 1), origin: change.origin });
  }

  private changeFigures(change: Change): void {
    const { role, isOnRoutes, set } = change;
    const side = isOnRoutes ? "onRoutes" : "atPlaces";
    const [figures, row] = [this.figures(side, role), ROLES[role]];
    const targets = (isOnRoutes ? routesFor : placesFor)(this.base, change);
    const fillsBlanks = mayFillBlanks(change, figures);
    const hasOwn = figures.where(
      () => true,
      figures.layers.filter((layer) => isFiner(layer, change)),
    );
    let count = 0;
    for (const product of change.product === undefined ? keysIn([figures], "product") : [change.product]) {
      for (const period of change.period === undefined ? keysIn([figures], "period") : [change.period]) {
        const old =
          change.product === undefined || row.isShared ? figures.own(product, period) : figures.each(product, period);
        const isAsked = product === (change.product ?? ALL) && period === (change.period ?? ALL);
        const [at, values] = [[] as number[], [] as number[]];
        for (let k = 0; k < targets.length; k++) {
          const index = targets[k];
          const isBlank = Number.isNaN(old[index]) || (old[index] === Infinity && role !== "supply");
          // Where a place has figures for some products or periods, a row without that key changes just those.
          const isOpen = isAsked && fillsBlanks && (!hasOwn[index] || role === "status");
          const startsAtZero =
            Number.isNaN(old[index]) && change.plus !== undefined && role !== "cost" && row.blank !== Infinity;
          if (isBlank && !(isOpen && (set !== undefined || startsAtZero))) continue;
          const figure = newFigure(isBlank ? 0 : old[index], change);
          if (role !== "status" && !fits(figure, row) && !(figure === Infinity && row.blank === Infinity))
            this.refuse(change, figure);
          at.push(index);
          values.push(figure);
        }
        if (at.length > 0 && product === ALL && this.base.products && (role === "demand" || role === "opening-stock"))
          this.refuse(change);
        if (at.length > 0 && period > 0 && role === "opening-stock") this.refuse(change);
        this.add(side, role, product, period, at, values);
        count += at.length;
      }
    }
    if (count === 0) this.refuse(change);
  }

  /** Each cost changes as its distance times its rate does. */
  private followRates(before: readonly Figures[]): void {
    const [costs, ...after] = (["cost", "distance", "rate"] as const).map((role) => this.figures("onRoutes", role));
    for (const product of keysIn([costs, ...after], "product")) {
      for (const period of keysIn([costs, ...after], "period")) {
        const [cost, oldLength, oldRate, length, rate] = [costs, ...before, ...after].map((figures) =>
          figures.each(product, period),
        );
        const [at, values] = [[] as number[], [] as number[]];
        cost.forEach((figure, route) => {
          const [old, now] = [oldLength[route] * oldRate[route], length[route] * rate[route]];
          if (!(figure < Infinity) || !Number.isFinite(old)) return;
          at.push(route);
          values.push(old === now ? figure : figure === old ? now : tidySum([figure, -old, now]));
        });
        this.add("onRoutes", "cost", product, period, at, values);
      }
    }
  }
}

/** @throws UserError if a change matches nothing, or gives a figure that cannot be. */
export function applied(base: Problem, changes: readonly Change[], m: Messages): Applied {
  const draft = new Draft(base, m);
  for (const change of changes) draft.apply(change);
  const [atPlaces, onRoutes] = (["atPlaces", "onRoutes"] as const).map((side) => {
    const [plain, keyed] = [
      { ...base[side] } as Partial<Record<Role, Float64Array>>,
      { ...base.keyed?.[side] } as Partial<Record<Role, readonly Layer[]>>,
    ];
    for (const [role, added] of draft.added[side]) {
      const given = draft.given(side, role);
      const count = side === "atPlaces" ? base.places.length : base.onRoutes.cost.length;
      if (isKeyed([...given.layers, ...added])) keyed[role] = [...given.layers, ...added];
      else {
        const values = (plain[role] = given.plain?.slice() ?? new Float64Array(count).fill(ROLES[role].blank ?? 0));
        for (const layer of added) eachValue(layer, (index, figure) => (values[index] = figure));
      }
    }
    return { plain, keyed };
  });
  const problem = {
    ...base,
    atPlaces: atPlaces.plain,
    onRoutes: onRoutes.plain,
    keyed: base.keyed && { atPlaces: atPlaces.keyed, onRoutes: onRoutes.keyed },
    settings: draft.settings,
  } as Problem;
  return { problem, changed: (draft.added.onRoutes.get("cost") ?? []).flatMap(({ at }) => at as number[]) };
}
