// What the reader says, in English.
import { ROLES, type Role } from "../../roles/roles.ts";
import { by, type Format } from "../format.ts";
import { count as counted } from "./grammar.ts";

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the catalogue is its own type
export function readerMessages(format: Format) {
  const { number: n, list, quote } = format;
  const count = counted(format);
  const noun = (role: Role): string => ROLES[role].name.en[1];
  const remedy = (role: Role): string =>
    role === "cost" || role === "distance"
      ? "Enter a cost, or x if the route is closed."
      : role === "limit"
        ? "Enter a limit, 0 to close the route, or leave it blank for no limit."
        : `Enter the ${noun(role)} as a number, or 0 if there is none.`;

  return {
    unnamed: ["Source", "Destination"],
    position: (row: number, column: number) => `Row ${row}, column ${column}`,
    dateMark: "(a date)",
    noTable: "No table was found. Select the costs together with their supply and demand.",
    isReport: "This sheet is one of MatrixMin's results. Select the table with the costs.",
    tooManyCells: (cells: number, routes: number) =>
      `That is ${n(cells)} cells. The limit is ${n(routes)} routes: select a smaller range.`,
    tooManyRoutes: (routes: number, most: number) =>
      `The table has ${n(routes)} routes, and the limit here is ${n(most)}. Leave out places, or close routes.`,
    empty: (cell: string, role: Role) => `${cell} is empty. ${remedy(role)}`,
    notANumber: (cell: string, text: string, role: Role) => `${cell} holds ${quote(text)}. ${remedy(role)}`,
    errorValue: (cell: string, error: string) => `${cell} holds the error ${error}. Mend its formula, or type over it.`,
    negative: (cell: string, value: number, role: Role) =>
      `${cell} holds ${n(value)}, but a ${noun(role)} cannot be negative. Enter 0 or more.`,
    twoNumbers: (cell: string, text: string, a: number, b: number) =>
      `${cell} holds the text ${quote(text)}, which could be ${String(a)} or ${String(b)}. Store it as a number.`,
    means: (text: string, value: number) => `${quote(text)} is ${String(value)}`,
    noName: (cell: string) => `${cell} is empty. Enter the place's name, or delete the row.`,
    nameTwice: (name: string, first: string, second: string) =>
      `${name} stands in both ${first} and ${second}. Keep one, or rename one.`,
    routeTwice: (route: string, first: string, second: string) =>
      `${route} is listed twice, in ${first} and ${second}. Keep one of the rows.`,
    contradiction: (
      name: string,
      role: Role,
      here: { cell: string; value: number },
      there: { cell: string; value: number },
    ) =>
      `${here.cell} gives ${name} a ${noun(role)} of ${n(here.value)}, but ${there.cell} gives ${n(there.value)}. Make them agree.`,
    unknownName: (cell: string, name: string, near?: string) =>
      `${cell} holds ${quote(name)}, which matches no place among the costs. ${near ? `Did you mean ${quote(near)}?` : "Correct the name, or add its costs."}`,
    noEntry: (cell: string, name: string, role: Role, area: string, near?: string) =>
      `${cell} (${name}) has no ${noun(role)} in ${area}. ${near ? `Did you mean ${quote(near)}? If not, add` : "Add"} it there, with 0 if there is none.`,
    isSame: (written: string, meant: string) => `${quote(written)} is ${quote(meant)}`,
    isOther: (name: string) => `${quote(name)} is another place`,
    isPlace: (name: string) => `${quote(name)} is a place like the others`,
    maybeSum: (field: string) => `${field} equals the sum of the lines before it. Say whether it is a place.`,
    unlimited: "The sources have no limit",
    inOrder: "The tables list the same places in the same order",
    asAbove: "A blank name is the one above it",
    blankIsZero: "A blank is 0",
    belowZero: "The demand is written below 0",
    minusOne: (role: Role) => `−1 stands for no ${noun(role)}`,
    whichSign: (field: string) => `${field} seems to hold both supply and demand. Say which sign the supply has.`,
    supplyIs: (isAbove: boolean) => `The supply is ${isAbove ? "above" : "below"} 0`,
    numberedApart: "The tables number their places separately, so each number has the word over it in front.",
    copiesDiffer: (role: Role, first: string, second: string, name: string, own: number, other: number) =>
      `The ${noun(role)} stands twice: ${first} has ${n(own)}${name && ` for ${name}`}, and ${second} has ${n(other)}. Make them agree, or say which counts.`,
    nameCount: (names: string, found: number, figures: string, rows: number, columns: number) =>
      `${names} has ${count(found, "name")}, but ${figures} has ${count(rows, "row")} and ${count(columns, "column")}. Give one name for each row, or for each column.`,
    badValue: (value: string, role: Role) => `${value} cannot be the ${noun(role)}. ${remedy(role)}`,
    noRouteField: "The reading has no costs. Give it a cost or a distance with the keys from and to.",
    oneNetwork: "They are the stages of one network",
    elsewhere: (field: string) => `This sheet holds no problem, but there is one for the same places around ${field}.`,
    takeSheet: (sheet: string) => `Solve the one on ${quote(sheet)}`,
    mixedUnits: (field: string) => `${field} names more than one unit. Convert the figures to one.`,
    blankAsZero: (cell: string) => `${cell} is empty, and counts as 0.`,
    blankAsAll: (cell: string, key: "product" | "period") => `${cell} is empty, so its line holds for every ${key}.`,
    wrongLength: (area: string, found: number, wanted: number, role: Role) =>
      `${area} has ${count(found, "cell")}, but the costs need a ${noun(role)} for ${count(wanted, "place")}. Choose one cell for each.`,
    wrongShape: (area: string, rows: number, columns: number, role: Role) =>
      `${area} does not have the shape of the costs. Choose ${count(rows, "row")} by ${count(columns, "column")}, with a ${noun(role)} for each route.`,
    notALine: (area: string, role: Role) =>
      `${area} is not one row or column. Choose just the cells with the ${noun(role)}.`,
    marginMissing: (area: string, role: Role) =>
      `The costs in ${area} have no ${noun(role)}. Add it under that heading, or name its range.`,
    noMargins: (area: string) =>
      `${area} has neither names nor supply and demand. Put the supply on the right and the demand below, or name their ranges.`,
    marginFitsNothing: (area: string, costs: string) =>
      `The names at ${area} match none of those at the costs in ${costs}. Use the same names, or name the ranges.`,
    looksLikePlan: (area: string) =>
      `${area} looks like shipments with their sums, not like costs. Include the costs, or name their range.`,
    reading: (costs: string, supply?: string, demand?: string) =>
      `Costs ${costs}, ${supply && demand ? `supply ${supply}, demand ${demand}` : "as an assignment"}`,
    assignment: "There is no supply or demand, so this is an assignment problem: each place counts 1.",
    marginsAssumed: (supply: string, demand: string) =>
      `By their position, ${supply} is taken as supply and ${demand} as demand.`,
    transposed: "The destinations are in the rows.",
    noRoutes: (cell: string, name: string) => `${cell} (${name}) has no route in the list.`,
    cornerDisagrees: (cell: string, value: number, supply: number, demand: number) =>
      `${cell} gives a total of ${n(value)}, but the supply adds up to ${n(supply)} and the demand to ${n(demand)}. Check that nothing is missing.`,
    goesOn: (next: string, area: string) =>
      `${next} holds numbers too, but lies outside ${area}. Check that the whole table is included.`,
    sharedName: (name: string) => `More than one place is called ${name}. Each is planned separately.`,
    hidden: "Some rows or columns are hidden. They count like the others.",
    decimalGuessed: (text: string, value: number) =>
      `Going by the file's separator, ${quote(text)} is read as ${String(value)}.`,
    sides: (sources: number, destinations: number) =>
      `${count(sources, "source")}, ${count(destinations, "destination")}`,
    totals: (supply: number, demand: number) =>
      `supply ${supply === Infinity ? "unlimited" : n(supply)} ${supply === demand ? "=" : supply > demand ? ">" : "<"} demand ${n(demand)}`,
    closed: (routes: number) => count(routes, "closed route"),
    hubs: (hubs: number) => count(hubs, "hub"),
    field: (heading: string, range: string) => (heading === "" ? range : `${quote(heading)} (${range})`),
    takeAs: (field: string, role: Role) => `Use ${field} as the ${noun(role)}`,
    leaveOut: (field: string) => `Leave out ${field}`,
    takeIn: (fields: string[]) => `Use ${list(fields)}`,
    only: (field: string) => `Only ${field}`,
    addUp: (fields: string[]) => `Add up ${list(fields)}`,
    addedUp: (fields: string[]) => `${list(fields)} are added up.`,
    addUpLines: "Add up the lines for each place",
    noPlace: (name: string) => `${quote(name)} is no place: leave it out`,
    whichField: (fields: string[], role: Role) => `The ${noun(role)} could be in ${fields.join(" or ")}. Say which.`,
    whichRole: (field: string) => `${field} would change the plan, but its heading does not say how. Say what it is.`,
    parts: (fields: string[]) =>
      `${list(fields)} look like parts of one cost, but have no total. Say whether they add up.`,
    forbiddenRoutes: (field: string) =>
      `${field} lists routes that must not be used. Put x in place of their costs. Then, or if the list does not apply, leave it out.`,
    mayBeIncluded: (field: string, total: string) =>
      `${field} may already be part of ${total}. Say whether it comes on top.`,
    included: (field: string, total: string) => `${field} is taken to be part of ${total}, and is not counted again.`,
    profits: (field: string) => `${field} looks like profits, not costs. Say whether the highest total is wanted.`,
    goal: (maximize: boolean): string => (maximize ? "Profits: maximise" : "Costs: minimise"),
    currencies: (field: string, marks: string[]) =>
      `${field}: the figures are in ${list(marks)}. Convert them to one currency.`,
    oneCurrency: "They are all in one currency",
    units: (fields: string[]) => `${list(fields)} seem to be in different units. Convert them, or say that they agree.`,
    oneUnit: "The units agree",
    noSuchRule: (field: string) =>
      `${field} would change the plan, but MatrixMin cannot take it into account. Say whether to plan without it.`,
    otherLength: (rate: string, distances: string) =>
      `${rate} and ${distances} differ in their unit: one is in km, the other in miles. Convert one of them.`,
    noRate: (field: string) => `${field} holds distances, while other figures are costs. Add a rate per km.`,
    noDistances: "A rate per km needs distances, and none were found. Give their range the role distance.",
    noCosts: (area: string) =>
      `The routes in ${area} have no column of costs. Add one under the heading Cost, or say which it is.`,
    noSuchHeading: (heading: string) =>
      `No field of this problem has the heading ${quote(heading)}. Check its spelling, or name its range.`,
    roleDoesNotFit: (field: string, role: Role) =>
      `${field} cannot be the ${noun(role)} of this problem. Give it another role, or none.`,
    looksLikeHub: (cell: string, name: string, role: Role) =>
      `${cell} (${name}) has routes both in and out, and a ${noun(role)} of its own. Say whether goods may pass through such places.`,
    passing: (may: boolean): string => (may ? "Allow hubs: goods may pass through" : "Goods may not pass through"),
    supplyOrDemand: (cell: string, name: string) =>
      `${cell} (${name}) could be a supply or a demand. Give each demand a minus sign, or a column of its own.`,
    signIgnored: (cell: string, name: string, role: Role) =>
      `The sign before ${cell} (${name}) asks for the whole ${noun(role)}, which cannot be kept here. MatrixMin takes it as the most, not the least.`,
    atMost: "Take it as the most",
    isAssignment: (area: string) =>
      `${area} has no supply or demand. Add their ranges, or solve it as an assignment problem.`,
    eachCountsOne: "An assignment: each place counts 1",
    notApplied: (field: string) =>
      `${field} is not used, since its heading or its place does not say beyond doubt what it is.`,
    fitsOutside: (fields: string[]) =>
      `${list(fields)} ${by(fields, "fits these places, but lies", "fit these places, but lie")} outside the selection or on a hidden sheet.`,
    rateUnused: (rate: string, costs: string) =>
      `${rate} is not used, since nothing says that ${costs} holds distances.`,
    bareDistances: (field: string) => `There is no rate per km, so the distances in ${field} count as the costs.`,
    givenRate: (rate: number) => `Each cost is the distance times ${n(rate)}.`,
    totalOfParts: (field: string) => `${field} is the sum of other costs, which therefore count only there.`,
    costsAssumed: (field: string) => `${field} is taken as the costs, since nothing else fits.`,
    inverted: (field: string) => `In ${field}, a figure below 0 is taken as supply and one above 0 as demand.`,
    otherSpellings: (pairs: [string, string][]) =>
      `Taken as one place: ${list(pairs.map(([a, b]) => `${quote(a)} = ${quote(b)}`))}.`,
    nearTwin: (cell: string, name: string, twin: string) =>
      `${cell} holds ${quote(name)}, which is planned apart from ${quote(twin)}. If they are one place, spell them alike.`,
    onlyGlanced: (sheets: string[]) =>
      `${list(sheets.map(quote))} ${by(sheets, "is", "are")} large, so only the first rows there were searched.`,
  };
}
