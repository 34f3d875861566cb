// The wording of the prices, in English.

export type PriceMessages = ReturnType<typeof priceMessages>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the catalogue is its own type
export function priceMessages() {
  return {
    sheet: "Prices",
    supplyTitle: "One more unit of supply",
    demandTitle: "One more unit of demand",
    saves: (maximize: boolean): string => (maximize ? "Gains" : "Saves"),
    costs: (maximize: boolean): string => (maximize ? "Earns" : "Costs"),
    price: "Price",
    impossible: "No route",
    noSpareSupply: "All supply is used, so more demand can only take the place of other demand.",
    unmetDemand: "Some demand is unmet, so more supply is shipped too, at a cost.",
    rates: "The quantities have decimals, so these are rates for a small increase.",
    unusedTitle: (maximize: boolean) =>
      `Unused routes: how far the ${maximize ? "profit must rise" : "cost must fall"}`,
    usedTitle: (maximize: boolean) =>
      `Used routes: the plan stays optimal at any ${maximize ? "profit" : "cost"} in this range`,
    now: "Now",
    breakEven: "Break-even",
    by: "By",
    never: "Never",
    lowest: "From",
    highest: "To",
    any: "Any",
    closest: "Those closest to being used.",
    heaviest: "Those that weigh most in the total. The ranges may be wider still.",
    atOptimum: "These figures hold at the optimum, not at the start plan.",
    hasOther: "Another plan has the same total.",
    isUnique: "No other plan has the same total.",
  };
}
