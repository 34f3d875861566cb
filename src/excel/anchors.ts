// Hidden names keep track of remembered ranges, since Excel moves them with inserted rows and renamed sheets.
import { enclose, fullAddress, type Area } from "../cells/area.ts";
import type { Messages } from "../messages/index.ts";
import { withEntry } from "../workbook/seal.ts";
import { batch } from "./errors.ts";
import { areaOf, PLACE, rangeAt } from "./ranges.ts";

/** A name's comment says that its range reached to the end of a table, and so grows with it. */
const [DOWN, ACROSS] = ["rows", "columns"];

/** Workbooks are saved with these names. Each is made from the range's first address, so no list of them is needed. */
const nameOf = (area: Area): string => `MatrixMin_${(withEntry(0, 0, 0, fullAddress(area)) >>> 0).toString(36)}`;

/** For each range, the data of the one table that it touches. */
async function bodiesOf(context: Excel.RequestContext, ranges: readonly Excel.Range[]): Promise<(Area | undefined)[]> {
  if (ranges.length === 0) return [];
  const tables = await context.sync(ranges.map((range) => range.getTables(false).load("items/id")));
  const bodies = await context.sync(
    tables.map(({ items }) => (items.length === 1 ? items[0].getDataBodyRange().load(PLACE) : undefined)),
  );
  return bodies.map((body) => body && areaOf(body, ""));
}

function growthOf(area: Area, body: Area | undefined): string {
  if (!body || area.top > body.top || area.top + area.rows < body.top + body.rows) return "";
  return area.left <= body.left && area.left + area.columns >= body.left + body.columns ? `${DOWN} ${ACROSS}` : DOWN;
}

export function anchor(areas: readonly Area[], before: readonly Area[], m: Messages): Promise<void> {
  async function work(context: Excel.RequestContext): Promise<void> {
    const { names, worksheets } = context.workbook;
    const old = [...new Set([...before, ...areas].map(nameOf))].map((name) => names.getItemOrNullObject(name));
    const sheets = await context.sync(areas.map(({ sheet }) => worksheets.getItemOrNullObject(sheet)));
    for (const name of old) if (!name.isNullObject) name.delete();
    const found = areas.filter((_, k) => !sheets[k].isNullObject);
    const ranges = found.map((area) => rangeAt(worksheets.getItem(area.sheet), area));
    const bodies = await bodiesOf(context, ranges);
    found.forEach((area, k) => (names.add(nameOf(area), ranges[k], growthOf(area, bodies[k])).visible = false));
    await context.sync();
  }
  return batch(m, work, true);
}

export function follow(areas: readonly Area[], m: Messages): Promise<Area[]> {
  return batch(m, async (context) => {
    const names = await context.sync(
      areas.map((area) => context.workbook.names.getItemOrNullObject(nameOf(area)).load("comment")),
    );
    // The name of a range that was deleted stays, but has no range.
    const ranges = await context.sync(
      names.map((name) =>
        name.isNullObject ? undefined : name.getRangeOrNullObject().load(`${PLACE},worksheet/name`),
      ),
    );
    const growing = ranges.filter(
      (range, k): range is Excel.Range => range?.isNullObject === false && Boolean(names[k].comment),
    );
    const bodies = await bodiesOf(context, growing);
    return ranges.map((range, k) => {
      if (!range || range.isNullObject) return areas[k];
      const [area, body] = [areaOf(range, range.worksheet.name), bodies[growing.indexOf(range)]];
      if (!body) return area;
      return enclose(
        area,
        names[k].comment.includes(ACROSS) ? body : { ...body, left: area.left, columns: area.columns },
      );
    });
  });
}
