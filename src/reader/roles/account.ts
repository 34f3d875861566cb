// Accounts for every field: used in a named role, or unused.
import { fullAddress } from "../../cells/area.ts";
import type { Account, Entry } from "../../cells/user-error.ts";
import { ROLE_NAMES } from "../../roles/roles.ts";
import { membersOf, possibleKeys, type Field, type RouteField } from "../fields/field.ts";
import type { KeyLine } from "../fields/key-lines.ts";
import type { Layout } from "./assign.ts";
import { lineOf } from "./statuses.ts";

const entryOf = (field: Field): Entry => ({
  heading: field.text,
  area: field.area,
  keys: possibleKeys(field),
  ...(lineOf(field) && { isLine: true }),
});

export function accountOf({ uses, fields, placeFields }: Layout, keys: readonly KeyLine[] = []): Account {
  // A list's column is a field of the routes and of the places, and one table may serve several stages.
  const seen = new Set<string>();
  const isNew = ({ area, isMeasured }: Pick<RouteField, "area" | "isMeasured">): boolean =>
    !isMeasured && seen.size < seen.add(fullAddress(area)).size;
  const used = [
    ...uses
      .toSorted((a, b) => ROLE_NAMES.indexOf(a.role) - ROLE_NAMES.indexOf(b.role))
      .flatMap(({ field, role, ground }) =>
        membersOf(field)
          .filter(isNew)
          .map((member) => ({ ...entryOf(member), role, ground })),
      ),
    ...keys.filter(isNew).map(({ text, area, key, heading }) => ({
      heading: text,
      area,
      keys: [],
      isLine: true,
      role: key,
      ground: heading?.key === key ? ("heading" as const) : ("choice" as const),
    })),
  ];
  // The column that names a used table's places is part of that table.
  const nameLines = placeFields.flatMap(({ labels }) => labels.cellOf(0) ?? []);
  const isNameLine = ({ area, isText }: Field): boolean =>
    Boolean(isText) &&
    nameLines.some(({ sheet, top, left }) => sheet === area.sheet && top === area.top && left === area.left);
  return {
    used,
    unused: fields
      .flatMap(membersOf)
      .filter((field) => !isNameLine(field) && isNew(field))
      .map(entryOf),
  };
}
