// The table of roles in docs/layouts.md says what the reader does.
import { readFileSync } from "node:fs";
import { ROLE_NAMES, ROLES } from "../../src/roles/roles.ts";
import { cells, changed } from "../support/cells.js";
import { CUSTOMERS, ROUTES, STAGES } from "../support/company.js";
import { read } from "../support/sheets.js";

const page = readFileSync(new URL("../../docs/layouts.md", import.meta.url), "utf8");
const inCode = (text) => [...text.matchAll(/`([^`]+)`/g)].map((match) => match[1]);
const table = page
  .split(/^## /m)
  .find((section) => section.startsWith("Roles"))
  .split("\n")
  .filter((line) => line.startsWith("| `"))
  .map((line) => line.split("|"))
  .map(([, role, , headings]) => ({ role: inCode(role)[0], headings: inCode(headings) }));

const Plants = cells("Plant|Supply \n Bremen|50 \n Kassel|40");

/** A workbook in which only the heading can give a field its role, and that field's range. */
function bookWith(role, heading) {
  const book = { Lanes: ROUTES, Plants, Customers: CUSTOMERS };
  const headed = (sheet, changes) => ({ ...book, [sheet]: changed(book[sheet], changes) });
  switch (role) {
    case "cost":
    case "distance":
      return [headed("Lanes", { C1: "Wobble", D1: heading }), "Lanes!D2:D7"];
    case "rate":
      return [headed("Lanes", { C1: "Distance", D1: heading }), "Lanes!D2:D7"];
    case "supply":
      return [headed("Plants", { B1: heading }), "Plants!B2:B3"];
    case "demand":
      return [headed("Customers", { C1: heading }), "Customers!C2:C4"];
    case "net-supply": {
      const Nodes = cells(`Node|${heading} \n Bremen|50 \n Kassel|30 \n Lille|-30 \n Metz|-30 \n Gent|-20`);
      return [{ Lanes: ROUTES, Nodes }, "Nodes!B2:B6"];
    }
    case "throughput":
      return [{ ...STAGES, Depots: changed(STAGES.Depots, { B1: heading }) }, "Depots!B2:B3"];
    case "status":
      return [headed("Plants", { C1: heading, C2: "Closed" }), "Plants!C2:C3"];
    case "penalty":
      return [headed("Customers", { B1: heading }), "Customers!B2:B4"];
    case "holding-cost":
    case "max-stock": {
      const other = role === "max-stock" ? "Holding cost" : "Max stock";
      return [
        {
          ...book,
          Plants: cells(`Plant|Supply|${heading}|${other}|Opening stock \n Bremen|50|3|3|1 \n Kassel|40|2|2|1`),
        },
        "Plants!C2:C3",
      ];
    }
    case "truck-cost":
    case "truck-size":
      return [headed("Lanes", { C1: role === "truck-size" ? "Truck cost" : "Payload", D1: heading }), "Lanes!D2:D7"];
    case "max-sites":
    case "sites":
    case "max-distance":
      return [{ ...headed("Lanes", { D1: "km" }), Rules: [[heading, 2]] }, "Rules!B1"];
    case "latitude":
    case "longitude":
    case "x":
    case "y": {
      const other = { latitude: "Longitude", longitude: "Latitude", x: "Y", y: "X" }[role];
      const Places = cells(
        `Place|${heading}|${other} \n Bremen|1|2 \n Kassel|3|4 \n Lille|5|6 \n Metz|7|8 \n Gent|9|1`,
      );
      return [{ ...book, Places }, "Places!B2:B6"];
    }
    case "detour": {
      const Places = cells("Place|X|Y \n Bremen|1|2 \n Kassel|3|4 \n Lille|5|6 \n Metz|7|8 \n Gent|9|1");
      return [{ Plants, Customers: CUSTOMERS, Places, Rules: [[heading, 1.3]] }, "Rules!B1"];
    }
    default:
      return ROLES[role].keys.includes("route")
        ? [headed("Lanes", { D1: heading }), "Lanes!D2:D7"]
        : [headed("Plants", { C1: heading, C2: 3, C3: 2 }), "Plants!C2:C3"];
  }
}

test("the docs have every role, each with a heading", () => {
  expect(table.filter(({ headings }) => headings.length > 0).map(({ role }) => role)).toEqual(ROLE_NAMES);
});

test.each(table.flatMap(({ role, headings }) => headings.map((heading) => [heading, role])))(
  "the heading %s is read as %s",
  (heading, role) => {
    const [book, range] = bookWith(role, heading);
    expect(read(book).ranges[role]).toBe(range);
  },
);
