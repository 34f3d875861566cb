// The words that planners put on their tables, in English and German. An unknown word is no fault: structure decides.

export type Role =
  | "charge"
  | "fixed"
  | "cost"
  | "distance"
  | "shipment"
  | "supply"
  | "demand"
  | "minimum"
  | "limit"
  | "total"
  | "from"
  | "to"
  | "place";

export interface Heading {
  readonly role: Role;
  /** Nothing but known words, as in "Total supply (t)". "Office Supply Ltd" is not exact. */
  readonly exact: boolean;
}

const words = (pattern: string): RegExp => new RegExp(`(?<![a-z])(?:${pattern})(?![a-z])`);

/** Tried in order, on lower-case text without accents. */
const ROLES: readonly (readonly [Role, RegExp])[] = [
  [
    "charge",
    words(
      "(?:route|lane) (?:fixed )?(?:charge|fee)s?|(?:charges?|fees?|fixed costs?) (?:per|for each) (?:route|lane)|fixed (?:route|lane) costs?|(?:strecken|routen)(?:fixkosten|pauschalen?)|fixkosten (?:je|pro) (?:strecke|route)",
    ),
  ],
  ["fixed", words("(?:fixed|fix|opening|set ?up) ?(?:costs?|charges?)|fixed|[a-z]*fixkosten|fixe kosten")],
  [
    "cost",
    words(
      "costs?|rates?|prices?|freight|tariffs?|profits?|margins?|[a-z]*kosten[a-z]*|[a-z]*preise?|fracht[a-z]*|tarife?|gewinne?|deckungsbeitrag",
    ),
  ],
  ["distance", words("distances?|km|miles|entfernung(?:en)?|distanz(?:en)?")],
  [
    "shipment",
    words(
      "shipments?|shipped|sent|received|delivered|supplied|met|satisfied|used|unused|left over|allocations?|decisions?|variables?|solution|flows?|inflow|outflow|(?:transport|liefer)mengen?|transportplan|geliefert|versandt|erhalten|losung",
    ),
  ],
  ["limit", words("(?:route|lane) capacit(?:y|ies)|(?:strecken|routen)kapazitat(?:en)?")],
  [
    "supply",
    words(
      "suppl(?:y|ies)|capacit(?:y|ies)|output|stocks?|inventory|available|availability|production|[a-z]*angebot[a-z]*|[a-z]*kapazita?e?t(?:en)?|[a-z]*bestand|vorrat|verfugbar|produktion",
    ),
  ],
  [
    "demand",
    words(
      "demands?|requirements?|required|orders?|ordered|needs?|needed|[a-z]*nachfrage[a-z]*|[a-z]*bedarf[a-z]*|bestellung(?:en)?|bestellmenge|auftrage",
    ),
  ],
  ["minimum", words("min|minimums?|minima|lower(?: bounds?| limits?)?|at least|mindest[a-z]*|untergrenzen?")],
  ["limit", words("max|maximums?|maxima|limits?|upper(?: bounds?)?|at most|hochst[a-z]*|obergrenzen?")],
  ["total", words("totals?|objective(?: function| value)?|zielfunktion(?:swert)?|sums?|summen?|gesamt|insgesamt")],
  [
    "from",
    words(
      "from|sources?|origins?|plants?|factory|factories|suppliers?|von|quellen?|werke?|start|lieferant(?:en)?|anbieter",
    ),
  ],
  ["to", words("to|destinations?|dest|customers?|markets?|stores?|sinks?|nach|ziele?|kunden?|senken?|empfanger")],
  ["place", words("places?|nodes?|sites?|locations?|city|warehouses?|depots?|name|orte?|standorte?|lager|knoten")],
];
const ANY_ROLE = new RegExp(ROLES.map(([, pattern]) => pattern.source).join("|"), "g");
const FILLERS = new RegExp(
  words(
    "of|in|per|the|units?|quantity|amount|pallets?|tons?|tonnes?|t|kg|eur|usd|day|week(?:ly)?|month(?:ly)?|year|annual|je|pro|menge|stuck|me|paletten?|woche|monat|jahr",
  ).source,
  "g",
);
const LONGEST_HEADING = 80;

export function headingOf(text: string): Heading | undefined {
  const plain = text
    .slice(0, LONGEST_HEADING)
    .toLowerCase()
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[\s_-]+/g, " ");
  const bare = plain.replace(/[([].*?[)\]]/g, "");
  const rest = bare.replace(ANY_ROLE, "");
  if (rest === bare) return undefined;
  const role = ROLES.find(([, pattern]) => pattern.test(bare))?.[0];
  return role && { role, exact: !/[\p{L}\d]/u.test(rest.replace(FILLERS, "")) };
}

export const isMargin = (role: Role | undefined): role is "supply" | "demand" => role === "supply" || role === "demand";
export const isPlace = (role: Role | undefined): boolean => role === "from" || role === "to" || role === "place";

export const isClosedMark = (text: string): boolean => /^(?:[x×m∞]|[-–—−]{1,3}|inf|infinity)$/i.test(text);

/** The sign of a constraint in an old Solver model. */
export const isRelation = (text: string): boolean => /^'?(?:[<>=]=?|=[<>]|[≤≥≦≧])$/.test(text);

export function isMarginHeading(text: string): boolean {
  const heading = headingOf(text);
  return Boolean(heading?.exact && isMargin(heading.role));
}
