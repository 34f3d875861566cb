// What must hold for any tidy workbook, whatever rules the reader has.
import { contains, fullAddress, isSameArea, overlaps, parseAddress } from "../../src/cells/area.ts";
import { withDecisions } from "../../src/cells/user-error.ts";
import { chance, companyOf, printed, withColumn, workbookOf } from "../support/exports.js";
import { differences, factsOf, inForce, partsOf } from "../support/facts.js";
import { read } from "../support/sheets.js";

const seeds = (count) => Array.from({ length: count }, (_, k) => k + 1);

/** The facts that were read, if any, with all that the user is told. */
function outcomeOf(book, options, aliases) {
  try {
    const { problem, remarks, account } = read(book, options);
    return { facts: factsOf(problem, aliases), messages: remarks, account };
  } catch (error) {
    if (!error.complaint) throw new Error(`The reader broke down on:\n${printed(book)}`, { cause: error });
    return { messages: [error.complaint], account: error.complaint.account };
  }
}

const faultsIn = ({ facts }, wanted) => (facts ? differences(facts, inForce(wanted)) : ["It was not read."]);

/** Nothing if there are no faults. */
function failure(title, faults, { messages }, book) {
  const told = messages.map(({ text, area, answers = [] }) =>
    [`> ${text}`, area ? `(${fullAddress(area)})` : [], answers.map(({ label }) => `[${label}]`)].flat().join(" "),
  );
  return faults.length > 0 ? [[title, ...faults.slice(0, 5), ...told, printed(book)].join("\n")] : [];
}

function expectNone(failures) {
  const titles = failures.slice(3, 30).map((text) => text.split("\n")[0]);
  if (failures.length > 0)
    throw new Error([`${failures.length} failed.`, ...failures.slice(0, 3), titles.join("\n")].join("\n\n"));
}

function failureOf(seed, company, { book, home }, withHome = false) {
  const outcome = outcomeOf(book, withHome ? { home } : {});
  return failure(`Seed ${seed}`, faultsIn(outcome, company.facts), outcome, book);
}

test("a tidy workbook is read as it is meant, without a question", () => {
  expectNone(
    seeds(200).flatMap((seed) => {
      const company = companyOf(seed);
      return failureOf(seed, company, workbookOf(company), seed % 2 === 0);
    }),
  );
});

