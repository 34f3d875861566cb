// Every layout here holds the same problem.
import { cells } from "../support/cells.js";
import { read } from "../support/sheets.js";

const COSTS = [11, 14, 17, 21, 25, 29];

function problemOf({ problem: { ends }, cost, supply, demand }) {
  const costs = new Array(6).fill(Infinity);
  cost.forEach((figure, k) => (costs[ends ? ends.from[k] * 3 + ends.to[k] - 2 : k] = figure));
  return { costs, supply, demand };
}

const LAYOUTS = {
  "the textbook's": "|Lille|Gent|Linz|Supply \n Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n Demand|30|35|45|",
  "bare numbers": "11|14|17|50 \n 21|25|29|70 \n 30|35|45|",
  "bare numbers with a corner total": "11|14|17|50 \n 21|25|29|70 \n 30|35|45|120",
  "bare numbers under a title with a figure": "Plan|Version|3 \n \n 11|14|17|50 \n 21|25|29|70 \n 30|35|45|",
  "bare numbers with the margins first": "|30|35|45 \n 50|11|14|17 \n 70|21|25|29",
  "headings but no names": "||||Supply \n |11|14|17|50 \n |21|25|29|70 \n Demand|30|35|45|",
  "names but no headings": "|Lille|Gent|Linz| \n Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n |30|35|45|",
  "row names only": "Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n Demand|30|35|45|",
  "column names only": "Lille|Gent|Linz|Supply \n 11|14|17|50 \n 21|25|29|70 \n 30|35|45|",
  "unknown headings": "|Lille|Gent|Linz|Aanbod \n Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n Vraag|30|35|45|",
  "unknown headings and a corner total":
    "|Lille|Gent|Linz|Aanbod \n Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n Vraag|30|35|45|110",
  "unknown headings, margins first":
    "|Podaż|Lille|Gent|Linz \n Popyt||30|35|45 \n Bremen|50|11|14|17 \n Kassel|70|21|25|29",
  "one unknown heading": "|Lille|Gent|Linz|Tonnage \n Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n Orders|30|35|45|",
  "Total as both headings": "|Lille|Gent|Linz|Total \n Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n Total|30|35|45|120",
  "headings with more words":
    "From \\ To|Lille|Gent|Linz|Plant capacity (t/week) \n Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n Store requirement:|30|35|45|Sum",
  "German compounds":
    "€/t|Lille|Gent|Linz|LAGERBESTAND \n Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n Bedarfsmenge|30|35|45|",
  "places named like headings":
    "|Demand 1|Demand 2|Demand 3|Supply \n Supply 1|11|14|17|50 \n Supply 2|21|25|29|70 \n Demand|30|35|45|",
  "customers called Total and Office Supply":
    "|Office Supply Ltd|Total|Low Cost AG|Stock \n Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n Demand|30|35|45|",
  "a first and a last customer called like headings":
    "|Sum|Gent|Total|Supply \n Stock|11|14|17|50 \n Kassel|21|25|29|70 \n Demand|30|35|45|",
  "names that look like closed routes": "|X|Y|M|Supply \n M|11|14|17|50 \n X|21|25|29|70 \n Demand|30|35|45|",
  "numbered places": "|1|2|3|Supply \n 1|11|14|17|50 \n 2|21|25|29|70 \n Demand|30|35|45|",
  "numbered places without headings": "|1|2|3| \n 1|11|14|17|50 \n 2|21|25|29|70 \n |30|35|45|",
  "numbered places with unknown headings": "|1|2|3|Podaż \n 1|11|14|17|50 \n 2|21|25|29|70 \n Popyt|30|35|45|",
  "postcodes under a banner":
    "|Customers \n Plant|59000|9000|4020|Supply \n 28195|11|14|17|50 \n 34117|21|25|29|70 \n Demand|30|35|45|",
  "one name that is a number": "|Lille|4711|Linz|Supply \n 007|11|14|17|50 \n Kassel|21|25|29|70 \n Demand|30|35|45|",
  "a code and a name for each source":
    "Code|Town|Lille|Gent|Linz|Supply \n P1|Bremen|11|14|17|50 \n P2|Kassel|21|25|29|70 \n Demand||30|35|45|",
  "a region before each source":
    "Region|Plant|Lille|Gent|Linz|Supply \n North|Bremen|11|14|17|50 \n North|Kassel|21|25|29|70 \n |Demand|30|35|45|",
  "titles with numbers, and notes":
    "Week|12 \n Rate per km|0.85 \n \n |Lille|Gent|Linz|Supply||Checked \n Bremen|11|14|17|50||Version|3 \n Kassel|21|25|29|70 \n Demand|30|35|45| \n \n Total cost|2345",
  "a result right under the demand":
    "|Lille|Gent|Linz|Supply \n Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n Demand|30|35|45| \n Last week|2345",
  "a note column after the supply":
    "|Lille|Gent|Linz|Supply|Note \n Bremen|11|14|17|50|new \n Kassel|21|25|29|70|old \n Demand|30|35|45|",
  "a unit column before the supply":
    "|Lille|Gent|Linz||Supply \n Bremen|11|14|17|t|50 \n Kassel|21|25|29|t|70 \n Demand|30|35|45|",
  "spacers everywhere":
    "||Lille||Gent||Linz||Supply \n \n Bremen||11||14||17||50 \n \n Kassel||21||25||29||70 \n \n Demand||30||35||45",
  "a subheading between the sources":
    "|Lille|Gent|Linz|Supply \n North \n Bremen|11|14|17|50 \n South \n Kassel|21|25|29|70 \n Demand|30|35|45|",
  "a row of dashes under the names":
    "|Lille|Gent|Linz|Supply \n |-|-|-|- \n Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n Demand|30|35|45|",
  "names on the right": "Supply|Lille|Gent|Linz \n 50|11|14|17|Bremen \n 70|21|25|29|Kassel \n |30|35|45|Demand",
  "a title that speaks of capacity":
    "Capacity plan \n |Lille|Gent|Linz|Aanbod \n Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n Vraag|30|35|45|",
  "an objective right under the costs":
    "Demand|30|35|45 \n |Lille|Gent|Linz|Supply \n Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n Objective||0",
  "supply on the left": "|Supply|Lille|Gent|Linz \n Bremen|50|11|14|17 \n Kassel|70|21|25|29 \n Demand||30|35|45",
  "supply left of the names": "Supply||Lille|Gent|Linz \n 50|Bremen|11|14|17 \n 70|Kassel|21|25|29 \n |Demand|30|35|45",
  "demand under the names": "|Lille|Gent|Linz|Supply \n Demand|30|35|45| \n Bremen|11|14|17|50 \n Kassel|21|25|29|70",
  "demand over the names": "Demand|30|35|45 \n |Lille|Gent|Linz|Supply \n Bremen|11|14|17|50 \n Kassel|21|25|29|70",
  "demand over the names, without a heading":
    "|30|35|45 \n |Lille|Gent|Linz| \n Bremen|11|14|17|50 \n Kassel|21|25|29|70",
  "demand over numbered places": "Demand|30|35|45 \n |1|2|3|Supply \n Bremen|11|14|17|50 \n Kassel|21|25|29|70",
  "destinations in the rows":
    "|Bremen|Kassel|Bedarf \n Lille|11|21|30 \n Gent|14|25|35 \n Linz|17|29|45 \n Angebot|50|70",
  "destinations in the rows, one heading":
    "|Bremen|Kassel| \n Lille|11|21|30 \n Gent|14|25|35 \n Linz|17|29|45 \n Capacity|50|70",
  "a Solver model": `Costs|Lille|Gent|Linz \n Bremen|11|14|17 \n Kassel|21|25|29 \n
    Plan|Lille|Gent|Linz|Out||Limit \n Bremen|30|20|0|50|<=|50 \n Kassel|0|15|45|60|<=|70 \n In|30|35|45 \n |=|=|= \n Needed|30|35|45 \n \n Total cost|2290`,
  "a Solver model with the shipments first, still blank": `|Lille|Gent|Linz|Total|Capacity \n Bremen||||0|50 \n Kassel||||0|70 \n Total|0|0|0 \n Demand|30|35|45 \n
    |Lille|Gent|Linz \n Bremen|11|14|17 \n Kassel|21|25|29`,
  "a Solver model in an unknown language": `|Lille|Gent|Linz \n Bremen|11|14|17 \n Kassel|21|25|29 \n
    |Lille|Gent|Linz|Wysłane||Podaż \n Bremen|1|1|1|3|≤|50 \n Kassel|1|1|1|3|≤|70 \n Odebrane|2|2|2 \n |≥|≥|≥ \n Popyt|30|35|45`,
  "a Solver model without signs": `|Lille|Gent|Linz \n Bremen|11|14|17 \n Kassel|21|25|29 \n
    |Lille|Gent|Linz|Wysłane|Podaż \n Bremen|30|20|0|50|50 \n Kassel|0|15|45|60|70 \n Odebrane|30|35|45 \n Popyt|30|35|45`,
  "a Solver model side by side": `Unit cost|Lille|Gent|Linz||Shipments|Lille|Gent|Linz|Sent||Supply \n Bremen|11|14|17||Bremen|0|0|0|0|<=|50 \n Kassel|21|25|29||Kassel|0|0|0|0|<=|70
    |||||Received|0|0|0 \n ||||||>=|>=|>= \n |||||Demand|30|35|45`,
  "a Solver model with margins at both blocks": `|Lille|Gent|Linz|Supply \n Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n Demand|30|35|45 \n
    |Lille|Gent|Linz|Supply \n Bremen|30|20|0|50 \n Kassel|0|15|45|60 \n Demand|30|35|45`,
  "a Solver model whose costs have no names": `Costs \n |11|14|17 \n |21|25|29 \n \n Shipments \n |0|0|0|0|<=|50 \n |0|0|0|0|<=|70 \n |0|0|0 \n |=|=|= \n |30|35|45`,
  "a formula's result beside it":
    "|Lille|Gent|Linz|Supply||Shipments|Lille|Gent|Linz|Left over \n Bremen|11|14|17|50||Bremen|0|5|45|0 \n Kassel|21|25|29|70||Kassel|30|30|0|10 \n Demand|30|35|45|||Total cost|2215",
  "distances beside the costs":
    "km|Lille|Gent|Linz \n Bremen|500|450|800 \n Kassel|480|430|600 \n \n Cost|Lille|Gent|Linz \n Bremen|11|14|17 \n Kassel|21|25|29 \n \n Plant|Supply \n Bremen|50 \n Kassel|70 \n \n |Lille|Gent|Linz \n Demand|30|35|45",
  "three tables across":
    "|Lille|Gent|Linz||Plant|Stock||Customer|Orders \n Bremen|11|14|17||kassel|70||LINZ|45 \n Kassel|21|25|29||bremen|50||Lille|30 \n |||||Total|120||Gent|35",
  "three tables across without gaps":
    "Plant|Supply|Customer|Demand|Cost|Lille|Gent|Linz \n Kassel|70|Linz|45|Bremen|11|14|17 \n Bremen|50|Lille|30|Kassel|21|25|29 \n ||Gent|35",
  "three tables with titles":
    "Angebot \n Kassel|70 \n Bremen|50 \n \n Nachfrage \n Linz|45 \n Gent|35 \n Lille|30 \n \n Kosten \n |Lille|Gent|Linz \n Bremen|11|14|17 \n Kassel|21|25|29",
  "three tables without headings":
    "Kassel|70 \n Bremen|50 \n \n Linz|45 \n Gent|35 \n Lille|30 \n \n |Lille|Gent|Linz \n Bremen|11|14|17 \n Kassel|21|25|29",
  "three tables in an unknown language":
    "Fabriek|Aanbod \n Kassel|70 \n Bremen|50 \n \n Klant|Vraag \n Linz|45 \n Gent|35 \n Lille|30 \n \n |Lille|Gent|Linz \n Bremen|11|14|17 \n Kassel|21|25|29",
  "three tables with the margins in rows":
    "|Kassel|Bremen \n Supply|70|50 \n \n |Linz|Lille|Gent \n Demand|45|30|35 \n \n |Bremen|Kassel \n Lille|11|21 \n Gent|14|25 \n Linz|17|29",
  "three tables with numbered places":
    "Plant|Supply \n 102|70 \n 101|50 \n \n Customer|Demand \n 3|45 \n 1|30 \n 2|35 \n \n Cost|1|2|3 \n 101|11|14|17 \n 102|21|25|29",
  "small tables with more columns":
    "Plant|Staff|Capacity \n Kassel|9|70 \n Bremen|4|50 \n \n Customer|Country|Demand \n Linz|AT|45 \n Lille|FR|30 \n Gent|BE|35 \n \n |Lille|Gent|Linz \n Bremen|11|14|17 \n Kassel|21|25|29",
  "one table of all places":
    "Place|Supply|Demand \n Bremen|50 \n Kassel|70 \n Lille||30 \n Gent||35 \n Linz||45 \n \n |Lille|Gent|Linz \n Bremen|11|14|17 \n Kassel|21|25|29",
  "supply beside the costs, demand apart":
    "|Lille|Gent|Linz|Supply \n Bremen|11|14|17|50 \n Kassel|21|25|29|70 \n \n Customer|Demand \n Linz|45 \n Lille|30 \n Gent|35",
};

