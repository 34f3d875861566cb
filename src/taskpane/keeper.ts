// Keeps the pane's memory in the workbook, and its ranges up to date with the user's edits.
import { fullAddress, isSameArea, withAreas, type Area } from "../cells/area.ts";
import type { Workbook } from "../workbook/workbook.ts";
import { storedMemory, type Memory } from "./stored.ts";

export type Move = (area: Area) => Area;

function areasIn(memory: Memory | undefined): Area[] {
  const areas = new Map<string, Area>();
  withAreas(memory, (area) => (areas.set(fullAddress(area), area), area));
  return [...areas.values()];
}

export class Keeper {
  /** The areas as they were saved, and where each was last seen. */
  private saved: Area[];
  private seen: Area[];
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly workbook: Workbook,
    private memory?: Memory,
  ) {
    this.seen = this.saved = areasIn(memory);
    if (memory && !workbook.savesAnchors) void this.save(memory);
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** A workbook that will not take it only costs the user a selection next time, so this never fails. */
  save(memory: Memory): Promise<void> {
    return this.inTurn(async () => {
      const [before, areas] = [this.saved, areasIn(memory)];
      [this.memory, this.saved, this.seen] = [memory, areas, areas];
      await this.workbook.saveSetting(storedMemory(memory));
      await this.workbook.anchor(areas, before);
    }).catch(console.warn);
  }

  /** How the remembered areas have moved since the last look, if they have. */
  follow(): Promise<Move | undefined> {
    return this.inTurn(async () => {
      const before = this.seen;
      const now = before.length > 0 ? await this.workbook.follow(this.saved).catch(() => before) : before;
      if (now.every((area, k) => isSameArea(area, before[k]))) return undefined;
      const move: Move = (area) => now[before.findIndex((one) => isSameArea(one, area))] ?? area;
      [this.seen, this.memory] = [now, withAreas(this.memory, move)];
      // In Excel, saving now would cost the user the undoing of their edit.
      if (this.memory && !this.workbook.savesAnchors) void this.save(this.memory);
      return move;
    });
  }
}
