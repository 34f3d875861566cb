// What a route's use costs once, as a cost for each unit. Spread over the most that could flow, it overstates no plan.
import { trucksFor } from "../chain/decisions.ts";
import { loadOn } from "../chain/expansion.ts";
import type { Task } from "./task.ts";

const DIGITS = 7;

/** The power of ten to round costs by. With few digits they keep the simplex on whole numbers. */
export function gridFor(costs: Float64Array): number {
  let largest = 1e-100;
  for (let arc = 0; arc < costs.length; arc++) largest = Math.max(largest, Math.abs(costs[arc]));
  return 10 ** (DIGITS - Math.ceil(Math.log10(largest)));
}

export class Spread {
  private readonly rates: Float64Array;

  constructor(private readonly task: Task) {
    this.rates = Float64Array.from(task.decisions.lanes, ({ arcs, charge, trucks }) => {
      const most = loadOn(arcs, task.flowing.most);
      return most === 0 ? 0 : charge / most + (trucks ? trucks.cost / Math.min(most, trucks.size) : 0);
    });
  }

  /** Spreads each over what it carries in these flows. One that carries nothing keeps its rate. */
  follow(on: Float64Array): void {
    this.task.decisions.lanes.forEach(({ arcs, charge, trucks }, k) => {
      const load = loadOn(arcs, on);
      if (load > 0) this.rates[k] = (charge + (trucks ? trucks.cost * trucksFor(load, trucks.size) : 0)) / load;
    });
  }

  /** By arc, rounded down. */
  costs(): Float64Array {
    const own = this.task.expansion.arcs.cost;
    const costs = own.slice();
    this.task.decisions.lanes.forEach(({ arcs }, k) => arcs.forEach((arc) => (costs[arc] += this.rates[k])));
    const scale = gridFor(costs);
    // Rounding down must not make a loop pay that costs nothing.
    return costs.map((cost, arc) => Math.max(own[arc], Math.floor(cost * scale) / scale));
  }
}

/** The task with only its sites to decide: demand may be split, and the routes have their spread costs. */
export function sitesAlone(task: Task): Task {
  const { expansion, decisions, flowing } = task;
  if (decisions.lanes.length + decisions.choices.length === 0) return task;
  const own = { ...task, decisions: { ...decisions, lanes: [], choices: [] } };
  if (decisions.lanes.length === 0) return own;
  const cost = flowing.cost.slice();
  cost.set(new Spread(task).costs());
  const arcs = { ...expansion.arcs, cost: cost.subarray(0, expansion.arcs.count) };
  return { ...own, expansion: { ...expansion, arcs }, flowing: { ...flowing, cost } };
}