const ROUTES = [
  "Bremen|Lille|11",
  "Bremen|Gent|14",
  "Bremen|Linz|17",
  "Kassel|Lille|21",
  "Kassel|Gent|25",
  "Kassel|Linz|29",
];
const list = (header, line = (route) => route) => [header, ...ROUTES.map(line)].join("\n");
const SMALL_TABLES =
  "\n \n Plant|Supply \n Kassel|70 \n Bremen|50 \n \n Customer|Demand \n Linz|45 \n Lille|30 \n Gent|35";
const margins = (k) => [[50, 70][Math.floor(k / 3)], [30, 35, 45][k % 3]];
Object.assign(LAYOUTS, {
  "a list with two small tables": list("From|To|Cost") + SMALL_TABLES,
  "a list under its tables": `${SMALL_TABLES} \n \n Freight rates \n ${list("Von|Nach|Preis")}`,
  "a list with the tables beside it": list(
    "From|To|Cost||Plant|Supply||Customer|Demand",
    (route, k) => `${route}||${["Kassel|70", "Bremen|50"][k] ?? "|"}||${["Linz|45", "Lille|30", "Gent|35"][k] ?? ""}`,
  ),
  "a list with its total right under it": `${list("From|To|Cost")} \n Total cost|2345|0 ${SMALL_TABLES}`,
  "a list without headings": list("") + SMALL_TABLES,
  "a list in an unknown language":
    list("Van|Naar|Prijs") +
    SMALL_TABLES.replace("Plant|Supply", "Fabriek|Aanbod").replace("Customer|Demand", "Klant|Vraag"),
  "a list with the destination first":
    list("Customer|Plant|Cost", (route) => route.replace(/(\w+)\|(\w+)/, "$2|$1")) + SMALL_TABLES,
  "a list with the cost first": list("Cost|From|To", (route) => route.replace(/(.*)\|(\d+)/, "$2|$1")) + SMALL_TABLES,
  "a list with numbers, distances, quantities and a total": `${list("No.|Origin|Destination|Unit cost|km|Shipped", (route, k) => `${k + 1}|${route}|${400 + k}|0`)} \n |Total||||0 ${SMALL_TABLES}`,
  "a list with a blank row between its sources":
    list("From|To|Cost", (route, k) => (k === 3 ? `\n${route}` : route)) + SMALL_TABLES,
  "a list with repeated margins": list(
    "Source|Destination|Cost|Supply|Demand",
    (route, k) => `${route}|${margins(k).join("|")}`,
  ),
  "a list with margins beside their places": list("Source|Capacity|Destination|Orders|Cost", (route, k) =>
    route.replace(/(\w+)\|(\w+)/, `$1|${margins(k)[0]}|$2|${margins(k)[1]}`),
  ),
  "a list with each margin given once": list(
    "Source|Destination|Cost|Supply|Demand",
    (route, k) => `${route}|${k % 3 ? "" : margins(k)[0]}|${k < 3 ? margins(k)[1] : ""}`,
  ),
  "a list with repeated margins in an unknown language": list(
    "Skąd|Dokąd|Koszt|Podaż|Popyt",
    (route, k) => `${route}|${margins(k).join("|")}`,
  ),
});

describe.each(Object.entries(LAYOUTS))("%s", (_, text) => {
  const rows = cells(text);
  const expected = { costs: COSTS, supply: [50, 70], demand: [30, 35, 45] };

  test("is read from the selection, without a warning", () => {
    const table = read(rows);
    expect(problemOf(table)).toEqual(expected);
    expect(table.remarks.filter(({ warning }) => warning)).toEqual([]);
  });

  test("is read from any one of its cells, lower down on a sheet with a title", () => {
    const moved = [["Freight, week 12"], [], [], ...rows.map((row) => [null, ...row])];
    const focuses = moved.flatMap((row, i) =>
      row.flatMap((cell, j) => (cell === null ? [] : [`${String.fromCharCode(65 + j)}${i + 1}`])),
    );
    const faults = focuses.filter(
      (focus) => JSON.stringify(problemOf(read(moved, { focus }))) !== JSON.stringify(expected),
    );
    expect(faults).toEqual([]);
  });
});
