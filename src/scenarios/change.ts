// What a row of a scenario means for a problem: which figure, at which places or routes, and how.
import { fullAddress, type Area } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import { roleLabels, LANGUAGES } from "../messages/format.ts";
import type { Messages } from "../messages/index.ts";
import { scenarioMessagesFor } from "../messages/scenarios.ts";
import { isClosedMark } from "../reader/sheet/marks.ts";
import { orderPeriods } from "../reader/periods.ts";
import { statusOf } from "../reader/sheet/status.ts";
import { nearestName, outlineOf, spellingOf } from "../reader/names.ts";
import type { ReadProblem } from "../reader/result.ts";
import { headingOf } from "../roles/heading.ts";
import { isRole, ROLE_NAMES, ROLES, type Role } from "../roles/roles.ts";
import { type Slice } from "../solver/chain/types.ts";
import type { Entry, Row } from "./table.ts";

/** A figure becomes (`set`, or what it was) × `times` + `plus`. A key that is absent means all. */
export interface Change extends Partial<Slice> {
  readonly role: Role;
  readonly isOnRoutes?: boolean;
  /** Each is all the places of one name. A route has `places` at either end. */
  readonly places?: readonly number[];
  readonly from?: readonly number[];
  readonly to?: readonly number[];
  readonly mode?: string;
  readonly set?: number;
  readonly times?: number;
  readonly plus?: number;
  /** For a complaint: its row, and what it calls the figure. */
  readonly origin?: { readonly cite: string; readonly area?: Area; readonly figure: string };
}

export interface Scenario {
  readonly name: string;
  readonly changes: readonly Change[];
}

export const isChangeable = (role: Role): boolean => role !== "net-supply" && !ROLES[role].passesFor;

function roleOf(
  text: string,
  row: Row,
  { problem, account }: Pick<ReadProblem, "problem" | "account">,
): Role | undefined {
  const [spelling, heading] = [spellingOf(text), headingOf(text)];
  const isRoute = row.from !== undefined && row.to !== undefined;
  const headed = [
    ...new Set(account.used.filter((entry) => spellingOf(entry.heading) === spelling).map(({ role }) => role)),
  ];
  const labelled = ROLE_NAMES.find(
    (role) => role === spelling || LANGUAGES.some((language) => spellingOf(roleLabels(language)[role]) === spelling),
  );
  const known =
    headed.length === 1
      ? headed[0]
      : (labelled ?? (heading?.fit === "exact" || heading?.fit === "unit" ? heading.term : undefined));
  const isHub =
    problem.hasHubs &&
    problem.places.some(
      (name, k) => spellingOf(name) === spellingOf(row.place?.text ?? "") && problem.atPlaces.supply[k] === 0,
    );
  if (known === "capacity") return isRoute ? "limit" : isHub ? "throughput" : "supply";
  if (known === "tariff" || known === "profit")
    return known === "tariff" && account.used.some(({ role }) => role === "rate") ? "rate" : "cost";
  if (known === "fixed-cost" && isRoute) return "charge";
  if (
    known === "cost" &&
    headed.length === 0 &&
    heading?.isPerUnit &&
    !row.from &&
    !row.to &&
    (row.place ?? problem.atPlaces["unit-cost"])
  )
    return "unit-cost";
  return isRole(known) && isChangeable(known) ? known : undefined;
}

/** Finds the places, products or modes of a name. A spelling that matches exactly comes first. */
function finder(names: readonly string[]): (text: string) => number[] {
  const [bySpelling, byOutline] = [new Map<string, number[]>(), new Map<string, number[]>()];
  names.forEach((name, k) => {
    const spelling = spellingOf(name);
    if (!bySpelling.get(spelling)?.push(k)) bySpelling.set(spelling, [k]);
  });
  return (text) => {
    const exact = bySpelling.get(spellingOf(text));
    if (!exact && byOutline.size === 0)
      for (const [spelling, own] of bySpelling) byOutline.set(outlineOf(spelling), own);
    return exact ?? byOutline.get(outlineOf(spellingOf(text))) ?? [];
  };
}

