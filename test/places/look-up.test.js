import fc from "fast-check";
import { gazetteerData } from "../../scripts/geodata.js";
import { a1 } from "../../src/cells/area.ts";
import { gridOf } from "../../src/cells/grid.ts";
import { messagesFor } from "../../src/messages/index.ts";
import { placeMessagesFor } from "../../src/messages/places.ts";
import { openGazetteer } from "../../src/places/gazetteer.ts";
import { lookUp, verdictOn } from "../../src/places/look-up.ts";
import { placesIn } from "../../src/places/selection.ts";
import { placesSheet } from "../../src/places/sheet.ts";
import { STATES } from "../../src/places/states.ts";
import { styledCells } from "../../src/report/content.ts";

const data = gazetteerData();
let gazetteer;
beforeAll(async () => void (gazetteer = await openGazetteer(data)));

const selected = (rows) =>
  placesIn(
    gridOf(
      rows.map((row) => [row].flat()),
      "Sheet1",
    ),
    gazetteer,
  );
const matchesFor = (rows) => lookUp(selected(rows).places, gazetteer);
const townOf = ({ choice }) => choice && `${choice.town.name} ${choice.town.region}`;
const towns = async (...rows) => (await matchesFor(rows)).map(townOf);

async function sheetFor(rows, language = "en") {
  return placesSheet(await matchesFor(rows), language, placeMessagesFor(messagesFor({ language })));
}

describe("a town is found", () => {
  test.each([
    ["Munich DE.02", "München", "Munich", "Muenchen", "MUNCHEN", " münchen ", "80331 München", "München, Bayern"],
    ["Köln DE.07", "Köln", "Koeln", "Cologne", "D-50667 Köln", "Köln (NRW)", "Cologne, Germany", "Köln, DEU"],
    ["Milan IT.09", "Milano", "Mailand", "Mailand, Italien"],
    ["Gießen DE.05", "Gießen", "Giessen, DE"],
    ["Frankfurt (Oder) DE.11", "Frankfurt/Oder", "Frankfurt an der Oder", "Frankfurt, Brandenburg"],
    ["St. Louis US.MO", "St Louis, MO", "Saint Louis, Missouri"],
    ["Springfield US.IL", "Springfield, IL", "Springfield IL", "Springfield, Illinois, USA", "Springfield, IL 62701"],
    ["Wilmington US.DE", "Wilmington, DE"],
    ["London CA.08", "London, ON", "London, Kanada", "London, CA"],
  ])("%s, by each of its names", async (town, ...names) => {
    for (const name of names) {
      const [match] = await matchesFor([name]);
      expect([name, townOf(match), verdictOn(match)]).toEqual([name, town, "found"]);
    }
  });

  test("where it lies", async () => {
    const [{ choice }] = await matchesFor(["Hamburg"]);
    expect([choice.town.latitude, choice.town.longitude]).toEqual([expect.closeTo(53.55, 1), expect.closeTo(10, 1)]);
  });

  test("among its namesakes by the other places, and else by size", async () => {
    expect((await towns("Paris"))[0]).toBe("Paris FR.11");
    expect((await towns("Paris", "Dallas", "Houston", "Austin"))[0]).toBe("Paris US.TX");
    expect((await towns("Birmingham", "Atlanta", "Nashville"))[0]).toBe("Birmingham US.AL");
    expect((await towns("Birmingham", "Leeds", "Bristol"))[0]).toBe("Birmingham GB.ENG");
    expect((await towns("Paris", "Tokyo", "Chicago", "Lagos"))[0]).toBe("Paris FR.11");
  });

  test("whatever the order of the list", async () => {
    const names = ["Halle", "Gent", "Frankfurt", "Cambridge", "Neustadt", "Baden", "Bergen", "Linz"];
    const expected = await towns(...names);
    const orders = fc.shuffledSubarray(names, { minLength: names.length });
    await fc.assert(
      fc.asyncProperty(orders, async (order) =>
        expect(await towns(...order)).toEqual(order.map((name) => expected[names.indexOf(name)])),
      ),
      { seed: 7, numRuns: 20 },
    );
  });

  test("in each state that has a name here", () => {
    expect([...STATES.keys()].filter((region) => !data.regions[region])).toEqual([]);
  });
});

test("nothing is taken for a town that is none, or that lies in another country", async () => {
  const names = ["A1", "Kunde 17", "Lager Nord", "Warehouse East", "LA", "Kassel, France", "(", "-"];
  expect(await towns(...names)).toEqual(names.map(() => undefined));
});

