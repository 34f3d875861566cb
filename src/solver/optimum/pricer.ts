import { Shortlists } from "../scan/shortlists.ts";
import * as window from "../scan/window.ts";
import type { Duals, Network } from "./network.ts";

const { WINDOW, GROUPS, LANES, TAG, prices, rowBest, rowTags, columnBest, columnTags } = window;
/** A tile has as many rows as there are salts in all groups. */
const TILE_ROWS = GROUPS * WINDOW;
/** Odd, so that its multiples reach every salt once, in a scattered order. */
const SALT_STEP = 633;
/** An odd stride for each group, so that tied routes do not join the same neighbourhoods in all, and its inverse. */
const STRIDES = Int32Array.of(1, 397, 149, 739, 283, 907, 53, 571);
const INVERSES = STRIDES.map((stride) => Array.from({ length: WINDOW }, (_, k) => (k * stride) & TAG).indexOf(1));

/**
 * Prices every route, and keeps a few with low reduced costs for each row and column. They are the best of several
 * groups each, which takes no branches, and always include the line's very best.
 */
export class Pricer {
  readonly rows: Shortlists;
  readonly columns: Shortlists;
  /** How many routes the last call of `listFound` added. */
  added = 0;
  private readonly rowOfSalt = new Int32Array(TILE_ROWS);
  /**
   * For each strip and row, a floor under its unlisted routes' costs less their columns' duals. It is a whole number on
   * the grid, so it gathers no rounding. A row whose own dual stays below its floor need not be read again.
   */
  private readonly floors: Float64Array;
  private columnDuals?: Float64Array;

  constructor(
    private readonly network: Network,
    perRow: number,
    perColumn: number,
  ) {
    this.rows = new Shortlists(network.model.rows, perRow);
    this.columns = new Shortlists(network.model.columns, perColumn);
    this.floors = new Float64Array(network.model.rows * Math.ceil(network.model.columns / WINDOW)).fill(-Infinity);
  }

  /**
   * Fills the shortlists. Their figures are reduced costs on the grid, less `bar`, to four digits. Unless `all` are
   * wanted, only routes below the bar count.
   */
  scan(duals: Duals, bar: number, all = false): void {
    const { rows, columns } = this.network.model;
    this.rows.reset(all ? Infinity : 0);
    this.columns.reset(all ? Infinity : 0);
    const width = Math.ceil(columns / Math.ceil(columns / WINDOW));
    for (let left = 0; left < columns; left += width) {
      const strip = duals.columns.subarray(left, left + width);
      const floors = this.floors.subarray((left / width) * rows, (left / width + 1) * rows);
      this.lowerFloors(floors, strip, left);
      prices.set(strip);
      prices.fill(-Infinity, strip.length, strip.length + LANES);
      for (let top = 0; top < rows; top += TILE_ROWS)
        this.scanTile(duals.rows, floors, bar, all, top, left, strip.length);
    }
    this.columnDuals = duals.columns;
  }

  /** Lists what the last scan found, and says how many routes that added. */
  listFound(): number {
    const { network } = this;
    const before = network.engine.arcs.count;
    network.list(this.rows.routes);
    network.list(this.columns.routes);
    return (this.added = network.engine.arcs.count - before);
  }

  /** Floors fall by the most that a dual of the strip has risen since the last scan. */
  private lowerFloors(floors: Float64Array, strip: Float64Array, left: number): void {
    const { columnDuals, network } = this;
    if (!columnDuals) return;
    let rise = -Infinity;
    for (let j = 0; j < strip.length; j++)
      if (strip[j] - columnDuals[left + j] > rise) rise = strip[j] - columnDuals[left + j];
    for (let row = 0; row < floors.length; row++) floors[row] -= Math.round(rise * network.grid.scale);
  }

  private scanTile(
    rowDuals: Float64Array,
    floors: Float64Array,
    bar: number,
    all: boolean,
    top: number,
    left: number,
    width: number,
  ): void {
    const { network, rows, rowOfSalt } = this;
    const { model, grid } = network;
    let groupsUsed = 0;
    for (let row = top; row < Math.min(top + TILE_ROWS, model.rows); row++) {
      const start = row * model.columns + left;
      const price = rowDuals[row] + bar / grid.scale;
      if (floors[row] >= price * grid.scale) continue;
      network.load(start, width);
      // Listed routes would hold the floor down, and a full one rightly has a negative reduced cost and would hide others.
      network.closeListed(start, width);
      if (!all) {
        const lowest = window.lowest(width);
        floors[row] = Math.round(lowest * grid.scale);
        if (lowest >= price) continue;
      }
      // Places on a map are often listed line by line. Plain turns would put a place's neighbours in its own group.
      const group = (row + Math.floor(row / GROUPS)) % GROUPS;
      const salt = (Math.floor(row / GROUPS) * SALT_STEP + group * (WINDOW / GROUPS + 1)) & TAG;
      if ((groupsUsed & (1 << group)) === 0) columnBest.fill(Infinity, group * WINDOW, group * WINDOW + width);
      groupsUsed |= 1 << group;
      rowOfSalt[group * WINDOW + salt] = row;
      window.sift(width, price, grid.scale, salt, STRIDES[group], group);
      for (let lane = 0; lane < LANES; lane++) {
        if (rowBest[lane] < rows.bar[row])
          rows.offer(row, start + (Math.imul(rowTags[lane] - salt, INVERSES[group]) & TAG), rowBest[lane]);
      }
    }
    for (let group = 0; group < GROUPS; group++) if (groupsUsed & (1 << group)) this.offerToColumns(group, left, width);
  }

  private offerToColumns(group: number, left: number, width: number): void {
    const { columns, rowOfSalt } = this;
    const at = group * WINDOW;
    for (let j = 0; j < width; j++) {
      if (columnBest[at + j] >= columns.bar[left + j]) continue;
      const row = rowOfSalt[at + ((columnTags[at + j] - j * STRIDES[group]) & TAG)];
      columns.offer(left + j, row * this.network.model.columns + left + j, columnBest[at + j]);
    }
  }
}
