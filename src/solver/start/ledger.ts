import { limitOf, routeAt, unitsDue, type Flows, type Model } from "../model.ts";

/** What a start method has shipped so far, and what is left. */
export class Ledger implements Flows {
  readonly routes: number[] = [];
  readonly units: number[] = [];
  readonly supplyLeft: Float64Array;
  readonly demandLeft: Float64Array;
  /** The units that a complete plan has yet to ship. */
  due: number;
  private readonly full = new Set<number>();

  constructor(readonly model: Model) {
    this.supplyLeft = model.supply.slice();
    this.demandLeft = model.demand.slice();
    this.due = unitsDue(model);
  }

  /** The most that an open route can carry now. */
  room(route: number): number {
    const { model } = this;
    const source = Math.floor(route / model.columns);
    const room = Math.min(this.supplyLeft[source], this.demandLeft[route - source * model.columns]);
    if (room === 0 || !model.capacityOf) return room;
    return this.full.has(route) ? 0 : Math.min(room, limitOf(model, route));
  }

  /** Ships all that the route can carry. */
  ship(route: number): void {
    const units = this.room(route);
    const { source, destination } = routeAt(route, this.model.columns);
    this.supplyLeft[source] -= units;
    this.demandLeft[destination] -= units;
    this.due -= units;
    if (this.model.capacityOf) this.full.add(route);
    this.routes.push(route);
    this.units.push(units);
  }
}
