// Reads the rows of the workbook's tables of scenarios, as they stand.
import { cellCount, fullAddress, isSameArea, type Area } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { scenarioMessagesFor, type ScenarioMessages } from "../messages/scenarios.ts";
import { Cells, classify, countFrom, EMPTY } from "../reader/sheet/cells.ts";
import { findScenarioTables } from "../reader/sheet/scenario-table.ts";
import type { Input } from "../reader/input.ts";
import { headingOf, saysExactly } from "../roles/heading.ts";

export type Column = keyof ScenarioMessages["columns"];

/** `figure` is NaN for text. A row from the pane's form has no cells yet. */
export interface Entry {
  readonly text: string;
  readonly figure: number;
  readonly area?: Area;
}

/** A blank cell has no entry. */
export type Row = Readonly<Partial<Record<Column, Entry>>> & { readonly area?: Area };

export interface ScenarioTable {
  readonly area: Area;
  /** In the order of the table's own, with gaps for notes. */
  readonly columns: readonly (Column | undefined)[];
  readonly rows: readonly Row[];
}

const OWN_WORDS: readonly (readonly [Column, RegExp])[] = [
  ["scenario", /^s[cz]enario$/i],
  ["figure", /^(?:figure|grö(?:ß|ss)e|kennzahl)$/i],
  ["times", /^(?:times|factor|mal|faktor|[×*])$/i],
  ["plus", /^(?:plus|add|\+)$/i],
  ["set", /^(?:set(?: ?to)?|new value|setzen(?: auf)?|neuer wert|=)$/i],
];

function columnOf(text: string): Column | undefined {
  const own = OWN_WORDS.find(([, pattern]) => pattern.test(text));
  return (
    own?.[0] ??
    (["place", "from", "to", "product", "period", "mode"] as const).find((term) => saysExactly(headingOf(text), term))
  );
}

function readTable(cells: Cells, area: Area, m: Messages): ScenarioTable {
  const words = scenarioMessagesFor(m);
  const [rows, lefts] = [countFrom(area.top + 1, area.rows - 1), countFrom(area.left, area.columns)];
  const columns = lefts.map((left) => columnOf(cells.text(area.top, left)));
  // A key that was passed over would make its row apply to all.
  const odd = lefts.find(
    (left, k) =>
      (!columns[k] || columns.indexOf(columns[k]) < k) &&
      !/^(?:notes?|comments?|remarks?|description|why|bemerkung(?:en)?|kommentar|hinweis|beschreibung)$/i.test(
        cells.text(area.top, left),
      ) &&
      rows.some((row) => cells.kind(row, left) !== EMPTY),
  );
  if (odd !== undefined) {
    const cell = cells.cell(area.top, odd);
    throw new UserError(
      words.unknownColumn(fullAddress(cell), cells.text(area.top, odd), Object.values(words.columns)),
      { area: cell },
    );
  }
  function rowAt(top: number): Row[] {
    const entries = lefts.flatMap((left, k) =>
      columns[k] && cells.kind(top, left) !== EMPTY
        ? [
            [
              columns[k],
              { text: cells.text(top, left), figure: cells.number(top, left), area: cells.cell(top, left) },
            ] as const,
          ]
        : [],
    );
    return entries.length > 0 ? [{ ...Object.fromEntries(entries), area: { ...area, top, rows: 1 } }] : [];
  }
  return { area, columns, rows: rows.flatMap(rowAt) };
}

/** @throws UserError with `unread`, if one was only glanced at. */
export function scenarioTables({ regions, decimal }: Input, m: Messages): ScenarioTable[] {
  const tables: ScenarioTable[] = [];
  // The user's range may cut through a table that is seen whole from outside it.
  for (const { grid, area, unread } of regions.toSorted((a, b) => cellCount(b.area) - cellCount(a.area))) {
    const cells = new Cells(grid, classify(grid, decimal)).within(area);
    for (const found of findScenarioTables(cells)) {
      if (unread && !isSameArea(unread, area)) throw new UserError("", { unread: [unread] });
      if (!tables.some(({ area: known }) => known.sheet === found.sheet && known.top === found.top))
        tables.push(readTable(cells, found, m));
    }
  }
  return tables;
}