/** Gives the function that reads a row. It throws a UserError that names the cell at fault. */
export function changeReader(reading: Pick<ReadProblem, "problem" | "account">, m: Messages): (row: Row) => Change {
  const [words, { places, products = [], periods = [], modes = [] }] = [scenarioMessagesFor(m), reading.problem];
  const [findPlace, findProduct, findMode] = [places, products, modes].map(finder);
  const findPeriod = (text: string): number[] => {
    const { indexes } = orderPeriods([...periods, text]);
    return [...periods.keys()].filter((k) => indexes[k] === indexes[periods.length]);
  };
  const cite = (area: Area | undefined): string => (area ? fullAddress(area) : words.theRow);
  const fault = ({ area, text }: Entry, say: (cell: string, text: string) => string): UserError =>
    new UserError(say(cite(area), text), { area });
  function found(
    entry: Entry | undefined,
    find: (text: string) => number[],
    names: readonly string[],
  ): number[] | undefined {
    const indexes = entry && find(entry.text);
    if (indexes?.length === 0 && /^(?:all|alle|any|\*)$/i.test(entry?.text ?? "")) return undefined;
    if (entry && indexes?.length === 0)
      throw fault(entry, (cell, text) => words.unknownName(cell, text, nearestName(text, names)));
    return indexes;
  }

  function amountsOf(row: Row, role: Role, what: Entry): Pick<Change, "set" | "times" | "plus"> {
    const { set, times, plus } = row;
    if (!set && !times && !plus) throw fault(what, words.noChange);
    if (role === "status") {
      const status = set && statusOf(set.text);
      if (status === undefined || times || plus) throw fault(times ?? plus ?? set ?? what, words.onlySet);
      return { set: status };
    }
    function numberIn(entry: Entry | undefined): number | undefined {
      const percent =
        /^[+-]?[\d.,]+ ?%$/.test(entry?.text ?? "") && entry === times
          ? parseFloat(entry?.text.replace(",", ".") ?? "") / 100
          : NaN;
      const closes = entry === set && role === "cost" && isClosedMark(entry?.text ?? "");
      const figure = closes
        ? Infinity
        : Number.isNaN(percent) || /^[+-]/.test(entry?.text ?? "")
          ? entry?.figure
          : percent;
      if (entry && (Number.isNaN(figure) || (figure === Infinity && entry !== set)))
        throw fault(entry, entry.text.endsWith("%") ? words.notAShare : words.notANumber);
      return figure;
    }
    return { set: numberIn(set), times: numberIn(times), plus: numberIn(plus) };
  }

  return (row) => {
    const what = row.figure ?? { text: "", figure: NaN, area: row.area };
    const role = roleOf(what.text, row, reading);
    if (!role) throw fault(what, words.unknownFigure);
    const [at, from, to] = [row.place, row.from, row.to].map((entry) => found(entry, findPlace, places));
    const { keys } = ROLES[role];
    return {
      role,
      isOnRoutes: role === "status" ? Boolean(from ?? to ?? row.mode) : keys.includes("route"),
      // A rate hangs on a route's source.
      ...(role === "rate" && !from ? { from: at } : { places: at, from }),
      to,
      mode: modes[found(row.mode, findMode, modes)?.[0] ?? -1],
      product: found(row.product, findProduct, products)?.[0],
      period: found(row.period, findPeriod, periods)?.[0],
      ...amountsOf(row, role, what),
      origin: { cite: cite(what.area), area: what.area, figure: what.text },
    };
  };
}

/** Rows with one name belong together. One without a name goes with the row above it. */
export function scenariosOf(
  rows: readonly Row[],
  reading: Pick<ReadProblem, "problem" | "account">,
  m: Messages,
): Scenario[] {
  const [read, byName] = [changeReader(reading, m), new Map<string, { name: string; changes: Change[] }>()];
  let name: string | undefined;
  for (const row of rows) {
    name = row.scenario?.text ?? name;
    const area = row.area && { ...row.area, columns: 1 };
    if (name === undefined) throw new UserError(scenarioMessagesFor(m).noName(area ? fullAddress(area) : ""), { area });
    const scenario = byName.get(spellingOf(name)) ?? { name, changes: [] };
    // A name alone is the base, or a heading over the rows that follow.
    if (Object.keys(row).some((key) => key !== "scenario" && key !== "area")) scenario.changes.push(read(row));
    byName.set(spellingOf(name), scenario);
  }
  return [...byName.values()];
}
