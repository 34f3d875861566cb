// Scenarios and their comparison, in English.
import type { Format } from "../format.ts";

export type ScenarioMessages = ReturnType<typeof scenarioMessages>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the catalogue is its own type
export function scenarioMessages({ number: n, list, quote }: Format) {
  return {
    columns: {
      scenario: "Scenario",
      figure: "Figure",
      place: "Place",
      from: "From",
      to: "To",
      product: "Product",
      period: "Period",
      mode: "Mode",
      times: "Times",
      plus: "Plus",
      set: "Set to",
    },
    sheet: "Scenarios",
    none: "No table of scenarios was found. It needs the columns Scenario and Figure, and a row under them.",
    unknownColumn: (cell: string, text: string, known: string[]) =>
      `${cell} holds ${quote(text)}, which is no column of a scenario. Use one of ${known.join(", ")}, or call it Note.`,
    noName: (cell: string) => `${cell} is empty. Give the scenario a name.`,
    unknownFigure: (cell: string, text: string) =>
      `${cell} holds ${quote(text)}, which is no figure that a scenario can change. Use a heading such as Demand, Cost or Status.`,
    unknownName: (cell: string, text: string, near?: string) =>
      `${cell} holds ${quote(text)}, which matches nothing in this problem.${near ? ` Did you mean ${quote(near)}?` : ""}`,
    noChange: (cell: string) => `${cell} says what to change, but not how. Enter a figure under Times, Plus or Set to.`,
    notANumber: (cell: string, text: string) => `${cell} holds ${quote(text)}. Enter a number.`,
    notAShare: (cell: string, text: string) =>
      `${cell} holds ${quote(text)}. For 10% more, enter ${n(1.1)} under Times.`,
    onlySet: (cell: string) => `${cell} is about a status. Enter Open, Closed or Consider under Set to.`,
    matchesNothing: (cell: string, figure: string) =>
      `${cell} changes ${quote(figure)}, but the problem has no such figure there.`,
    impossible: (cell: string, figure: string, value: number) =>
      `${cell} would make ${quote(figure)} ${n(value)}, which it cannot be.`,
    missingColumn: (area: string, column: string) =>
      `The scenarios in ${area} have no column ${quote(column)}. Add it, then try again.`,
    theRow: "The new row",

    base: "Base",
    without: (site: string) => `Without ${site}`,
    sites: (count: number) => `${n(count)} ${count === 1 ? "site" : "sites"}`,
    sheets: { table: "Comparison", failures: "Site failures", counts: "Number of sites" },
    /** Each follows the words that all comparisons start with. */
    titles: { table: " of scenarios", failures: ": what if a site fails?", counts: ": how many sites?" },
    ranked: "The largest shortfall comes first, and then the highest total. Other sites may open to fill the gap.",
    best: (count: string) => `The best total is with ${count}.`,
    unequal: "Totals with different shortfalls are for different quantities.",
    difference: "Difference",
    share: "In %",
    openSites: "Open sites",
    note: "Note",
    noPlan: "No plan",
    unproven: (gap: number) => `Not proven: at most ${n(gap)} from the optimum.`,
    opened: (opened: string[], closed: string[]) =>
      [opened.length > 0 && `also ${list(opened)}`, closed.length > 0 && `not ${list(closed)}`]
        .filter(Boolean)
        .join("; ") || "as in the base",
    flows: "The largest changes in flow",
    change: "Change",
    short: (quantity: number) => `${n(quantity)} short`,
    planOf: (name: string) => `This is the plan for ${quote(name)}.`,

    example: {
      steps: "Click Look up coordinates, then Solve. The Explore view compares the scenarios.",
      town: "Town",
      rate: "Rate per km",
      names: ["Growth", "Dearer diesel", "Hannover shut"],
    },

    compare: "Compare the scenarios",
    failures: "What if a site fails?",
    counts: "How many sites?",
    add: "Add a change",
    addRow: "Add to the table",
    added: (area: string) => `Added in ${area}. Rows with one name apply together.`,
    name: "Name",
    what: "What",
    how: "How",
    value: "Value",
    all: "All",
    consider: "Consider",
    solving: (done: number, all: number) => `Solving ${n(done + 1)} of ${n(all)}…`,
    showPlan: (name: string) => `Write the plan for ${name}`,
    plan: "Plan",
  };
}
