// What is said about rules, products and periods, in English.
import type { Key } from "../../roles/roles.ts";
import { by, type Format } from "../format.ts";
import { count as counted } from "./grammar.ts";

export interface Shortage {
  readonly places: readonly string[];
  readonly amount: number;
  readonly reachable: number;
  readonly shortfall: number;
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the catalogue is its own type
export function ruleMessages(format: Format) {
  const { number: n, list, quote } = format;
  const count = counted(format);

  return {
    several: { products: "Several products", periods: "Several periods", modes: "Several modes" },
    counted: (key: Key, many: number) => count(many, key),
    all: (key: Key) => `All ${key}s`,

    takeAsKey: (field: string, key: Key) => `Use ${field} as the ${key}`,
    eachIs: (key: Key) => `Each is a ${key}`,
    takenAsProducts: (fields: string[]) => `${list(fields)} are each taken as a product.`,
    order: (periods: readonly string[]) =>
      `Stock is carried in this order: ${periods.length > 6 ? `${periods.slice(0, 3).join(", ")} … ${periods[periods.length - 1]}` : periods.join(", ")}.`,
    onePeriodEach: (field: string) =>
      `${field} could divide the plan into periods, each with all the supply, or only be a note. Say which.`,
    needsProduct: (field: string, products: readonly string[]) =>
      `${field} does not say which product it is for, but there are ${list(products)}. Add the product, or plan without products.`,
    unsupplied: (cell: string, product: string, near?: string) =>
      `${cell} asks for ${quote(product)}, which nobody supplies. ${near ? `Did you mean ${quote(near)}?` : "Add its supply, or correct the name."}`,
    missingPeriod: (field: string, period: string, cell: string) =>
      `${field} has nothing for the period ${quote(period)}, which stands in ${cell}. Add a row for it, with 0 if there is none.`,
    unknownMode: (cell: string, mode: string) =>
      `${cell} holds ${quote(mode)}, but no route has that mode. Correct the name.`,
    needsMode: (field: string, route: string) =>
      `${field} has one figure for ${route}, which has several modes. Add the mode that it is for.`,
    noFigureFor: (field: string, about: string) => `${field} has no figure for ${about}. Add one.`,
    unknownStatus: (cell: string, text: string) =>
      `${cell} holds ${quote(text)}, which is no status. Enter Open or Closed, or leave it blank.`,
    isItStatus: (field: string) => `${field} may close places or routes. Say whether it does.`,
    isItOpening: (field: string) => `${field} could be there once, at the start, or in each period anew. Say which.`,
    onlyFirst: (cell: string) => `${cell} gives an opening stock for a later period. Only the first has one.`,
    mustBe: (cell: string, value: number, what: "positive" | "whole") =>
      `${cell} holds ${n(value)}. Enter ${what === "whole" ? "a whole number" : "a number above 0"}.`,
    needsDistances: (field: string) =>
      `${field} needs the distance of each route, and none were found. Add them, or leave it out.`,
    needsTrucks: (field: string) =>
      `${field} is for whole trucks, which needs both their size and their cost. Add the other, or leave it out.`,
    twiceByTruck: (unit: string, truck: string) =>
      `${unit} is just ${truck} over the truck size. Leave out the first to pay whole trucks, or the second to pay by the unit.`,
    noPeriods: (field: string) => `${field} is paid for stock, but there are no periods. Say what it is.`,
    paidOnce: (field: string) => `${field} is the same for each product of a site, so it is paid once.`,
    paidForEach: (field: string) => `${field} is paid for each product that a site sends.`,
    stockAtSources: (field: string) =>
      `${field} holds at the sources, and wherever an opening or highest stock is given.`,

    needsTruckSize: (cell: string) => `${cell} is a cost per truck, but that route has no truck size. Enter one.`,
    sitesByProduct: (cell: string) =>
      `${cell} is a fixed cost for one product, which cannot be combined with a number of sites or a minimum for all products.`,
    unbounded: (cell: string) =>
      `${cell} is unlimited, and goods that are left in stock earn money without end. Limit the supply or the stock.`,
    tooManyFlows: (flows: number, most: number) =>
      `Over all products and periods there are ${n(flows)} routes, and the limit here is ${n(most)}. Group customers or products, set a longest distance, or plan fewer periods.`,
    tooManyLanes: (role: string, routes: number, most: number) =>
      `${role} is given for ${n(routes)} routes, counted for each product and period, and the limit is ${n(most)}. Close routes, or use a cost per unit.`,

    rule: {
      sites: (most: number, isExact: boolean) => `${isExact ? "exactly" : "at most"} ${count(most, "site")}`,
      "min-if-open": "the minimums of open sites",
      "min-if-used": "the minimums of used routes",
      "single-source": "one source for each destination",
    },
    underRules: (rules: readonly string[], { amount, reachable }: Shortage) =>
      amount > 0
        ? `With ${list(rules)}, ${n(reachable)} can be supplied, but ${n(amount)} are needed.`
        : `No plan exists with ${list(rules)}.`,
    tooManyForced: ({ places, reachable }: Shortage) =>
      `${list(places)} must be open, but only ${count(reachable, "site")} may be.`,
    tooFewSites: ({ amount, reachable }: Shortage) =>
      `${count(amount, "site")} must be open, but only ${n(reachable)} can be.`,
    tooMuchStock: ({ places, shortfall }: Shortage) =>
      `${list(places)} ${by(places, "is", "are")} left with ${n(shortfall)} more stock than can be kept or sent on. Raise the highest stock.`,
    unmet: (total: number, places: string[]) => `Demand of ${n(total)} goes unmet, at a penalty: ${list(places)}.`,
    tooLong: (routes: number) => `The longest distance closes ${count(routes, "route")}.`,
    fractions: "Products that share a limit are split into fractions, since that is cheapest.",
    sharedTrucks: "Where products share trucks, each has its part of them.",

    nothingShips: "Nothing is shipped.",
    overTime: "Over time",
    sitesOpen: "Open sites",
    handlingRate: "Handling cost",
    made: "Produced",
    stock: "Stock",
    trucks: "Trucks",
    fill: "Fill",
    fullness: (trucks: number, fill: string) => `${count(trucks, "truck")}, ${fill} full on average.`,
  };
}
