// Reads a figure that holds for all places or routes: from a flag, a labelled cell, or a table of products, periods or modes.
import { UserError } from "../../cells/user-error.ts";
import { ROLES, type Role } from "../../roles/roles.ts";
import { EMPTY, spot } from "../sheet/cells.ts";
import { usesOf, type Use } from "../roles/layout.ts";
import { answerWith } from "../roles/questions.ts";
import { badCell, fits } from "./faults.ts";
import type { Draft } from "./place-figures.ts";

export interface Setting {
  readonly slice: number;
  /** Empty for all. */
  readonly mode: string;
  readonly figure: number;
}

export function readSetting(
  { context, layout, keys }: Draft,
  role: Role,
  use: Use | undefined = usesOf(layout, role).find(({ field }) => field.keys === "setting"),
): Setting[] {
  const [given, field] = [context.input.given?.[role], use?.field];
  if (field?.keys !== "setting") return given === undefined ? [] : [{ slice: 0, mode: "", figure: given }];
  const [{ sliceAt, modeAt }, { cells, area, by }] = [keys.partsOf(field)[0], field];
  for (const line of keys.linesOf(field, "mode")) keys.modes.add(line);
  const spots = by
    ? Array.from(by.at, (at) => spot(by.axis, at, by.line)).filter((one) => cells.kind(...one) !== EMPTY)
    : [[area.top, area.left] as const];
  const seen = new Map<string, (typeof spots)[number]>();
  return spots.map(([row, column]) => {
    const setting = {
      slice: sliceAt(row, column),
      mode: modeAt?.(row, column) ?? "",
      figure: cells.number(row, column),
    };
    const cell = cells.cell(row, column);
    if (!fits(setting.figure, ROLES[role])) throw badCell(context, cells, cell, role, field.text);
    const hasMeaning = ROLES[role].keys.includes("route")
      ? true
      : setting.mode === "" && (setting.slice === 0 || ROLES[role].keys.length > 1);
    if (!hasMeaning)
      throw new UserError(context.m.reader.noSuchRule(context.cite(field)), {
        area,
        answers: [answerWith(context, field, "nothing")],
      });
    const first = seen.get(`${setting.slice} ${setting.mode}`);
    if (first && cells.number(first[0], first[1]) !== setting.figure)
      throw new UserError(
        context.m.reader.nameTwice(field.text, context.where(cells.cell(first[0], first[1])), context.where(cell)),
        { area: cell },
      );
    seen.set(`${setting.slice} ${setting.mode}`, [row, column]);
    return setting;
  });
}
