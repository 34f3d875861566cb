import { box, type Box } from "../cells/area.ts";
import type { Messages } from "../messages/index.ts";
import { scenarioMessagesFor } from "../messages/scenarios.ts";
import type { Cell, SheetContent } from "./content.ts";
import { Page } from "./page.ts";

export type Example = keyof Messages["examples"]["names"];

/** Rows of cells, the first being the headings. */
type Rows = Cell[][];

const cells = (text: string): Rows =>
  text.split("|").map((row) =>
    row
      .trim()
      .split(" ")
      .map((word) => (word === "." ? null : Number.isNaN(Number(word)) ? word : Number(word))),
  );

/** Names without coordinates, which the look-up adds. */
function townTables(m: Messages): Rows[] {
  const [{ roles }, { columns, example }] = [m, scenarioMessagesFor(m)];
  const [growth, diesel, shut] = example.names;
  const sites = "Hannover 900 9000 | Duisburg 900 11000 | Leipzig 700 7000 | Mannheim 800 12000 | Ingolstadt 800 8000";
  const customers =
    "Hamburg 240 | Berlin 320 | Rostock 60 | Bremen 110 | Dresden 90 | Kassel 70 | Köln 210 | Frankfurt 170 | " +
    "Stuttgart 150 | Nürnberg 100 | München 260 | Freiburg 60 | Amsterdam 180 | Antwerpen 130 | Praha 140 | Linz 80";
  return [
    [
      [example.town, roles.supply, m.plan.fixedCost, roles.demand],
      ...cells(sites).map((row) => [...row, null]),
      ...cells(customers).map(([town, demand]) => [town, null, null, demand]),
    ],
    [
      [m.examples.setting, m.examples.value],
      [example.rate, 0.12],
      [roles.detour, 1.25],
    ],
    [
      [columns.scenario, columns.figure, columns.place, columns.times, columns.set],
      [growth, roles.demand, null, 1.2, null],
      [diesel, example.rate, null, 1.3, null],
      [shut, roles.status, "Hannover", null, m.plan.closed],
    ],
  ];
}

function tablesOf(example: Example, m: Messages): Rows[] {
  const { roles } = m;
  const { supply, demand } = roles;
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
    case "rules":
      return [
        [
          [m.plan.from, m.plan.to, roles["truck-cost"]],
          ...cells(
            "Bremen Lille 340 | Bremen Gent 260 | Bremen Basel 460 | Kassel Lille 310 | Kassel Gent 290 | Kassel Basel 290",
          ),
          ...cells("Kassel Linz 360 | Passau Gent 500 | Passau Basel 310 | Passau Linz 140"),
        ],
        [
          [m.plan.source, supply, m.plan.fixedCost, roles.status],
          ...cells("Bremen 220 900 . | Kassel 220 1500 ."),
          ["Passau", 220, 800, m.plan.open],
        ],
        [[m.prices.destination, demand, roles.penalty], ...cells("Lille 90 . | Gent 110 . | Basel 70 . | Linz 80 12")],
        [
          [m.examples.setting, m.examples.value],
          [roles["truck-size"], 24],
          [roles["max-sites"], 2],
        ],
      ];
    case "products": {
      const [a, b] = m.examples.goods;
      const byProduct = (rows: string): Rows =>
        cells(rows).flatMap(([place, first, second]) => [
          [place, a, first],
          [place, b, second],
        ]);
      return [
        [
          [m.plan.from, m.plan.to, m.examples.cost, m.examples.max],
          ...cells(
            "Bremen Lille 14 . | Bremen Gent 11 80 | Bremen Basel 19 . | Kassel Lille 13 60 | Kassel Gent 12 . | Kassel Basel 12 .",
          ),
        ],
        [[m.plan.source, roles.product, supply], ...byProduct("Bremen 120 60 | Kassel 70 80")],
        [[m.prices.destination, roles.product, demand], ...byProduct("Lille 50 40 | Gent 70 40 | Basel 40 30")],
      ];
    }
    case "towns":
      return townTables(m);
    case "periods":
      return [
        [[m.examples.cost, ...markets.slice(0, 3)], ...cells("Bremen 14 11 19 | Kassel 13 12 12")],
        [
          [m.plan.source, supply, m.examples.production, roles["holding-cost"]],
          ...cells("Bremen 160 20 1 | Kassel 140 22 2"),
        ],
        [
          [m.prices.destination, ...m.examples.months.map((month) => `${demand} ${month}`)],
          ...cells("Lille 60 70 130 100 | Gent 80 100 150 120 | Basel 50 60 110 80"),
        ],
      ];
  }
}

/** `selected` is what the user is to work on. */
export function exampleSheet(example: Example, m: Messages): SheetContent & { readonly selected: Box } {
  const page = new Page();
  if (example === "towns") page.text(scenarioMessagesFor(m).example.steps, "note");
  const [first] = tablesOf(example, m).map(([header, ...rows]) => {
    if (page.row > 0) page.skip();
    const body = page.table(
      header.map((title, k) => ({
        title: typeof title === "string" ? title : "",
        isText: rows.some((row) => typeof row[k] === "string"),
      })),
      rows,
    );
    page.style(box(body.top, 0, body.rows), "strong");
    return box(body.top - 1, 0, body.rows + 1, body.columns);
  });
  const content = page.finish(m.examples.sheet, { isInput: true });
  return { ...content, selected: example === "towns" ? first : box(0, 0, content.rows, content.widths.length) };
}
