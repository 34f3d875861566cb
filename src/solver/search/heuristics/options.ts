// What each customer may choose from if it has one source, as the prices see it.
import type { Decisions } from "../../chain/decisions.ts";
import { loadOn, type Flows } from "../../chain/expansion.ts";
import type { Appraisal } from "../sites/relaxation.ts";
import type { Task } from "../task.ts";

/**
 * A customer has so many of its best options at open sites, and at closed ones in case the open ones cannot be packed.
 */
const [OPEN_OPTIONS, CLOSED_OPTIONS] = [10, 2];

/** One customer with one source. */
export interface Option {
  readonly customer: number;
  readonly arcs: readonly number[];
  /** -1 for none. */
  readonly site: number;
  /** Without the gates' rents; and with them, above the customer's best option. */
  readonly cost: number;
  readonly regret: number;
  /** What it takes of each gate. */
  readonly loads: ReadonlyMap<number, number>;
  /** What it carries where demand may be split. */
  readonly split: number;
}

function optionOf(
  { flowing }: Task,
  { reducedCosts, gateOf, rents }: Appraisal,
  customer: number,
  arcs: readonly number[],
  { on }: Flows,
): Option & { readonly size: number } {
  const { to, most, demand, site } = flowing;
  const [loads, left] = [new Map<number, number>(), new Map<number, number>()];
  let [cost, regret, size] = [0, 0, 0];
  // Several modes may lead to one node, and the cheapest is filled first.
  for (const arc of arcs.length > 1 ? arcs.toSorted((a, b) => reducedCosts[a] - reducedCosts[b]) : arcs) {
    const [due, gate] = [left.get(to[arc]) ?? (demand[to[arc]] || most[arc]), gateOf[arc]];
    const units = Math.min(due, most[arc]);
    if (units === 0) continue;
    left.set(to[arc], due - units);
    size += units;
    regret += units * reducedCosts[arc];
    cost += units * (reducedCosts[arc] - (gate < 0 ? 0 : rents[gate]));
    if (gate >= 0) loads.set(gate, (loads.get(gate) ?? 0) + units);
  }
  return { customer, arcs, site: site[arcs[0]], cost, regret, loads, split: loadOn(arcs, on), size };
}

/**
 * The options of all customers, the best first. `split` is the optimum on the `open` sites where demand may be split.
 */
export function optionsOf(
  task: Task,
  choices: Decisions["choices"],
  appraisal: Appraisal,
  open: Uint8Array,
  split: Flows,
): Option[] {
  const { flowing, expansion, short } = task;
  const isOpen = (arcs: readonly number[]): boolean => open[flowing.site[arcs[0]]] !== 0;
  function roughRegret(arcs: readonly number[]): number {
    let regret = 0;
    for (const arc of arcs) if (flowing.most[arc] > 0) regret += appraisal.reducedCosts[arc] * flowing.most[arc];
    return regret;
  }
  const options = choices.flatMap((sources, customer) => {
    // A minimum leaves its customer no choice.
    const bound = sources.filter((arcs) => loadOn(arcs, expansion.arcs.minimum) > 0);
    const ranked = (bound.length > 0 ? bound : sources)
      .map((arcs) => ({ arcs, rank: loadOn(arcs, split.on) > 0 ? -Infinity : roughRegret(arcs) }))
      .filter(({ rank }) => rank < Infinity)
      .sort((a, b) => a.rank - b.rank || 0)
      .map(({ arcs }) => arcs);
    const few = [
      ...ranked.filter(isOpen).slice(0, OPEN_OPTIONS),
      ...ranked.filter((arcs) => !isOpen(arcs)).slice(0, CLOSED_OPTIONS),
    ];
    const all = few.map((arcs) => optionOf(task, appraisal, customer, arcs, split));
    const largest = Math.max(...all.map(({ size }) => size));
    const whole = all.filter(({ size }) => short > 0 || size >= largest * (1 - 1e-9));
    const best = Math.min(...whole.filter(({ arcs }) => isOpen(arcs)).map(({ regret }) => regret));
    return whole.map((option) => ({ ...option, regret: isOpen(option.arcs) ? option.regret - best : Infinity }));
  });
  return options.sort((a, b) => a.regret - b.regret || 0);
}
