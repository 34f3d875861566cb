// A table of statuses may hold no figure at all, and is then no block. It is found from its heading.
import { overlaps } from "../../cells/area.ts";
import { headingOf, saysExactly } from "../../roles/heading.ts";
import { headed } from "../blocks/block.ts";
import { countFrom, EMPTY, LABEL, ROWS } from "../sheet/cells.ts";
import { readBody } from "../blocks/list-body.ts";
import type { Context } from "../context.ts";
import type { Region } from "../input.ts";
import { indexed, labelsOf, lineArea, share, type Field, type Labels } from "./field.ts";
import { linesBeside } from "./key-lines.ts";
import type { Places } from "./place-fields.ts";

/** The columns headed Status that no known field covers, beside the names of places or the ends of routes. */
export function statusFields(context: Context, region: Region, places: Places, known: readonly Field[]): Field[] {
  const cells = context.cellsOf(region.grid).within(region.area);
  const heads = context.statusHeads.get(region) ?? cells.find(LABEL, (text) => saysExactly(headingOf(text), "status"));
  context.statusHeads.set(region, heads);
  return heads.flatMap((head): Field[] => {
    const [{ top, left }, text] = [head, cells.text(head.top, head.left)];
    if (known.some(({ area, heading }) => saysExactly(heading, "status") && overlaps(area, { ...head, rows: 2 })))
      return [];
    const named = linesBeside(cells, [{ axis: ROWS, at: [top + 1] }], left, text)
      .flatMap(({ line, ...column }) => {
        let count = 0;
        while (cells.kind(top + 1 + count, line) !== EMPTY) count++;
        const rows = countFrom(top + 1, count).map((at) => ({ at, name: "", text: "" }));
        const labels = labelsOf(cells, ROWS, rows, line, context.names);
        return count > 0 && share(labels, places) ? [{ ...column, at: line, labels }] : [];
      })
      .sort((a, b) => a.at - b.at);
    const placed = { region, cells, ...headed(text), isText: true };
    const ends = (["from", "to"] as const).flatMap(
      (term) => named.find(({ heading }) => saysExactly(heading, term)) ?? [],
    );
    if (ends.length < 2)
      return named
        .slice(0, 1)
        .map(({ labels }) => ({ ...placed, keys: "place", line: left, labels, area: lineArea(cells, labels, left) }));

    const body = readBody(cells, top, { columns: ends, isHeaded: true }, []);
    const [from, to] = body.sides.map(({ names, index }, end): Labels => {
      const keys = names.map(context.names.keyOf);
      return {
        axis: ROWS,
        at: body.rows,
        index,
        names,
        keys,
        positionOf: indexed(keys),
        isNamed: true,
        cellOf: (name) => cells.cell(body.rows[index.indexOf(name)], ends[end].at),
      };
    });
    return body.rows.length > 0
      ? [{ ...placed, keys: "route", sides: [from, to], column: left, area: lineArea(cells, from, left) }]
      : [];
  });
}
