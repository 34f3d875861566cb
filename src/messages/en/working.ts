// The wording of the working, in English.
import { by, type Format } from "../format.ts";

export type WorkingMessages = ReturnType<typeof workingMessages>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the catalogue is its own type
export function workingMessages({ number: n, list }: Format) {
  return {
    sheet: "Working",
    start: "The table",
    marked: "In each table, the route that the next step takes is marked.",
    step: "Step",
    stepTitle: (k: number) => `Step ${n(k)}`,
    roundTitle: (k: number) => `Improvement ${n(k)}`,
    proofTitle: "The proof",
    explanation: "Explanation",
    stillDue: "Still to ship",
    due: (units: number) => `Still to ship: ${n(units)}.`,
    cheapest: (route: string, cost: number, maximize: boolean) =>
      `The ${maximize ? "most profitable" : "cheapest"} route is ${route}, at ${n(cost)}.`,
    cheapestIn: (line: string, route: string, cost: number, maximize: boolean) =>
      `The ${maximize ? "most profitable" : "cheapest"} route of ${line} is ${route}, at ${n(cost)}.`,
    corner: (route: string) => `The first open route from the top left is ${route}.`,
    vogel: (line: string, difference: number) =>
      difference === Infinity
        ? `${line} has only one route left.`
        : `${line} has the largest difference between its two best routes: ${n(difference)}.`,
    tieByQuantity: (others: string[], quantity: number) =>
      `It ties with ${list(others)}, and wins because it can carry the most: ${n(quantity)}.`,
    tieByOrder: (others: string[]) =>
      `It ties with ${list(others)}. None can carry more, and it comes first in reading order.`,
    ship: (quantity: number, struck: string[]) => `Ship ${n(quantity)} and strike ${list(struck)}.`,
    row: (name: string) => `row ${name}`,
    column: (name: string) => `column ${name}`,
    difference: "Difference",
    startTotal: (total: number) => `The start plan's total is ${n(total)}.`,
    stuck: "Only closed routes are left, and no complete plan exists.",
    dummy: "Dummy",
    dummyNote: "The dummy takes up the difference between supply and demand, at no cost.",
    basicZeros: (routes: string[]) =>
      `The plan is degenerate: ${list(routes)} ${by(routes, "stays", "stay")} in the basis with 0.`,
    modiKey: "Filled cells show quantities. Empty cells show the reduced cost, cost − u − v, in brackets.",
    stoneKey: "Filled cells show quantities. Empty cells show what their loop costs for one unit, in brackets.",
    loopCost: (route: string, terms: string, cost: number) => `${route}: ${terms} = ${n(cost)}`,
    enters: (route: string, reducedCost: number) =>
      `${route} enters: each unit on it changes the total by ${n(reducedCost)}.`,
    loop: (cells: string[]) => `Its loop: ${cells.join(", ")}.`,
    moves: (amount: number, leaving: string, total: number) =>
      `Move ${n(amount)} round the loop. ${leaving} leaves, and the total is ${n(total)}.`,
    proof: (total: number) => `No empty cell would improve the plan, so ${n(total)} is the optimum.`,
    endsElsewhere: "This is another plan than the one on the plan sheet, with the same total.",
    noRounds: "The improvement is not shown: the table is too large, or its costs lie too far apart.",
    oneLine: (most: number) => `With more than ${n(most)} sources or destinations, each step takes one line.`,
    withUnitCosts: "Each figure includes the unit cost of its source.",
  };
}
