// The working of a start method is replayed from its shipments, so the method itself carries no tracing.
import { costDifference } from "../cost-survey.ts";
import { routeAt, type Flows, type Model } from "../model.ts";
import { quantities } from "../plan.ts";
import { fromUnits } from "../quantities.ts";
import { Ledger } from "../start/ledger.ts";
import type { Shipment, StartMethod } from "../types.ts";

export interface StartStep extends Shipment {
  readonly strikesRow: boolean;
  readonly strikesColumn: boolean;
  /** What is still to ship afterwards. */
  readonly due: number;
  /** Only for tables small enough to show. */
  readonly detail?: {
    /** The other routes that the method rates the same, with what each could carry. */
    readonly ties: Shipment[];
    /** Vogel's differences before the step: Infinity for a line with one route, null for one with none. */
    readonly differences?: { readonly rows: (number | null)[]; readonly columns: (number | null)[] };
    readonly supplyLeft: number[];
    readonly demandLeft: number[];
  };
}

/** The routes that the method chose among, and Vogel's differences. */
function choices(
  ledger: Ledger,
  method: StartMethod,
  chosen: number,
): { routes: number[]; differences?: (number | null)[] } {
  const { costs, rows, columns, survey } = ledger.model;
  const usable = Array.from(costs.keys()).filter((route) => costs[route] !== Infinity && ledger.room(route) > 0);
  const linesOf = (route: number): number[] => [Math.floor(route / columns), rows + (route % columns)];
  const inLine = (line: number): number[] => usable.filter((route) => linesOf(route).includes(line));
  if (method === "north-west") return { routes: [] };
  if (method === "matrix-minimum") return { routes: usable };
  if (method !== "vogel") return { routes: inLine(linesOf(chosen)[method === "row-minimum" ? 0 : 1]) };

  const sorted = Array.from({ length: rows + columns }, (_, line) => inLine(line).sort((a, b) => costs[a] - costs[b]));
  const differences = sorted.map(([first, second]) =>
    first === undefined ? null : second === undefined ? Infinity : costDifference(costs[second], costs[first], survey),
  );
  const largest = Math.max(...differences.map((difference) => difference ?? 0));
  const cheapest = sorted.flatMap((line, k) =>
    differences[k] === largest ? line.filter((route) => costs[route] === costs[line[0]]) : [],
  );
  return { routes: [...new Set(cheapest)].sort((a, b) => a - b), differences };
}

export function startSteps(model: Model, method: StartMethod, flows: Flows, detailed: boolean): StartStep[] {
  const { costs, rows, columns, unit } = model;
  const ledger = new Ledger(model);
  const offer = (route: number): Shipment => ({
    ...routeAt(route, columns),
    quantity: fromUnits(ledger.room(route), unit),
  });
  return flows.routes.map((route) => {
    const shipment = offer(route);
    const among = detailed ? choices(ledger, method, route) : undefined;
    const ties = among?.routes.filter((other) => other !== route && costs[other] === costs[route]).map(offer);
    ledger.ship(route);
    const differences = among?.differences && {
      rows: among.differences.slice(0, rows),
      columns: among.differences.slice(rows),
    };
    return {
      ...shipment,
      strikesRow: ledger.supplyLeft[shipment.source] === 0,
      strikesColumn: ledger.demandLeft[shipment.destination] === 0,
      due: fromUnits(ledger.due, unit),
      detail: ties && {
        ties,
        differences,
        supplyLeft: quantities(ledger.supplyLeft, unit),
        demandLeft: quantities(ledger.demandLeft, unit),
      },
    };
  });
}
