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
  /** What its figures measure. Those of one kind must agree in their unit. */
  readonly unit?: "money" | "goods";
  /** Further headings that mean it where they stand over its keys: on a route, a capacity is its limit. */
  readonly alias?: "capacity" | "fixed-cost";
  /** A figure in it makes its route exist. */
  readonly opensRoute?: true;
  /** Several fields for one place or route add up. Otherwise they must agree. */
  readonly addsUp?: true;
  /** A table that has it by period must have every period. Other figures are often listed as exceptions. */
  readonly needsEachPeriod?: true;
  /** With several products, it must say which it is for. */
  readonly needsProduct?: true;
  /** Leaving it out would change the plan, so a field with its heading is used or asked about. */
  readonly isRule?: true;
  /** What a blank cell or a mark such as x stands for. Without it, a figure is needed. */
  readonly blank?: number;
  readonly mayBeNegative?: true;
  readonly mayBeUnlimited?: true;
  /** It is above 0, or a whole number. */
  readonly mustBe?: "positive" | "whole";
  /** It rules out the start methods. With `search` it brings yes-or-no decisions too. */
  readonly needs?: "optimum" | "search";
  /** At places: the end of the routes that it is for, if not their start. */
  readonly end?: "to" | "either";
  /** While the costs and the margins are sought, its heading counts as this kind, which is neither. */
  readonly passesFor?: "measure" | "plan";
  /** Without a product, one figure is for all products together, and not for each. */
  readonly isShared?: true;
  /** The command's flag: for a setting it takes a figure, and otherwise a range. */
  readonly flag?: string;
}

const SITES = "sites/plants/warehouses/depots/hubs/dcs/facilities/locations";

const COORDINATE = { blank: NaN, mayBeNegative: true, end: "either", passesFor: "measure" } as const;

