// Keeps track of remembered ranges through inserted lines and renamed sheets, as hidden names do in Excel.
import type { FUniver, IRange } from "@univerjs/presets";
import { fullAddress, SHEET_COLUMNS, SHEET_ROWS, type Area, type Box } from "../cells/area.ts";
import type { Workbook } from "../workbook/workbook.ts";
import type { Book } from "./univer.ts";

const SHIFT = /^sheet\.mutation\.(insert|remove)-(row|col)s?$/;

/** A box after lines were inserted or removed. It has no lines left if all of them were. */
function shifted(where: Box, isRows: boolean, isInserted: boolean, range: IRange): Box {
  const [first, last] = isRows ? [range.startRow, range.endRow] : [range.startColumn, range.endColumn];
  const [start, size] = isRows ? (["top", "rows"] as const) : (["left", "columns"] as const);
  if (where[size] === (isRows ? SHEET_ROWS : SHEET_COLUMNS)) return where;
  const count = last - first + 1;
  const edge = (at: number, isEnd: boolean): number =>
    isInserted
      ? at + (at > first || (at === first && !isEnd) ? count : 0)
      : at - Math.max(0, Math.min(count, at - first));
  const from = edge(where[start], false);
  return { ...where, [start]: from, [size]: edge(where[start] + where[size], true) - from };
}

/** Tells of each time that lines are inserted or removed, with a function that says where a box on that sheet is then. */
export function followLines(
  univer: FUniver,
  book: Book,
  listener: (sheetId: string, moved: (where: Box) => Box) => void,
): void {
  univer.addEvent(univer.Event.CommandExecuted, ({ id, params }) => {
    const [, change, axis] = SHIFT.exec(id) ?? [];
    if (!change) return;
    const { unitId, subUnitId, range } = params as { unitId: string; subUnitId: string; range: IRange };
    if (unitId === book.getId())
      listener(subUnitId, (where) => shifted(where, axis === "row", change === "insert", range));
  });
}

export function univerAnchors(univer: FUniver, book: Book): Pick<Workbook, "anchor" | "follow" | "savesAnchors"> {
  let anchors = new Map<string, { sheetId?: string; where: Box }>();
  followLines(univer, book, (sheetId, moved) => {
    for (const anchor of anchors.values()) if (anchor.sheetId === sheetId) anchor.where = moved(anchor.where);
  });
  function now(area: Area): Area {
    const { sheetId = "", where = area } = anchors.get(fullAddress(area)) ?? {};
    const sheet = book.getSheetBySheetId(sheetId)?.getSheetName();
    return sheet && where.rows > 0 && where.columns > 0 ? { ...where, sheet } : area;
  }
  return {
    savesAnchors: false,
    anchor(areas) {
      anchors = new Map(
        areas.map((area) => [
          fullAddress(area),
          { sheetId: book.getSheetByName(area.sheet)?.getSheetId(), where: area },
        ]),
      );
      return Promise.resolve();
    },
    follow: (areas) => Promise.resolve(areas.map(now)),
  };
}
