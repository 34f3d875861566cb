// The one table of roles. The reader, the pane, the command, the report and the docs all take theirs from here.

/** What a field's figures are indexed by. A setting is one figure for all. */
export type Keys = "route" | "place" | "setting";

/**
 * Phrases between commas, in lower case and without accents. Within a word, a/b are alternatives, (s) is optional,
 * and * is any letters. English and German are complete; the other languages have the plain words.
 */
export type Words = Readonly<Record<"en" | "de", string> & Partial<Record<"es" | "fr" | "pt" | "it", string>>>;

export interface RoleRow {
  readonly keys: readonly Keys[];
  /** As a label, and inside a sentence: in German with its article, in the accusative. */
  readonly name: Readonly<Record<"en" | "de", readonly [label: string, noun: string]>>;
  readonly words: Words;
  /** What a blank cell or a mark such as x stands for. Without it, a figure is needed. */
  readonly blank?: number;
  readonly mayBeNegative?: true;
  readonly mayBeUnlimited?: true;
  /** It rules out the start methods. */
  readonly needsOptimum?: true;
  /** The command's flag: for a setting it takes a figure, and otherwise a range. */
  readonly flag?: string;
}

const TABLE = {
  cost: {
    keys: ["route"],
    name: { en: ["Costs", "cost"], de: ["Kosten", "die Kosten"] },
    words: {
      en: "cost(s), price(s), freight, tariff(s), charge(s), fare(s)",
      de: "*kosten*, *preis(e), fracht*, tarif(e)",
      es: "costo(s), coste(s), precio(s), flete(s), tarifa(s)",
      fr: "cout(s), prix, fret, tarifs",
      pt: "custo(s), preco(s), frete(s)",
      it: "costi, prezzo, prezzi, tariffa",
    },
    blank: Infinity,
    mayBeNegative: true,
    flag: "costs",
  },
  distance: {
    keys: ["route"],
    name: { en: ["Distances", "distance"], de: ["Entfernungen", "die Entfernung"] },
    words: {
      en: "distance(s), dist, km, kilometre(s)/kilometer(s), miles, mileage",
      de: "*entfernung(en), distanz(en), entfernungsmatrix, distanzmatrix",
      es: "distancia(s)",
      it: "distanza, distanze",
    },
    blank: Infinity,
    mayBeNegative: true,
  },
  rate: {
    keys: ["route", "place", "setting"],
    name: { en: ["Rate per km", "rate per km"], de: ["Satz je km", "den Satz je km"] },
    // A cost or a currency for each km or mile is a rate too.
    words: { en: "km/mile/mileage rate(s)/cost(s)", de: "km/kilometer satz/preis/kosten/pauschale" },
    flag: "rate",
  },
  supply: {
    keys: ["place"],
    name: { en: ["Supply", "supply"], de: ["Angebot", "das Angebot"] },
    words: {
      en: "supply, supplies, output, stock(s), inventory, available, availability, availabilities, production, on hand",
      de: "*angebot*, *bestand, bestande, vorrat(e), verfugbar(keit), produktion(smenge)",
      es: "oferta(s), suministro, disponible(s), disponibilidad, produccion",
      fr: "offre(s), disponibilite(s)",
      pt: "disponibilidade, producao, estoque",
      it: "offerta, disponibilita, produzione",
    },
    mayBeUnlimited: true,
    flag: "supply",
  },
  demand: {
    keys: ["place"],
    name: { en: ["Demand", "demand"], de: ["Nachfrage", "die Nachfrage"] },
    words: {
      en: `demand(s), demanded, requirement(s), required, order(s), ordered, need(s), needed,
        min/minimum/max/maximum demand(s)/requirement(s)/required, demand limit(s)`,
      de: "*nachfrage*, *bedarf*, bestellt, bestellung(en), bestellmenge(n), auftrage, auftrags/abnahme/absatz menge(n), absatz",
      es: "demanda(s), pedidos, requerimiento(s)",
      fr: "demande(s), besoin(s), commandes",
      pt: "procura, necessidade(s)",
      it: "domanda, richiesta, fabbisogno",
    },
    flag: "demand",
  },
  "net-supply": {
    keys: ["place"],
    name: { en: ["Net supply", "net supply"], de: ["Nettoangebot", "das Nettoangebot"] },
    words: {
      en: "net supply/demand/requirement(s), required net flow/outflow/inflow",
      de: "netto angebot/bedarf/nachfrage",
    },
    blank: 0,
    mayBeNegative: true,
    mayBeUnlimited: true,
  },
  "unit-cost": {
    keys: ["place"],
    name: { en: ["Unit costs", "unit cost"], de: ["Stückkosten", "die Stückkosten"] },
    words: {
      en: `production/prod/manufacturing/mfg/variable/var/processing/purchase/purchasing cost(s), purchase price(s),
        handling, handling/throughput/transshipment cost(s)/fee(s), cost(s) of/to production/produce`,
      de: `herstell/herstellungs/prod/produktions/fertigungs/umschlag(s)/handling(s)/variable kosten, einkaufspreis(e),
        variable stuckkosten, preis ab werk`,
      es: "costo(s)/coste(s) (de) produccion/variable(s)",
      fr: "cout(s) (de) production/variable(s)",
      pt: "custo(s) (de) producao/variavel",
      it: "costo/costi (di) produzione/variabile",
    },
    blank: 0,
    mayBeNegative: true,
  },
  throughput: {
    keys: ["place"],
    name: { en: ["Throughput", "throughput"], de: ["Durchsatz", "den Durchsatz"] },
    words: {
      en: "throughput, handling/transshipment capacity",
      de: "durchsatz, umschlag(s) kapazita(e)t/leistung, max/maximaler umschlag",
    },
    blank: Infinity,
    mayBeUnlimited: true,
    needsOptimum: true,
  },
  "fixed-cost": {
    keys: ["place"],
    name: { en: ["Fixed costs", "fixed cost"], de: ["Fixkosten", "die Fixkosten"] },
    words: {
      en: "fixed, fixed/fix/opening/setup (operating) cost(s)/charge(s), set up cost(s), cost(s) to/of open/opening",
      de: "*fixkosten, fixe kosten, eroffnungskosten",
      es: "costo(s)/coste(s) fijo(s)",
      fr: "cout(s) fixe(s)",
      pt: "custo(s) fixo(s)",
      it: "costo/costi fisso/fissi",
    },
    blank: 0,
    needsOptimum: true,
    flag: "fixed-costs",
  },
  limit: {
    keys: ["route"],
    name: { en: ["Route limits", "limit"], de: ["Obergrenzen", "die Obergrenze"] },
    words: {
      en: "max, maximum(s), maxima, limit(s), upper (bound(s)), at most, route/lane/arc/link capacity/capacities",
      de: "hochstmenge(n), hochstens, maximal(e), maximalmenge(n), obergrenze(n), strecken/routen kapazita(e)t(en)",
      es: "maximo, limite(s)",
      it: "massimo",
    },
    blank: Infinity,
    mayBeUnlimited: true,
    needsOptimum: true,
    flag: "limits",
  },
  minimum: {
    keys: ["route"],
    name: { en: ["Route minimums", "minimum"], de: ["Mindestmengen", "die Mindestmenge"] },
    words: {
      en: "min, minimum(s), minima, lower (bound(s)/limit(s)), at least, mandatory, contract minimum, committed volume/quantity",
      de: "mindestmenge(n), mindestabnahme, mindestens, minimal(e), minimalmenge(n), untergrenze(n)",
      es: "minimo",
    },
    blank: 0,
    needsOptimum: true,
    flag: "minimums",
  },
  charge: {
    keys: ["route"],
    name: { en: ["Route charges", "route charge"], de: ["Streckenpauschalen", "die Streckenpauschale"] },
    words: {
      en: `route/lane (fixed) charge(s)/fee(s), charge(s)/fee(s) per route/lane, fixed cost(s) per route/lane,
        charge(s)/fee(s) for each route/lane, fixed route/lane cost(s)`,
      de: "strecken/routen fixkosten/pauschale(n), fixkosten je/pro strecke/route",
    },
    blank: 0,
    needsOptimum: true,
    flag: "route-charges",
  },
} as const satisfies Record<string, RoleRow>;

export type Role = keyof typeof TABLE;
export const ROLES: Readonly<Record<Role, RoleRow>> = TABLE;
export const ROLE_NAMES = Object.keys(TABLE) as Role[];

export const isRole = (name: unknown): name is Role => typeof name === "string" && Object.hasOwn(TABLE, name);
export const rolesFor = (keys: Keys): Role[] => ROLE_NAMES.filter((role) => ROLES[role].keys.includes(keys));
