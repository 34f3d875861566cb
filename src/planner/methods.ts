import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { METHODS, type Method } from "../solver/types.ts";

const ALIASES: Record<string, Method> = {
  optimum: "optimal",
  modi: "optimal",
  leastcost: "matrix-minimum",
  northwestcorner: "north-west",
  nordwestecke: "north-west",
  zeilenminimum: "row-minimum",
  spaltenminimum: "column-minimum",
  vam: "vogel",
};

/** Reads a method without regard to case, spaces or hyphens. Its name in the user's language will do too. */
export function parseMethod(text: string, m: Messages): Method {
  const squeeze = (name: string): string => name.toLowerCase().replace(/[\s_\-–]/g, "");
  const key = squeeze(text);
  const method =
    METHODS.find((one) => [one, m.methods[one]].map(squeeze).includes(key)) ??
    (Object.hasOwn(ALIASES, key) ? ALIASES[key] : undefined);
  if (!method) throw new UserError(m.refusal.unknownMethod(text, METHODS));
  return method;
}
