// Accounts for every field: used in a named role, or unused.
import { fullAddress } from "../../cells/area.ts";
import type { Account, Entry } from "../../cells/user-error.ts";
import { ROLE_NAMES } from "../../roles/roles.ts";
import { possibleKeys, type Field } from "../fields/field.ts";
import type { Layout } from "./assign.ts";

const entryOf = (field: Field): Entry => ({ heading: field.text, area: field.area, keys: possibleKeys(field) });

export function accountOf({ uses, fields, placeFields }: Layout): Account {
  // A list's column is a field of the routes and of the places, and one table may serve several stages.
  const seen = new Set<string>();
  const isNew = ({ area }: Field): boolean => seen.size < seen.add(fullAddress(area)).size;
  const used = uses
    .toSorted((a, b) => ROLE_NAMES.indexOf(a.role) - ROLE_NAMES.indexOf(b.role))
    .filter(({ field }) => isNew(field))
    .map(({ field, role, ground }) => ({ ...entryOf(field), role, ground }));
  // The column that names a used table's places is part of that table.
  const keyLines = placeFields.flatMap(({ labels }) => labels.cellOf(0) ?? []);
  const isKeyLine = ({ area, isText }: Field): boolean =>
    Boolean(isText) &&
    keyLines.some(({ sheet, top, left }) => sheet === area.sheet && top === area.top && left === area.left);
  return { used, unused: fields.filter((field) => !isKeyLine(field) && isNew(field)).map(entryOf) };
}
