import { box } from "../cells/area.ts";
import type { Messages } from "../messages/index.ts";
import type { Cell, SheetContent } from "./content.ts";
import { Page } from "./page.ts";

export const EXAMPLES = ["plain", "limits", "hubs", "sites", "charges", "singleSource"] as const;
export type Example = (typeof EXAMPLES)[number];

/** Rows of cells, the first being the headings. */
type Rows = Cell[][];

const cells = (text: string): Rows =>
  text.split("|").map((row) =>
    row
      .trim()
      .split(" ")
      .map((word) => (word === "." ? null : Number.isNaN(Number(word)) ? word : Number(word))),
  );

function tablesOf(example: Example, m: Messages): Rows[] {
  const { supply, demand } = m.roles;
  const markets = ["Lille", "Gent", "Basel", "Linz"];
  const titled = (title: string, rows: string): Rows => [[title, ...markets], ...cells(rows)];
  const plants: Rows = [
    [m.examples.cost, ...markets, supply],
    ...cells("Bremen 14 11 19 23 160 | Kassel 13 12 12 15 140 | Passau 22 21 13 6 130"),
    [demand, 90, 110, 70, 80, null],
  ];
  switch (example) {
    case "plain":
      return [
        [
          [null, "B1", "B2", "B3", "B4", supply],
          ...cells("A1 4 6 2 3 10 | A2 8 1 7 5 8 | A3 3 2 2 4 14 | A4 7 8 4 2 12"),
          [demand, 18, 7, 9, 10, 44],
        ],
      ];
    case "limits":
      return [
        plants,
        titled(m.roles.limit, "Bremen . 80 . . | Kassel 60 . . . | Passau . . 30 ."),
        titled(m.roles.minimum, "Bremen . . 10 . | Kassel . . . . | Passau . . . ."),
      ];
    case "hubs":
      return [
        [
          [m.plan.from, m.plan.to, m.examples.cost, m.examples.max],
          ...cells(
            "Bremen Kassel 3 . | Bremen Gent 11 . | Passau Kassel 5 . | Passau Ulm 3 120 | Kassel Lille 7 . | Kassel Gent 6 60",
          ),
          ...cells("Kassel Basel 7 . | Ulm Basel 4 . | Ulm Linz 5 . | Passau Linz 9 ."),
        ],
        [[m.plan.place, supply], ...cells("Bremen 200 | Passau 150")],
        [[m.plan.place, demand], ...cells("Lille 90 | Gent 110 | Basel 70 | Linz 80")],
      ];
    case "sites": {
      const fixed = [m.plan.fixedCost, 900, 1500, 800, null];
      return [plants.map((row, k) => [...(k > 0 && k < 4 ? row.with(5, 220) : row), fixed[k]])];
    }
    case "charges":
      return [
        plants,
        titled(m.roles.charge, "Bremen 100 100 200 200 | Kassel 350 100 100 200 | Passau 200 200 300 100"),
      ];
    case "singleSource":
      return [plants];
  }
}

export function exampleSheet(example: Example, m: Messages): SheetContent {
  const page = new Page();
  for (const [header, ...rows] of tablesOf(example, m)) {
    if (page.row > 0) page.skip();
    const body = page.table(
      header.map((title, k) => ({
        title: typeof title === "string" ? title : "",
        isText: typeof rows[0][k] === "string",
      })),
      rows,
    );
    page.style(box(body.top, 0, body.rows), "strong");
  }
  return page.finish(m.examples.sheet, { isInput: true });
}
