// HiGHS's tolerances are absolute. With figures far from 1 it drops good plans, and calls worse ones optimal. So it
// gets each program in units of its own. They are powers of two, which lose no digit.
import type { ModelData } from "highs";
import type { Builder } from "./builder.ts";

/** What a usual quantity and a usual cost come to in those units. */
const [USUAL_QUANTITY, USUAL_COST] = [16, 1024];
/** The smallest figure stays above this share of the usual one, unless that would lift most others above the second. */
const [LOWEST, HIGHEST] = [2 ** -11, 2 ** 13];
/** HiGHS takes a cost of 1e20 for infinite. */
const LARGEST_COST = 1e15;

const powerOfTwo = (size: number): number => 2 ** Math.round(Math.log2(size));

/** The sizes of the figures that are finite and not 0, in rising order. */
const sizesOf = (figures: ArrayLike<number>): Float64Array =>
  Float64Array.from(figures)
    .map(Math.abs)
    .filter((size) => size > 0 && size < 1e20)
    .sort();

function usualSize(sizes: Float64Array): number {
  const [low, high] = [0.05, 0.95].map((share) => sizes[Math.floor(share * sizes.length)]);
  return Math.max(Math.min(Math.sqrt(low) * Math.sqrt(high), sizes[0] / LOWEST), low / HIGHEST);
}

export function quantityUnit(quantities: ArrayLike<number>): number {
  const sizes = sizesOf(quantities);
  return sizes.length > 0 ? powerOfTwo(usualSize(sizes) / USUAL_QUANTITY) : 1;
}

export function costUnit(costs: ArrayLike<number>): number {
  const sizes = sizesOf(costs);
  if (sizes.length === 0) return 1;
  return powerOfTwo(Math.max(usualSize(sizes) / USUAL_COST, sizes[sizes.length - 1] / LARGEST_COST));
}

/** A program for HiGHS, and what 1 stands for in each of its columns and rows, and in its total. */
export interface Scaled {
  readonly data: ModelData;
  readonly columnUnits: Float64Array;
  readonly rowUnits: Float64Array;
  readonly totalUnit: number;
}

/** For each row, the usual size of its factors on the columns that are whole, or on the others. NaN without any. */
function factorSizes({ columns, rows: { starts, indices, values } }: Builder, isWhole: number): Float64Array {
  return new Float64Array(starts.length - 1).map((_, row) => {
    let [low, high] = [Infinity, 0];
    for (let k = starts[row]; k < starts[row + 1]; k++) {
      if (columns.isWhole[indices[k]] !== isWhole || values[k] === 0) continue;
      low = Math.min(low, Math.abs(values[k]));
      high = Math.max(high, Math.abs(values[k]));
    }
    return Math.sqrt(low) * Math.sqrt(high);
  });
}

/** Whole numbers keep their unit. All other columns share one. */
export function scaled(program: Builder): Scaled {
  const { columns, rows } = program;
  const [onQuantities, onWholes] = [factorSizes(program, 0), factorSizes(program, 1)];
  const unit = quantityUnit([
    ...[columns.lower, columns.upper].flatMap((bounds) => bounds.filter((_, column) => !columns.isWhole[column])),
    ...[rows.lower, rows.upper].flatMap((bounds) => bounds.map((bound, row) => bound / onQuantities[row])),
  ]);
  const columnUnits = Float64Array.from(columns.isWhole, (isWhole) => (isWhole ? 1 : unit));
  const rowUnits = onQuantities.map((size, row) =>
    powerOfTwo(size * unit || Math.min(onWholes[row], Math.max(1, onWholes[row] / HIGHEST)) || 1),
  );
  const costs = columnUnits.map((own, column) => own * columns.cost[column]);
  const totalUnit = costUnit(costs);

  const values = Float64Array.from(rows.values);
  rowUnits.forEach((own, row) => {
    for (let k = rows.starts[row]; k < rows.starts[row + 1]; k++) values[k] *= columnUnits[rows.indices[k]] / own;
  });
  const inUnits = (figures: readonly number[], units: Float64Array): Float64Array =>
    units.map((own, k) => figures[k] / own);
  const size = { numCols: columnUnits.length, numRows: rowUnits.length };
  const data: ModelData = {
    ...size,
    colCost: costs.map((cost) => cost / totalUnit),
    colLower: inUnits(columns.lower, columnUnits),
    colUpper: inUnits(columns.upper, columnUnits),
    rowLower: inUnits(rows.lower, rowUnits),
    rowUpper: inUnits(rows.upper, rowUnits),
    integrality: columns.isWhole.includes(1) ? Int32Array.from(columns.isWhole) : undefined,
    matrix: { ...size, format: "csr", starts: rows.starts, indices: rows.indices, values },
  };
  return { data, columnUnits, rowUnits, totalUnit };
}
