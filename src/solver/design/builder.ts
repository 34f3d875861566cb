import type { ModelData } from "highs";

export type Term = [column: number, factor: number];

/** Collects a mixed-integer program for HiGHS. */
export class Builder {
  private readonly columns = {
    cost: [] as number[],
    lower: [] as number[],
    upper: [] as number[],
    isWhole: [] as number[],
  };
  private readonly rows = {
    lower: [] as number[],
    upper: [] as number[],
    starts: [0],
    indices: [] as number[],
    values: [] as number[],
  };

  column(cost: number, lower: number, isWhole: boolean, upper = 1): number {
    this.columns.lower.push(lower);
    this.columns.upper.push(upper);
    this.columns.isWhole.push(Number(isWhole));
    return this.columns.cost.push(cost) - 1;
  }

  row(lower: number, terms: readonly Term[], upper: number): void {
    const { rows } = this;
    for (const [column, factor] of terms) {
      rows.indices.push(column);
      rows.values.push(factor);
    }
    rows.lower.push(lower);
    rows.upper.push(upper);
    rows.starts.push(rows.indices.length);
  }

  get data(): ModelData {
    const { columns, rows } = this;
    const size = { numCols: columns.cost.length, numRows: rows.lower.length };
    return {
      ...size,
      colCost: columns.cost,
      colLower: columns.lower,
      colUpper: columns.upper,
      rowLower: rows.lower,
      rowUpper: rows.upper,
      integrality: Int32Array.from(columns.isWhole),
      matrix: { ...size, format: "csr", starts: rows.starts, indices: rows.indices, values: rows.values },
    };
  }
}
