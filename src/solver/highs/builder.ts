export type Term = readonly [column: number, factor: number];

/** A linear or mixed-integer program, to be minimised. */
export class Builder {
  readonly columns = { cost: [] as number[], lower: [] as number[], upper: [] as number[], isWhole: [] as number[] };
  /** The terms of a row run from its start to the next row's. */
  readonly rows = {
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
}
