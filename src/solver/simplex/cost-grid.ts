import { sampleMagnitudes, type CostSurvey } from "../cost-survey.ts";
import { POTENTIAL_RANGE } from "./tree.ts";

/** How far above the smallest sampled cost the others may lie before they are cut off. */
const SPAN = 2 ** 24;
const HIGHEST_CEILING = 1e280;

/**
 * The simplex works on whole numbers, where doubles are exact. Typed costs nearly always scale to such numbers.
 * Others are rounded, huge ones cut off, and the result is then only a start for the exact finish.
 */
export interface CostGrid {
  readonly scale: number;
  /** Costs larger in size than this count as this much. */
  readonly ceiling: number;
  /** No cost is rounded or cut off. */
  readonly exact: boolean;
  /** On the grid, what a unit of shortfall costs: over twice what any path of routes could cost or save. */
  readonly penalty: number;
}

/** `pathLength` bounds the number of routes on a path. */
export function costGrid(costs: Float64Array, survey: CostSurvey, pathLength: number): CostGrid {
  const highest = POTENTIAL_RANGE / (32 * pathLength);
  const grid = (scale: number, ceiling: number, exact: boolean): CostGrid => {
    return { scale, ceiling, exact, penalty: 4 * pathLength * Math.max(1, Math.ceil(ceiling * scale)) };
  };
  if (survey.scale && survey.largest * survey.scale <= highest) return grid(survey.scale, survey.largest, true);
  const smallest = sampleMagnitudes(costs, 256)[0] ?? survey.largest;
  const ceiling = Math.min(survey.largest, smallest * SPAN, HIGHEST_CEILING);
  return grid(2 ** Math.min(900, Math.floor(Math.log2(highest / ceiling))), ceiling, false);
}

export const cutOff = (cost: number, { ceiling }: CostGrid): number => Math.max(-ceiling, Math.min(cost, ceiling));

export const onGrid = (cost: number, grid: CostGrid): number => Math.floor(cutOff(cost, grid) * grid.scale + 0.5);
