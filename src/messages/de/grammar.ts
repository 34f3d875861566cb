import type { Format } from "../format.ts";

export const count =
  ({ number }: Format) =>
  (many: number, one: string, several: string): string =>
    `${number(many)} ${many === 1 ? one : several}`;
