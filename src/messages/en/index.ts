// Every sentence that a user reads, in English. Its shape is the type that each translation must fill.
import { by, createFormat, roleLabels, type Locale } from "../format.ts";
import { TITLES } from "../titles.ts";
import { count as counted } from "./grammar.ts";
import { readerMessages } from "./reader.ts";
import { ruleMessages } from "./rules.ts";

/** A group of places that blocks a plan, and those on the other side that can serve it. */
export interface Blockage {
  readonly places: readonly string[];
  readonly partners: readonly string[];
  readonly fullRoutes: readonly string[];
  readonly amount: number;
  readonly reachable: number;
  readonly shortfall: number;
}

export type Messages = ReturnType<typeof english>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the catalogue is its own type
export function english(locale: Locale) {
  const format = createFormat(locale, { more: (count) => `${count} more`, quotes: '""' });
  const { number: n, amount: money, percent, list, quote } = format;
  const count = counted(format);

  return {
    language: locale.language,
    format,
    roles: { ...roleLabels("en"), product: "Product", period: "Period", mode: "Mode" },
    methods: {
      "matrix-minimum": "Matrix minimum",
      "north-west": "North-west corner",
      "row-minimum": "Row minimum",
      "column-minimum": "Column minimum",
      vogel: "Vogel",
      optimal: "Optimum",
    },

    components: {
      transport: "Transport",
      production: "Production",
      handling: "Handling",
      fixed: "Fixed costs",
      charges: "Route charges",
      trucks: "Truck costs",
      holding: "Holding",
      penalties: "Penalties",
    },
    reader: readerMessages(format),
    rules: ruleMessages(format),

    coordinates: {
      pastThePole: (cell: string, value: number) =>
        `${cell} holds ${n(value)}, but a latitude lies between −90 and 90. Are latitude and longitude swapped?`,
      pastTheDateLine: (cell: string, value: number) =>
        `${cell} holds ${n(value)}, but a longitude lies between −180 and 180.`,
      swapped: (cell: string) =>
        `${cell} is east or west, but stands for a latitude. Are latitude and longitude swapped?`,
      atZero: (cell: string) => `${cell} lies at 0, 0, in the sea. Enter its coordinates, or look them up.`,
      nowhere: (cell: string) => `${cell} has no coordinates. Enter them, or look them up.`,
      straight: (detour: number, unit?: "km" | "mile") =>
        `The distances are straight lines between coordinates${unit ? `, in ${unit === "km" ? unit : "miles"}` : ""}, ${detour === 1 ? "with no detour factor" : `times a detour factor of ${n(detour)}`}.`,
      unrated: "There is no rate, so the distances count as the costs.",
      throughHubs: (hubs: string[]) => `All routes lead through the hubs: ${list(hubs)}.`,
      noDetour: "The detour factor is not used, since no distance comes from coordinates.",
      uncostedToday: (cell: string) =>
        `${cell} is a current quantity on a route without a cost, so today's plan is not compared.`,
      lacks: {
        costs:
          "No table of costs was found for these places. Select one with them, or give each place a latitude and a longitude.",
        margins:
          'These places have coordinates, but not both sides. Give the sources a column Supply, which may hold "unlimited", and the destinations a column Demand.',
      },
      bareRoutes: (cell: string) =>
        `The routes listed under ${cell} are not used: coordinates join all places. Give the list its distances, or a Status that closes routes.`,
    },

    account: {
      title: "What was read",
      unused: "Not used",
      more: (fields: number) => `and ${n(fields)} more`,
      grounds: {
        choice: "You chose it.",
        total: "It is the sum of other costs.",
        heading: "Its heading says so.",
        sign: "It stands after a constraint's sign.",
        unit: "Its unit says so.",
        "partial heading": "A word of its heading says so.",
        position: "Its names and its place say so.",
      },
    },

    refusal: {
      unknownMethod: (text: string, methods: readonly string[]) =>
        `${quote(text)} is not a method. Use one of: ${methods.join(", ")}.`,
      needsOptimum: (method: string, constraints: string[]) =>
        `${method} is a start method and cannot take ${list(constraints)} into account. Ask for the optimum.`,
      hubs: "Hubs",
      singleSource: "Single sourcing",
      manyPlaces: "A list of so many places",
      quantitiesTooLarge: (cell: string) =>
        `With ${cell}, the quantities need more than 15 digits and cannot be added exactly. Use a realistic figure, or fewer decimals.`,
      totalTooLarge: (cell: string) =>
        `The plan has to use ${cell}, whose cost makes the total too large for a number. Enter x if the route is closed.`,
      minimumAboveLimit: (cell: string) =>
        `${cell} asks for more than the route can carry. Lower the minimum, or open the route and raise its limit.`,
      negativeLoop: (places: string[], cell: string) =>
        `The loop ${[...places, places[0]].join(" → ")} earns money without end. Check its costs, starting at ${cell}, or limit one of its routes.`,
      tooLargeForDesign: (cell: string) =>
        `${cell} is too large to weigh against the other costs. Enter x if the route is closed, or a realistic figure.`,
      timeOut: (seconds: number) => `No plan was found within ${count(seconds, "second")}. Raise the time limit.`,
      tooLargeForSheet: "The plan has more routes than a sheet has rows.",
      tooLargeToSpill: (cells: number) =>
        `The result has ${n(cells)} cells, too many for a formula. Use MATRIXMIN.ROUTES, or the task pane.`,
      maximizeNotLogical: "The maximize argument must be TRUE or FALSE.",
      noWorking: "The working is shown for plain tables only, without limits, hubs or fixed costs.",
      noPrices:
        "Prices are given only where a plan is complete, and has no yes-or-no decisions such as sites, trucks or single sourcing.",
      blurredPrices: "The costs lie too far apart to give prices. Enter x for closed routes in place of huge costs.",
      firm: "A figure that must be met in full",
    },

    plan: {
      sheet: "Plan",
      otherSheet: "Other plan",
      title: TITLES.en.plan,
      partialTitle: "MatrixMin transport plan (partial)",
      total: (maximize: boolean): string => (maximize ? "Total profit" : "Total cost"),
      saving: (maximize: boolean): string => (maximize ? "Gain" : "Saving"),
      unit: (maximize: boolean): string => (maximize ? "Unit profit" : "Unit cost"),
      amount: (maximize: boolean): string => (maximize ? "Profit" : "Cost"),
      bySource: (maximize: boolean): string => (maximize ? "Profit by source" : "Cost by source"),
      largest: (title: string, shown: number) => `${title}: the largest ${n(shown)}`,
      method: "Method",
      input: "Input",
      optimal: "Optimum (MODI), proven",
      optimalDesign: "Optimum (branch and bound), proven",
      unproven: "Best plan found in the time, not proven",
      partial: "Partial: ships as much as can be shipped, at the best total",
      allocation: "Allocation",
      shipments: "Shipments",
      routes: "Routes",
      places: "Places",
      place: "Place",
      source: "Source",
      from: "From",
      to: "To",
      quantity: "Quantity",
      charge: "Route charge",
      fixedCost: "Fixed cost",
      sum: "Total",
      shipped: "Shipped",
      received: "Received",
      leftOver: "Left over",
      short: "Short",
      throughput: "Throughput",
      site: "Site",
      open: "Open",
      closed: "Closed",
      use: "Use",
      limit: "At a limit",
      atMaximum: "Maximum",
      atMinimum: "Minimum",
      comparison: (method: string, start: number, optimum: number, saving: number, maximize: boolean) =>
        `${method} ${n(start)}, optimum ${n(optimum)}, ${maximize ? "gain" : "saving"} ${n(saving)}${start === 0 ? "" : ` (${percent(saving / Math.abs(start))})`}`,
      couldBeBetter: (start: number, optimum: number, saving: number, maximize: boolean) =>
        `A ${maximize ? "better" : "cheaper"} plan exists: the optimum is ${n(optimum)}, which is ${n(saving)}${start === 0 ? "" : ` (${percent(saving / Math.abs(start))})`} ${maximize ? "more" : "less"}.`,
      alreadyBest: (maximize: boolean) =>
        `No ${maximize ? "better" : "cheaper"} plan exists: this one is already optimal.`,
      rerouted: "The method was left with closed routes only, so some shipments were moved to complete the plan.",
      shortfall: (total: number, places: string[]) => `Demand exceeds supply by ${n(total)}. Short: ${list(places)}.`,
      surplus: (total: number, places: string[]) => `Supply exceeds demand by ${n(total)}. Left over: ${list(places)}.`,
      standIn: (routes: string[]) =>
        `The plan has to use ${list(routes)}, priced like a stand-in for "closed". Enter x if ${by(routes, "it is", "they are")} closed.`,
      loop: (places: string[]) =>
        `Goods only circle on ${[...places, places[0]].join(" → ")}, because that loop earns money. Check its costs.`,
      gap: (bound: number, gap: number, total: number, isProvable = true) =>
        `The search ended before the proof. The optimum is at best ${money(bound)}, at most ${money(gap)}${total === 0 ? "" : ` (${percent(gap / Math.abs(total))})`} from this plan.${isProvable ? " More time may close the gap." : ""}`,
      sites: (open: string[], closed: string[]) =>
        `Open: ${open.length > 0 ? list(open) : "none"}. Closed: ${closed.length > 0 ? list(closed) : "none"}.`,
      unreachable: ({ places, amount }: Blockage) =>
        `${list(places)} ${by(places, "needs", "need")} ${n(amount)}, but no source with supply can reach ${by(places, "it", "them")}. Open a route to ${by(places, "it", "them")}.`,
      underserved: ({ places, partners, amount, reachable, shortfall }: Blockage) =>
        `${list(places)} ${by(places, "needs", "need")} ${n(amount)}, but only ${list(partners)} can reach ${by(places, "it", "them")}, and ${by(partners, "it has", "they have")} ${n(reachable)}. Open another route to ${by(places, "it", "them")} or add ${n(shortfall)} at ${list(partners)}.`,
      stranded: ({ places, amount }: Blockage) =>
        `${list(places)} must ship ${n(amount)}, but can reach no destination with demand. Open a route from there.`,
      oversupplied: ({ places, partners, amount, reachable, shortfall }: Blockage) =>
        `${list(places)} must ship ${n(amount)}, but can reach only ${list(partners)}, with a demand of ${n(reachable)}. Open another route from there or lower the supply by ${n(shortfall)}.`,
      limited: ({ places, fullRoutes, amount, reachable, shortfall }: Blockage, receiving: boolean) =>
        `${list(places)} must ${receiving ? "receive" : "ship"} ${n(amount)}, but the limits on ${list(fullRoutes)} allow only ${n(reachable)} in all. Raise them by ${n(shortfall)}, or open another route.`,
      minimums: ({ places, amount, reachable, shortfall }: Blockage, receiving: boolean) =>
        `The minimums on the routes ${receiving ? "to" : "from"} ${list(places)} add up to ${n(amount)}, but only ${n(reachable)} can ${receiving ? "be taken" : "be supplied"} there. Lower them by ${n(shortfall)}.`,
      tooLargeForOne: ({ places, partners, amount, reachable }: Blockage) =>
        `${list(places)} needs ${n(amount)}, but no one source can send more than ${n(reachable)} (${list(partners)}). Split that customer, or switch single sourcing off.`,
      doesNotFit:
        "The destinations cannot be shared out so that each has one source. Add supply, open routes, or switch single sourcing off.",
      transportBySource: "Transport by source",
      unlimited: "unlimited",
      throughputOf: (hub: string) => `the throughput of ${hub}`,
      before: (sheet: string) => `${sheet} before`,
      optimalLinear: "Optimum (simplex), proven",
      noPlan: "No plan keeps all the rules",
      workingTitle: TITLES.en.working,
      comparisonTitle: TITLES.en.comparison,
    },

    prices: {
      title: "Prices and what-if",
      sheetTitle: TITLES.en.prices,
      destination: "Destination",
      route: "Route",
    },

    changes: {
      same: "Nothing moved since the last plan.",
      total: (before: number, now: number, change: number) =>
        change === 0
          ? `The total is still ${n(now)}.`
          : `The total went from ${n(before)} to ${n(now)} (${change > 0 ? "+" : ""}${n(change)}).`,
      route: (route: string, before: number, now: number) => `${route}: ${n(before)} before, ${n(now)} now`,
      more: (routes: number) => `${count(routes, "more route")} moved.`,
    },

    workbook: {
      whichSheet: (sheets: string[]) => `${list(sheets)} each hold a table. Choose one with --sheet.`,
      editing: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
      protected:
        "The workbook's structure is protected, so no sheet can be added. Choose Review > Protect Workbook to lift that, or use =MATRIXMIN(range).",
      manyAreas: "Several separate ranges are selected. Select one, then use Add a range for the others.",
      noCells: "No cells are selected. Click a cell of the table.",
      sheetGone: (sheet: string) => `There is no sheet called ${quote(sheet)} any more. Choose the range again.`,
      unreadable: (area: string) => `Excel returned nothing for ${area}. Try again, or select a smaller range.`,
      failed: (cause: string) => `Excel reported: ${cause}`,
      writeFailed: (cause: string) => `The new sheet could not be finished, and was removed. ${cause}`,
      halfWritten: (sheet: string, cause: string) =>
        `The sheet ${quote(sheet)} is unfinished and could not be removed. Please delete it. ${cause}`,
      cancelled: "Cancelled. Nothing was changed.",
      unexpected: (cause: string) => `Something went wrong in MatrixMin: ${cause}`,
      noAnswer:
        "Excel did not answer when asked which zeros are empty cells. Calculate again, or mark closed routes with x.",
      renewalFailed: (sheet: string, cause: string) =>
        `The sheet ${quote(sheet)} could not be renewed, and is as it was. ${cause}`,
      halfRenewed: (sheet: string, spare: string, cause: string) =>
        `The sheet ${quote(sheet)} is unfinished. Its earlier plan is on ${quote(spare)}. ${cause}`,
      variablesMoved: "The variable cells are no longer those of this plan. Solve again.",
      notBlank: (area: string) => `${area} is not empty, so nothing was written. Make room under the table.`,
    },

    filter: {
      question: (sheets: readonly string[]) =>
        `A filter hides rows on ${list(sheets.map(quote))}. Say which rows count.`,
      all: "Use all rows",
      visible: "Use only the visible rows",
      decided: (sheets: readonly string[], areIn: boolean) =>
        `The rows that a filter hides on ${list(sheets.map(quote))} are ${areIn ? "included" : "left out"}.`,
    },
    pane: {
      selection: "Table",
      hint: "Select a table of costs with its supply and demand, or just one of its cells.",
      large: (cells: number) => `${n(cells)} cells. They are read when you solve.`,
      check: "Check the table first",
      remembered: "Your choices are remembered with the workbook.",
      forget: "Follow the selection again",
      solve: "Solve",
      solveAgain: "Solve again",
      cancel: "Cancel",
      reading: "Reading the table…",
      solving: "Solving…",
      writing: "Writing the sheet… If you are editing a cell, press Enter.",
      improve: "Improve to the optimum (MODI)",
      options: "Options",
      startMethod: "Start method",
      maximize: "The figures are profits: maximise",
      picking: "Select the cells, on any sheet. Then say what they are.",
      useSelection: "Use the selection as",
      hubs: "Hubs: goods may pass through places",
      singleSource: "One source for each destination",
      timeLimit: "Time limit in seconds",
      result: "Result",
      written: (sheet: string) => `Written to the sheet ${quote(sheet)}.`,
      flows: "Picture of the flows",
      flow: (route: string, quantity: number, amount: number, maximize: boolean) =>
        `${route}: quantity ${n(quantity)}, ${maximize ? "profit" : "cost"} ${money(amount)}`,
      flowHint: "Point at a flow, or move to it with Tab.",
      others: (places: number) => `${n(places)} others`,
      compare: "Compare the methods",
      working: "The working",
      improvement: "Improvement",
      modi: "MODI (u, v)",
      steppingStone: "Stepping stone",
      showWorking: "Show the working on a sheet",
      back: "Back",
      next: "Next",
      position: (step: number, steps: number) => `${n(step)} of ${n(steps)}`,
      writePrices: "Write the prices to a sheet",
      writeOther: "Write the other plan to a sheet",
      moreRows: (rows: number) => `${n(rows)} more on the sheet.`,
      addRange: "Add a range",
      roleOf: (role: string, field: string) => `${role}: change the role of ${field}`,
      examples: "Examples",
      views: { input: "Input", plan: "Plan", explore: "Explore" },
      renew: (sheet: string) => `Renew the sheet ${quote(sheet)}`,
      renewed: (sheet: string) => `The sheet ${quote(sheet)} was renewed.`,
      kept: (sheet: string) => `Written to the new sheet ${quote(sheet)}, since the last one has been changed.`,
      changed: "The inputs have changed since the plan.",
      mayHaveChanged: "The inputs may have changed since the plan.",
      notLoaded: "This part could not be loaded. Check your connection, and open the pane again.",
      hasModel: "This sheet holds a Solver model.",
      takesModel: "No table can be read as it stands, so Solve takes this sheet's Solver model.",
      solveModel: "Solve the Solver model",
      putPlan: "Put the plan in the variable cells",
      putBack: "Put the old values back",
      stop: "Stop",
      bestSoFar: (total: number, gap: number) =>
        `Best so far: ${money(total)}${total === 0 ? "" : `, within ${percent(gap / Math.abs(total))} of the optimum`}.`,
      further: "More…",
      scenarios: "Scenarios",
    },

    examples: {
      sheet: "Example",
      names: {
        plain: "Simple table",
        limits: "Route limits",
        hubs: "Hubs",
        sites: "Which sites to open",
        charges: "Route charges",
        singleSource: "One source each",
        rules: "Trucks and rules",
        products: "Several products",
        periods: "Months with stock",
        towns: "Towns, map and scenarios",
      },
      setting: "Setting",
      value: "Value",
      production: "Production cost",
      goods: ["Cement", "Sand"],
      months: ["Jan", "Feb", "Mar", "Apr"],
      cost: "Cost",
      max: "Max",
      min: "Min",
    },

    formulas: {
      MATRIXMIN: "Plans a transport table: the allocation matrix with names, and the total.",
      "MATRIXMIN.ALLOCATION": "The planned quantities alone, in the shape of the costs.",
      "MATRIXMIN.TOTAL": "The total cost of the plan.",
      "MATRIXMIN.ROUTES": "The routes that the plan uses: from, to, quantity, unit cost and cost.",
      "MATRIXMIN.STEPS": "The working of the method, a row for each step.",
      "MATRIXMIN.PRICES": "What one more unit of supply saves and one more unit of demand costs, at the optimum.",
      range: "The table with its supply and demand, or the bare costs. A blank or x is a closed route.",
      method: "matrix-minimum (default), optimal, north-west, row-minimum, column-minimum or vogel.",
      supply: "The supply of each source, if range holds only the costs.",
      demand: "The demand of each destination, if range holds only the costs.",
      maximize: "TRUE if the figures are profits.",
      limits: "The most that each route can carry, in the shape of the costs. A blank is no limit.",
    },
  };
}
