// What was read and what was not, as the plan sheet and the command list it.
import { fullAddress } from "../cells/area.ts";
import type { Account, Entry } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import type { ReadProblem } from "../reader/result.ts";

const MOST_UNUSED = 40;

export const inputAddress = ({ whole }: Pick<ReadProblem, "whole">): string => whole.map(fullAddress).join(", ");

/** A row for each field: its role, and its heading with its range. */
export function accountRows({ used, unused }: Account, m: Messages): [role: string, field: string][] {
  const cite = ({ heading, area }: Entry): string => m.reader.field(heading, fullAddress(area));
  const rows = unused.slice(0, MOST_UNUSED).map(cite);
  if (unused.length > MOST_UNUSED) rows.push(m.account.more(unused.length - MOST_UNUSED));
  return [
    ...used.map((entry): [string, string] => [m.roles[entry.role], cite(entry)]),
    ...rows.map((text): [string, string] => [m.account.unused, text]),
  ];
}
