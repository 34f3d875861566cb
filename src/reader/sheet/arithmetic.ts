export const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(b);

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