describe("one spoilt cell changes only its own figure, or is named", () => {
  const CELLS_A_SEED = 6;
  const isInLastRow = ({ area, range }) => area.top === range.top + range.rows - 1;
  const ADDRESS = /(?:(?:'[^']+'|\w+)!)?\b[A-Z]{1,2}\d+(?::[A-Z]{1,2}\d+)?/g;
  const areasIn = (text, sheet) => (text.match(ADDRESS) ?? []).flatMap((one) => parseAddress(one, sheet) ?? []);

  function isNamed({ area, range, isHeading }, content, { messages, account }) {
    const texts = messages.flatMap(({ text, answers = [] }) => [text, ...answers.map(({ label }) => label)]);
    const areas = [...messages.flatMap((one) => one.area ?? []), ...texts.flatMap((text) => areasIn(text, area.sheet))];
    const isQuoted = content !== null && texts.some((text) => text.includes(content.error ?? content));
    if (isQuoted || areas.some((one) => isSameArea(one, area))) return true;
    if (!isHeading) return false;
    const isColumn = (one) => one.columns === 1 && contains(one, range);
    return areas.some(isColumn) || Boolean(account?.unused.some((entry) => overlaps(entry.area, range)));
  }

  const without = (facts, isGone) => Object.fromEntries(Object.entries(facts).filter(([fact]) => !isGone(fact)));

  /** What changed although it must not, unless the cell is named. */
  function strayChanges({ fact, column, row, isHeading }, content, outcome, hidden) {
    // A blank figure has a meaning. Anything else in its place must be read as it was meant.
    if (fact && content === null)
      return faultsIn(
        outcome,
        without(hidden, (one) => one === fact),
      );
    if (isHeading || content === null || !outcome.facts || !["product", "period"].includes(column.key))
      return faultsIn(outcome, hidden);
    // Any text can be a product or a period, so the row's figure may go there.
    const isOwn = (one) => one === "periods" || row.some((cell) => cell.fact === one) || partsOf(one).includes(content);
    return faultsIn({ facts: without(outcome.facts, isOwn) }, without(hidden, isOwn));
  }

  const garbled = ({ value }, { oneOf }) =>
    oneOf(typeof value === "number" ? [`ca. ${value}`, "ask Anna", { error: "#REF!" }] : ["qwzx", { error: "#REF!" }]);

  describe.each([
    ["blank", () => null],
    ["garbled", garbled],
  ])("%s", (how, contentFor) => {
    test.each([
      ["a figure", ({ fact }) => fact],
      ["a name", ({ fact, isHeading }) => !fact && !isHeading],
      ["a heading", ({ isHeading }) => isHeading],
    ])("%s", (_, isOfKind) => {
      const failures = seeds(40).flatMap((seed) => {
        const [company, dice] = [companyOf(seed), chance(1000 + seed)];
        const { book, cells } = workbookOf(company);
        // A table's last row is the one that is most easily lost.
        const [last, rest] = [true, false].map((isLast) =>
          dice.shuffled(cells.filter((cell) => isOfKind(cell) && isInLastRow(cell) === isLast)),
        );
        return [...last.slice(0, 2), ...rest].slice(0, CELLS_A_SEED).flatMap((cell) => {
          const [{ sheet, top, left }, content] = [cell.area, contentFor(cell, dice)];
          const spoilt = { ...book, [sheet]: book[sheet].with(top, book[sheet][top].with(left, content)) };
          const outcome = outcomeOf(spoilt);
          const faults = isNamed(cell, content, outcome) ? [] : strayChanges(cell, content, outcome, company.facts);
          return failure(
            `Seed ${seed}, with ${fullAddress(cell.area)} ${how} in place of ${cell.value}`,
            faults,
            outcome,
            spoilt,
          );
        });
      });
      expectNone(failures);
    });
  });
});

describe("the problem stays", () => {
  function shuffledColumns(table, { shuffled }) {
    const order = shuffled([...table.columns.keys()]);
    const inOrder = (line) => order.map((k) => line[k]);
    return { ...table, columns: inOrder(table.columns), rows: table.rows.map(inOrder) };
  }

  function withUnknownColumns(table, { shuffled, between, oneOf }, { unknown }) {
    const valueOf = (heading) => () =>
      heading === unknown[0]
        ? oneOf(["Meier", "Novak", "Rossi", null])
        : (between(1, 9) * 10 ** unknown.indexOf(heading)) / 10;
    return shuffled(unknown)
      .slice(0, between(1, 2))
      .reduce(
        (wider, heading) => withColumn(wider, between(0, wider.columns.length), { heading }, valueOf(heading)),
        table,
      );
  }

  const each = (change) => (tables, dice, words) => tables.map((table) => change(table, dice, words));
  const CHANGES = {
    "its rows are shuffled": each((table, { shuffled }) => ({ ...table, rows: shuffled(table.rows) })),
    "its columns are shuffled": each(shuffledColumns),
    "its tables and sheets are shuffled": (tables, { shuffled }) => shuffled(tables),
    "unknown columns are added": each(withUnknownColumns),
  };
  const allOfThem = (tables, ...more) => Object.values(CHANGES).reduce((now, change) => change(now, ...more), tables);

  test.each([...Object.entries(CHANGES), ["all of that is done", allOfThem]])("if %s", (_, change) => {
    expectNone(
      seeds(100).flatMap((seed) => {
        const company = companyOf(seed, { isDated: true });
        const tables = change(company.tables, chance(1000 + seed), company.words);
        return failureOf(seed, company, workbookOf({ ...company, tables }), seed % 2 === 0);
      }),
    );
  });

  test("if another sheet holds another problem", () => {
    expectNone(
      seeds(100).flatMap((seed) => {
        const company = companyOf(seed);
        const { book, home } = workbookOf(company);
        const other = companyOf(1000 + seed, { apartFrom: company.towns });
        const more = workbookOf({ ...other, layout: seed % 4 < 2 ? "down" : "across" }, "Subsidiary").book;
        return failureOf(seed, company, { book: seed % 2 ? { ...book, ...more } : { ...more, ...book }, home }, true);
      }),
    );
  });
});

describe("within three answers, the hidden problem is reached", () => {
  const MOST_ANSWERS = 3;

  /** A guess may be put right by an answer to the remark that owns up to it. */
  function isReached(book, { facts, aliases }, decisions, left) {
    const outcome = outcomeOf(book, { answer: { decisions } }, aliases);
    if (faultsIn(outcome, facts).length === 0) return true;
    const answers = left > 0 ? outcome.messages.flatMap((message) => message.answers ?? []) : [];
    return answers.some((one) =>
      isReached(book, { facts, aliases }, withDecisions(decisions, one.decisions), left - 1),
    );
  }

  /** Changes the table that has a role, given the position of that role's column. */
  const atRole = ({ tables }, role, change) =>
    tables.flatMap((table) => {
      const at = table.columns.findIndex((column) => column.role === role);
      return at < 0 ? table : change(table, at);
    });
  const headed = (table, at, heading) => ({
    ...table,
    columns: table.columns.with(at, { ...table.columns[at], heading }),
  });
  const MAIN_ROLES = ["cost", "supply", "demand"];

  function unknownHeading(company, { oneOf }) {
    const heading = oneOf(["ZWERT", "KBETR", "Fld_07", "Col3"]);
    return { tables: atRole(company, oneOf(MAIN_ROLES), (table, at) => headed(table, at, heading)) };
  }

  function rivalColumns(company, { oneOf, shuffled, between }) {
    const [own, other] = shuffled([2025, 2026]);
    function withRival(table, at) {
      const { heading, role } = table.columns[at];
      const figureOf = (row) => table.rows[row][at].value + between(1, 9);
      const rival = { role, heading: `${heading} ${other}` };
      return withColumn(headed(table, at, `${heading} ${own}`), at + Number(other > own), rival, figureOf);
    }
    return { tables: atRole(company, oneOf(MAIN_ROLES), withRival) };
  }

  function otherNames(company, { oneOf }) {
    const aliases = {};
    const renamed = ([{ value }, ...figures], k) => {
      const code = `${oneOf(["DE", "EU"])}-${4100 + 10 * k}`;
      aliases[code] = value;
      return [{ value: code }, ...figures];
    };
    const tables = atRole(company, oneOf(["supply", "demand"]), (table) => ({
      ...table,
      rows: table.rows.map(renamed),
    }));
    return { tables, aliases };
  }

  function noSupply(company) {
    const withoutColumn = ({ columns, rows, ...table }, at) =>
      columns.length > 2
        ? { ...table, columns: columns.toSpliced(at, 1), rows: rows.map((row) => row.toSpliced(at, 1)) }
        : [];
    const facts = Object.entries(company.facts).map(([fact, figure]) => [
      fact,
      partsOf(fact)[0] === "supply" ? Infinity : figure,
    ]);
    return { tables: atRole(company, "supply", withoutColumn), facts: Object.fromEntries(facts) };
  }

  function misspeltName(company, { oneOf, between }) {
    const aliases = {};
    function misspelt(table) {
      const at = between(0, table.rows.length - 1);
      const side = table.columns[1].key === "to" ? between(0, 1) : 0;
      const name = table.rows[at][side].value;
      const value = name[0] + name[2] + name[1] + name.slice(3);
      aliases[value] = name;
      return { ...table, rows: table.rows.with(at, table.rows[at].with(side, { value })) };
    }
    return { tables: atRole(company, oneOf(MAIN_ROLES), misspelt), aliases };
  }

  test.each([
    ["under a heading that means nothing", unknownHeading, false],
    ["beside a rival column", rivalColumns, false],
    ["where a margin has other names in the same order", otherNames, true],
    ["where no supply is given", noSupply, true],
    ["where a name is misspelt", misspeltName, true],
  ])("%s", (_, hide, isSimple) => {
    expectNone(
      seeds(40).flatMap((seed) => {
        const company = companyOf(seed, { isSimple });
        const hidden = { ...company, ...hide(company, chance(1000 + seed)) };
        const { book } = workbookOf(hidden);
        if (isReached(book, hidden, {}, MOST_ANSWERS)) return [];
        const outcome = outcomeOf(book, {}, hidden.aliases);
        return failure(`Seed ${seed}`, faultsIn(outcome, hidden.facts), outcome, book);
      }),
    );
  });
});
