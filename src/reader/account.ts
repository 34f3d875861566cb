// Accounts for every field: used in a named role, or unused.
import { enclose, fullAddress, overlaps, type Area } from "../cells/area.ts";
import type { Account, Entry } from "../cells/user-error.ts";
import type { Problem } from "../problem/problem.ts";
import { ROLE_NAMES } from "../roles/roles.ts";
import { isInList, type Item } from "./propose/item.ts";
import type { Proposal } from "./propose/proposal.ts";
import { boundsOf } from "./reading/range.ts";
import { namingsOf, PLACE_KEYS, rangesIn, type Reading } from "./reading/reading.ts";

export const entryOf = (item: Item): Entry => ({
  heading: item.text,
  area: item.area,
  keys: item.isText ? [] : isInList(item) || !item.shape ? ["route", "place"] : [item.shape],
  ...(item.line && item.shape !== "setting" && { isLine: true }),
});

/** Without a problem, it is not yet known which further keys count. */
export function accountOf({ uses, items, context }: Proposal, problem?: Problem): Account {
  // A list's column is an item of the routes and of the places, and one table may serve several stages.
  const seen = new Set<string>();
  const isNew = ({ area }: { area: Area }): boolean => seen.size < seen.add(fullAddress(area)).size;
  const ordered = uses.toSorted((a, b) => ROLE_NAMES.indexOf(a.role) - ROLE_NAMES.indexOf(b.role));
  const keys = uses.flatMap(({ item }) => item.keys.filter(({ key }) => problem?.[`${key}s`]));
  const used: Account["used"] = [
    ...ordered.filter(({ item }) => isNew(item)).map(({ item, role, ground }) => ({ ...entryOf(item), role, ground })),
    ...keys.flatMap(({ key, columns }) =>
      columns.filter(isNew).map((column) => {
        const ground = context.choiceFor(column)
          ? ("choice" as const)
          : column.heading
            ? ("heading" as const)
            : ("position" as const);
        return { heading: column.text, area: column.area, keys: [], isLine: true, role: key, ground };
      }),
    ),
  ];
  return { used, unused: items.filter(isNew).map(entryOf) };
}

/** For a reading that the user has stated. `others` are what else stands around its figures. */
export function statedAccount(reading: Reading, others: readonly Entry[]): Account {
  const used = reading.fields.flatMap((field): Account["used"] => {
    const { role, range, heading = "", from, to } = field;
    const shape =
      from && to
        ? "route"
        : namingsOf(field).some(([key]) => PLACE_KEYS.some((one) => one === key))
          ? "place"
          : "setting";
    return range ? [{ role, heading, area: boundsOf(range), keys: [shape], ground: "choice" }] : [];
  });
  const taken = rangesIn(reading).map(boundsOf);
  return { used, unused: others.filter(({ area }) => !taken.some((one) => overlaps(one, area))) };
}

/** What a reading takes up on each sheet, the sheet of `first` first. */
export function wholeOf(reading: Reading, first: Area): Area[] {
  const bySheet = new Map<string, Area>();
  const fields = reading.fields.map((field) => ({ ...field, signs: undefined }));
  for (const area of [first, ...rangesIn({ fields }).map(boundsOf)])
    bySheet.set(area.sheet, enclose(bySheet.get(area.sheet) ?? area, area));
  return [...bySheet.values()];
}
