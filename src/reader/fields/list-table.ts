// A list as a table of routes. A column that repeats one figure for each place is a field of the places as well.
import { says } from "../../roles/heading.ts";
import { isRole, ROLES } from "../../roles/roles.ts";
import { EMPTY, FIGURE, LABEL, ROWS } from "../sheet/cells.ts";
import type { Column, List } from "../blocks/list.ts";
import type { Context } from "../context.ts";
import {
  entryFigure,
  entryKind,
  indexed,
  lineArea,
  nameAt,
  someEntry,
  type Labels,
  type PlaceField,
  type Table,
} from "./field.ts";

/** Whether a list's column holds one figure for each place, on some or all of its rows. */
export function isRepeated(field: PlaceField): boolean {
  const { labels } = field;
  const seen = new Float64Array(labels.names.length).fill(NaN);
  const differs = someEntry(labels, (entry) => {
    if (entryKind(field, entry) === EMPTY) return false;
    const [name, figure] = [nameAt(labels, entry), entryFigure(field, entry)];
    if (Number.isNaN(seen[name])) seen[name] = figure;
    return seen[name] !== figure;
  });
  return !differs && labels.names.length < labels.at.length;
}

export function listTable(context: Context, { region, cells, rows, ends, columns, sides: named }: List): Table {
  const [from, to] = named.map(({ names, index }, end): Labels => {
    const keys = names.map(context.names.keyOf);
    const cellOf: Labels["cellOf"] = (name) => cells.cell(rows[index.indexOf(name)], ends.columns[end].at);
    return { axis: ROWS, at: rows, index, names, keys, positionOf: indexed(keys), isNamed: true, cellOf };
  });
  const sides = [from, to] as const;
  const table: Table = { region, sides, routeFields: [], placeFields: [], looseFields: [] };

  function addColumn({ at, text, heading }: Column): void {
    const holds = (kind: number): boolean => rows.some((row) => cells.kind(row, at) === kind);
    const hasFigures = holds(FIGURE);
    if (text === "" && !hasFigures) return;
    const placed = { region, cells, text, heading, area: lineArea(cells, from, at), owner: table };
    const isText = !hasFigures && holds(LABEL);
    table.routeFields.push({ ...placed, keys: "route", sides, column: at, isText });
    if (!hasFigures) return;

    const role = context.choiceFor(placed)?.role;
    const [atFrom, atTo] = sides.map((labels): PlaceField => ({
      ...placed,
      keys: "place",
      line: at,
      labels,
      fits: [labels],
    }));
    const isDemand = role
      ? isRole(role) && ROLES[role].end === "to"
      : says(heading, "demand", "penalty", "max-distance");
    // These are meant to repeat, and one that does not is a fault to be named.
    const isMeant = role
      ? isRole(role) && role !== "status" && ROLES[role].keys[0] === "place"
      : says(heading, "supply", "demand", "capacity");
    const repeating = (isDemand ? [atTo, atFrom] : [atFrom, atTo]).filter(isRepeated);
    const meant = isDemand ? atTo : atFrom;
    if (!isMeant) table.placeFields.push(...repeating);
    else table.placeFields.push(ends.isHeaded || repeating.length === 0 ? meant : repeating[0]);
  }
  columns.forEach(addColumn);
  return table;
}