const TABLE = {
  cost: {
    keys: ["route"],
    unit: "money",
    opensRoute: true,
    addsUp: true,
    needsEachPeriod: true,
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
    opensRoute: true,
    addsUp: true,
    needsEachPeriod: true,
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
    unit: "money",
    needsEachPeriod: true,
    name: { en: ["Rate per km", "rate per km"], de: ["Satz je km", "den Satz je km"] },
    // A cost or a currency for each km or mile is a rate too.
    words: {
      en: "km/mile/mileage rate(s)/cost(s), cost/rate per truck/vehicle km/mile",
      de: "km/kilometer satz/preis/kosten/pauschale",
    },
    flag: "rate",
  },
  supply: {
    keys: ["place"],
    unit: "goods",
    alias: "capacity",
    needsEachPeriod: true,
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
    isShared: true,
    flag: "supply",
  },
  demand: {
    keys: ["place"],
    unit: "goods",
    needsEachPeriod: true,
    needsProduct: true,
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
    end: "to",
    flag: "demand",
  },
  "net-supply": {
    keys: ["place"],
    unit: "goods",
    needsEachPeriod: true,
    needsProduct: true,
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
    unit: "money",
    addsUp: true,
    needsEachPeriod: true,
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
    unit: "goods",
    alias: "capacity",
    name: { en: ["Throughput", "throughput"], de: ["Durchsatz", "den Durchsatz"] },
    words: {
      en: "throughput, handling/transshipment capacity",
      de: "durchsatz, umschlag(s) kapazita(e)t/leistung, max/maximaler umschlag",
    },
    blank: Infinity,
    mayBeUnlimited: true,
    needs: "optimum",
    isShared: true,
  },
  "fixed-cost": {
    keys: ["place"],
    unit: "money",
    addsUp: true,
    needsEachPeriod: true,
    name: { en: ["Fixed costs", "fixed cost"], de: ["Fixkosten", "die Fixkosten"] },
    words: {
      en: "fixed, fixed/fix/opening/setup (operating) cost(s)/charge(s), set up cost(s), cost(s) to/of open/opening",
      de: "*fixkosten, fixe kosten, eroffnungskosten",
      es: "costo(s)/coste(s) fijo(s)",
      fr: "cout(s) fixe(s)",
      pt: "custo(s) fixo(s)",
      it: "costo/costi fisso/fissi",
    },
    blank: NaN,
    needs: "search",
    flag: "fixed-costs",
  },
  limit: {
    keys: ["route"],
    unit: "goods",
    alias: "capacity",
    name: { en: ["Route limits", "limit"], de: ["Obergrenzen", "die Obergrenze"] },
    words: {
      en: "max, maximum(s), maxima, limit(s), upper (bound(s)), at most, route/lane/arc/link capacity/capacities",
      de: "hochstmenge(n), hochstens, maximal(e), maximalmenge(n), obergrenze(n), strecken/routen kapazita(e)t(en)",
      es: "maximo, limite(s)",
      it: "massimo",
    },
    blank: Infinity,
    mayBeUnlimited: true,
    needs: "optimum",
    isShared: true,
    flag: "limits",
  },
  minimum: {
    keys: ["route"],
    unit: "goods",
    name: { en: ["Route minimums", "minimum"], de: ["Mindestmengen", "die Mindestmenge"] },
    words: {
      en: "min, minimum(s), minima, lower (bound(s)/limit(s)), at least, mandatory, contract minimum, committed volume/quantity",
      de: "mindestmenge(n), mindestabnahme, mindestens, minimal(e), minimalmenge(n), untergrenze(n)",
      es: "minimo",
    },
    blank: 0,
    needs: "optimum",
    isShared: true,
    flag: "minimums",
  },
  charge: {
    keys: ["route"],
    unit: "money",
    alias: "fixed-cost",
    name: { en: ["Route charges", "route charge"], de: ["Streckenpauschalen", "die Streckenpauschale"] },
    words: {
      en: `route/lane (fixed) charge(s)/fee(s), charge(s)/fee(s) per route/lane, fixed cost(s) per route/lane,
        charge(s)/fee(s) for each route/lane, fixed route/lane cost(s)`,
      de: "strecken/routen fixkosten/pauschale(n), fixkosten je/pro strecke/route",
    },
    blank: 0,
    needs: "search",
    isShared: true,
    flag: "route-charges",
  },
  status: {
    keys: ["place", "route"],
    name: { en: ["Status", "status"], de: ["Status", "den Status"] },
    words: { en: "status, active, enabled", de: "aktiv" },
    blank: NaN,
    end: "either",
  },
  "min-if-open": {
    keys: ["place"],
    unit: "goods",
    isRule: true,
    name: { en: ["Min if open", "minimum if open"], de: ["Minimum wenn offen", "das Minimum eines offenen Standorts"] },
    words: {
      en: "min/minimum (output/volume/throughput/production) if/when open(ed)",
      de: "minimum/mindestmenge/min wenn/falls offen/geoffnet, mindest auslastung",
    },
    blank: 0,
    needs: "search",
    isShared: true,
  },
  penalty: {
    keys: ["place", "setting"],
    unit: "money",
    isRule: true,
    name: { en: ["Penalty", "penalty"], de: ["Fehlmengenkosten", "die Fehlmengenkosten"] },
    words: {
      en: `penalty, penalties, shortage/shortfall/stockout cost(s)/penalty, lost sale(s) cost(s)/penalty,
        unmet demand cost(s)/penalty, penalty/cost for/of/per unmet demand/unit, penalty per unit short/unmet`,
      de: "fehlmengenkosten, strafkosten, konventionalstrafe",
    },
    blank: Infinity,
    needs: "optimum",
    end: "to",
  },
  "holding-cost": {
    keys: ["place", "setting"],
    unit: "money",
    isRule: true,
    name: { en: ["Holding cost", "holding cost"], de: ["Lagerkosten", "die Lagerkosten"] },
    words: {
      en: "(inventory/stock) holding/storage/carrying cost(s), inventory cost(s)",
      de: "lager(haltungs)kosten(satz), bestandskosten",
    },
    blank: Infinity,
    needs: "optimum",
    end: "either",
  },
  "opening-stock": {
    keys: ["place"],
    unit: "goods",
    needsProduct: true,
    name: { en: ["Opening stock", "opening stock"], de: ["Anfangsbestand", "den Anfangsbestand"] },
    words: { en: "opening/initial/starting/start/beginning stock/inventory", de: "anfangs/start (lager)bestand" },
    blank: 0,
    needs: "optimum",
    end: "either",
  },
  "max-stock": {
    keys: ["place"],
    unit: "goods",
    name: { en: ["Max stock", "highest stock"], de: ["Höchstbestand", "den Höchstbestand"] },
    words: {
      en: "max/maximum stock/inventory, stock/inventory limit",
      de: "hochst/maximal/max/maximaler (lager)bestand",
    },
    blank: Infinity,
    mayBeUnlimited: true,
    needs: "optimum",
    end: "either",
    isShared: true,
  },
  "min-if-used": {
    keys: ["route", "setting"],
    unit: "goods",
    isRule: true,
    name: {
      en: ["Min if used", "minimum if used"],
      de: ["Minimum wenn genutzt", "das Minimum einer genutzten Strecke"],
    },
    words: {
      en: "min/minimum (quantity/volume/load/shipment) if/when used",
      de: "minimum/mindestmenge/min wenn/falls genutzt/benutzt, mindestmenge bei nutzung",
    },
    blank: 0,
    needs: "search",
    isShared: true,
  },
  "truck-cost": {
    keys: ["route", "setting"],
    unit: "money",
    opensRoute: true,
    needsEachPeriod: true,
    name: { en: ["Cost per truck", "cost per truck"], de: ["Kosten je Lkw", "die Kosten je Lkw"] },
    words: {
      en: "cost(s)/rate(s)/price(s)/freight per truck/truckload/load/trip/vehicle, truck/trip cost(s)/rate(s)",
      de: "kosten/preis/fracht je/pro lkw/fahrt/ladung, lkw kosten",
    },
    blank: NaN,
    needs: "search",
  },
  "truck-size": {
    keys: ["route", "setting"],
    unit: "goods",
    name: { en: ["Truck size", "truck size"], de: ["Ladekapazität", "die Ladekapazität"] },
    words: {
      en: "truck/vehicle/trailer size/capacity, per truck/vehicle, payload",
      de: "ladekapazita(e)t, nutzlast, lkw grosse/kapazita(e)t, je/pro lkw",
    },
    blank: NaN,
    mustBe: "positive",
    flag: "truck-size",
  },
  "max-sites": {
    keys: ["setting"],
    isRule: true,
    name: {
      en: ["Max sites", "highest number of sites"],
      de: ["Höchstzahl Standorte", "die Höchstzahl der Standorte"],
    },
    words: {
      en: `max/maximum (open) ${SITES} (open), max/maximum number/no of (open) ${SITES}`,
      de: "max/maximale/hochst anzahl/zahl (der/offener) standorte/lager/werke/depots, max/maximal standorte",
    },
    mustBe: "whole",
    needs: "search",
    flag: "max-sites",
  },
  sites: {
    keys: ["setting"],
    isRule: true,
    name: { en: ["Number of sites", "number of sites"], de: ["Anzahl Standorte", "die Anzahl der Standorte"] },
    words: {
      en: `number/no of (open) sites, number/no of open ${SITES}, (number/no) (of) ${SITES} to open`,
      de: "anzahl/zahl (der/offener) standorte",
    },
    mustBe: "whole",
    needs: "search",
    flag: "sites",
  },
  "max-distance": {
    keys: ["place", "setting"],
    isRule: true,
    name: { en: ["Max distance", "longest distance"], de: ["Höchstentfernung", "die Höchstentfernung"] },
    words: {
      en: "max/maximum/longest (delivery/route/service) distance/km/miles, distance limit",
      de: "hochstentfernung, max/maximale entfernung/distanz",
    },
    blank: Infinity,
    mayBeUnlimited: true,
    end: "to",
    flag: "max-distance",
  },
  latitude: {
    keys: ["place"],
    name: { en: ["Latitude", "latitude"], de: ["Breitengrad", "den Breitengrad"] },
    words: { en: "latitude, lat", de: "breitengrad, geogr/geografische/geographische breite", es: "latitud" },
    ...COORDINATE,
  },
  longitude: {
    keys: ["place"],
    name: { en: ["Longitude", "longitude"], de: ["Längengrad", "den Längengrad"] },
    words: { en: "longitude, lon/lng/long", de: "langengrad, geogr/geografische/geographische lange", es: "longitud" },
    ...COORDINATE,
  },
  x: {
    keys: ["place"],
    name: { en: ["X", "X coordinate"], de: ["X", "die X-Koordinate"] },
    words: { en: "x coord/coordinate/pos/position, easting", de: "x koordinate, rechtswert" },
    ...COORDINATE,
  },
  y: {
    keys: ["place"],
    name: { en: ["Y", "Y coordinate"], de: ["Y", "die Y-Koordinate"] },
    words: { en: "y coord/coordinate/pos/position, northing", de: "y koordinate, hochwert" },
    ...COORDINATE,
  },
  detour: {
    keys: ["setting"],
    name: { en: ["Detour factor", "detour factor"], de: ["Umwegfaktor", "den Umwegfaktor"] },
    words: { en: "detour, detour/circuity/winding/road factor", de: "umweg(s)faktor" },
    mustBe: "positive",
    flag: "detour",
  },
  current: {
    keys: ["route"],
    name: { en: ["Current quantity", "current quantity"], de: ["Ist-Menge", "die Ist-Menge"] },
    words: {
      en: "current/actual/todays quantity/qty/volume/flow(s)/shipment(s)/plan/allocation, today s quantity/plan",
      de: "ist/aktuelle/heutige/bisherige menge(n), aktueller/heutiger plan",
    },
    blank: 0,
    passesFor: "plan",
  },
} as const satisfies Record<string, RoleRow>;

export type Role = keyof typeof TABLE;
export const ROLES: Readonly<Record<Role, RoleRow>> = TABLE;
export const ROLE_NAMES = Object.keys(TABLE) as Role[];

/** The further keys that figures can have. A column can be given one of these in place of a role. */
export const KEYS = ["product", "period", "mode"] as const;
export type Key = (typeof KEYS)[number];
export const isKey = (name: unknown): name is Key => KEYS.includes(name as Key);

export const isRole = (name: unknown): name is Role => typeof name === "string" && Object.hasOwn(TABLE, name);
export const rolesFor = (keys: Keys): Role[] => ROLE_NAMES.filter((role) => ROLES[role].keys.includes(keys));
export const rolesWhere = (test: (row: RoleRow) => unknown): Role[] => ROLE_NAMES.filter((role) => test(ROLES[role]));

/** The roles up to the route charges. The others are for rules, stock and maps, which most planners never need. */
export const isEveryday = (name: string): boolean =>
  isRole(name) && ROLE_NAMES.indexOf(name) <= ROLE_NAMES.indexOf("charge");