describe("the selection", () => {
  const read = (rows) => {
    const { places, towns: from, regions } = selected(rows);
    return [
      places.map((one) => [one.name, one.town, ...one.regions].join("|")),
      ...[from, regions].map((all) => all.map(a1)),
    ];
  };

  test("may have countries and states beside the names, and headings above", () => {
    expect(
      read([
        ["Springfield", "IL", "US"],
        ["Gent", null, "Belgien"],
      ]),
    ).toEqual([["Springfield|Springfield|IL|US", "Gent|Gent|Belgien"], ["A1:A2"], ["B1:B2", "C1:C2"]]);
    expect(
      read([
        ["Land", "Ort", "Bedarf"],
        ["AT", "Linz", 5],
        [null, "Summe", 5],
      ]),
    ).toEqual([["Linz|Linz|AT"], ["B2:B3"], ["A2:A3"]]);
  });

  test("keeps the user's own names for places that have their towns in another column", () => {
    expect(
      read([
        ["Customer", "City"],
        [1001, "Kassel"],
        ["Meyer", "Kassel"],
        ["Lost", null],
      ])[0],
    ).toEqual(["1001|Kassel", "Meyer|Kassel", "Lost|"]);
  });

  test("may be a row, a matrix or a list of routes, and gives each place once", () => {
    const names = (rows) => selected(rows).places.map(({ name }) => name);
    expect(names([["Gent", "Linz", "Supply"]])).toEqual(["Gent", "Linz"]);
    expect(names([["Gent", "Belgium"]])).toEqual(["Gent"]);
    expect(
      names([
        [null, "Gent", "Linz", "Supply"],
        ["Kassel", 1, 2, 9],
        ["Demand", 4, 5],
      ]),
    ).toEqual(["Kassel", "Gent", "Linz"]);
    expect(
      names([
        ["From", "To", "Cost"],
        ["Kassel", "Gent", 1],
        ["KASSEL", "Linz", 2],
      ]),
    ).toEqual(["Kassel", "Gent", "Linz"]);
  });
});

describe("the sheet", () => {
  test("puts first what needs the user, and says wherever it chose", async () => {
    const sheet = await sheetFor([
      "Leipzig",
      "Bremen",
      "Frankfurt",
      "Werk Kassel",
      "Xyzzy",
      "Ulm, Spain",
      "Sydney",
      "Jena",
    ]);
    const { rows } = sheet.blocks[0];
    expect(rows[0]).toEqual(["Place", "Matched town", "Country", "Latitude", "Longitude", "Note"]);
    expect(rows.slice(1).map(([name, town, , , , note]) => [name, town, note])).toEqual([
      ["Xyzzy", null, expect.stringMatching(/^Not found\./)],
      ["Ulm, Spain", null, expect.stringMatching(/^Not found in that country/)],
      ["Frankfurt", "Frankfurt am Main, Hesse", expect.stringMatching(/^Please check\. Chosen .* Frankfurt \(Oder\)/)],
      ["Werk Kassel", "Kassel, Hesse", 'Please check. Found without "Werk".'],
      ["Sydney", "Sydney, New South Wales", expect.stringMatching(/^Please check\. It is far from the other places/)],
      ["Leipzig", "Leipzig, Saxony", null],
      ["Bremen", "Bremen", expect.stringMatching(/^Chosen from \d/)],
      ["Jena", "Jena, Thuringia", expect.stringMatching(/^Chosen from \d/)],
    ]);
    const cells = styledCells(sheet);
    expect([1, 2, 3, 4, 5, 6, 7, 8].filter((row) => cells.get(row).get(0).appearance.fill)).toEqual([3, 4, 5]);
    expect(cells.get(0).get(7).cell).toMatch(/GeoNames.*CC BY/);
  });

  test("marks two places of one name, which no table could tell apart", async () => {
    const { rows } = (
      await sheetFor([
        ["Springfield", "IL"],
        ["Springfield", "MA"],
      ])
    ).blocks[0];
    expect(rows.slice(1).map((row) => row[5])).toEqual(
      new Array(2).fill(expect.stringContaining("Another place has this name")),
    );
  });

  test("is German for a German user", async () => {
    const { name, blocks } = await sheetFor(["Graz"], "de");
    expect([name, ...blocks[0].rows]).toEqual([
      "Orte",
      ["Ort", "Gefundene Stadt", "Land", "Breitengrad", "Längengrad", "Hinweis"],
      ["Graz", "Graz, Steiermark", "Österreich", expect.closeTo(47.07, 1), expect.closeTo(15.45, 1), null],
    ]);
  });
});
