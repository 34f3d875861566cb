// The start methods that finish one row or column before the next.
import { CheapestFirst } from "./cheapest-first.ts";
import type { Ledger } from "./ledger.ts";

export function northWest(ledger: Ledger): void {
  const { rows, columns, costs } = ledger.model;
  for (let i = 0; i < rows; i++) {
    for (let route = i * columns; route < (i + 1) * columns && ledger.supplyLeft[i] > 0; route++) {
      if (costs[route] !== Infinity && ledger.room(route) > 0) ledger.ship(route);
    }
  }
}

export function rowMinimum(ledger: Ledger): void {
  const { rows, columns } = ledger.model;
  const line = new CheapestFirst(ledger);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) line.offer(i * columns + j);
    line.ship(() => ledger.supplyLeft[i] === 0);
  }
}

export function columnMinimum(ledger: Ledger): void {
  const { rows, columns } = ledger.model;
  const line = new CheapestFirst(ledger);
  for (let j = 0; j < columns; j++) {
    for (let i = 0; i < rows; i++) line.offer(i * columns + j);
    line.ship(() => ledger.demandLeft[j] === 0);
  }
}
