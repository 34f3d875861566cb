import type { Format } from "../format.ts";

export const count =
  ({ number }: Format) =>
  (many: number, thing: string): string =>
    `${number(many)} ${thing}${many === 1 ? "" : "s"}`;
