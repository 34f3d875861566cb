// Each scenario's total is that of the workbook with the change typed in.
import { randomStream } from "../../bench/instances.js";
import { comparisonOf, outcomeOf, totalOf } from "../support/plans.js";

const HEADER = ["Scenario", "Figure", "Place", "From", "To", "Product", "Period", "Times", "Plus", "Set to"];
const upTo = (count, name) => Array.from({ length: count }, (_, k) => `${name} ${k + 1}`);

/** Tables as records, so that a change can be typed into them. */
function randomBook(random) {
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  const some = (share, figures) => (random() < share ? figures : () => ({}));
  const [plants, customers] = [upTo(between(2, 4), "Works"), upTo(between(2, 6), "Shop")];
  const keyed = (key, names) => (random() < 0.25 ? names.map((name) => ({ [key]: name })) : [{}]);
  const slices = keyed("Product", ["Sand", "Lime"]).flatMap((product, _, all) =>
    (all.periods ??= keyed("Period", ["Jan", "Feb"])).map((period) => ({ ...product, ...period })),
  );
  const made = some(0.4, () => ({ "Production cost": between(1, 9) }));
  const fixed = some(slices.length > 1 ? 0 : 0.3, () => ({ "Fixed cost": between(20, 300) }));
  const fined = some(0.3, () => ({ Penalty: between(8, 30) }));
  const limited = some(0.3, () => ({ Max: between(15, 60) }));
  const hasRate = random() < 0.3;
  return {
    Plants: plants.flatMap((Plant) =>
      slices.map((slice) => ({ Plant, ...slice, Supply: between(30, 90), ...made(), ...fixed() })),
    ),
    Customers: customers.flatMap((Customer) =>
      slices.map((slice) => ({ Customer, ...slice, Demand: between(5, 30), ...fined() })),
    ),
    Routes: plants.flatMap((From) =>
      customers.map((To) => ({
        From,
        To,
        ...(hasRate ? { Distance: between(10, 200), "Rate per km": between(5, 12) / 100 } : { Cost: between(1, 20) }),
        ...limited(),
      })),
    ),
  };
}

const KEYS = ["Plant", "Customer", "From", "To", "Product", "Period"];

/** Types a change into the book, and gives its row. */
function change(book, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const records = pick(Object.values(book));
  const example = pick(records);
  const keys = KEYS.filter((key) => key in example && random() < 0.6);
  const Figure = pick(Object.keys(example).filter((heading) => !KEYS.includes(heading)));
  const [way, amount] = pick([
    ["Times", pick([0.5, 0.9, 1.1, 2])],
    ["Plus", pick([1, 2.5, 10])],
    ["Set to", pick([0, 7, 40])],
  ]);
  for (const record of records.filter((one) => keys.every((key) => one[key] === example[key]))) {
    const figure = { Times: record[Figure] * amount, Plus: record[Figure] + amount, "Set to": amount }[way];
    record[Figure] = Number(figure.toPrecision(14));
  }
  const where = keys.map((key) => [["Plant", "Customer"].includes(key) ? "Place" : key, example[key]]);
  return { Figure, ...Object.fromEntries(where), [way]: amount };
}

const sheetsOf = (book) =>
  Object.fromEntries(
    Object.entries(book).map(([name, records]) => [name, [Object.keys(records[0]), ...records.map(Object.values)]]),
  );

test("in 120 random workbooks with three scenarios each", async () => {
  for (let seed = 1; seed <= 120; seed++) {
    const random = randomStream(seed);
    const book = randomBook(random);
    const [rows, expected] = [[], []];
    for (const Scenario of ["A", "B", "C"]) {
      const copy = structuredClone(book);
      do rows.push({ Scenario, ...change(copy, random) });
      while (random() < 0.4);
      const { status, total } = await outcomeOf(sheetsOf(copy));
      expected.push(status === "infeasible" ? undefined : expect.closeTo(total, 6));
    }
    const Scenarios = [HEADER, ...rows.map((row) => HEADER.map((heading) => row[heading] ?? null))];
    const { base, others } = await comparisonOf({ ...sheetsOf(book), Scenarios });
    expect({ seed, rows, totals: others.map(({ total }) => total) }).toEqual({ seed, rows, totals: expected });
    if (base.total !== undefined) expect(base.total).toBeCloseTo(await totalOf(sheetsOf(book)), 6);
  }
});
