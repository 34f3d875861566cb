// The states of the countries where an address names one. GeoNames' own codes are the keys.

/** A state's name in English and in German, and then its abbreviations and further names, with "|" between them. */
type States = Readonly<Record<string, string>>;

// prettier-ignore
const US: States = {
  AL: "Alabama", AK: "Alaska", AZ: "Arizona", AR: "Arkansas", CA: "California|Kalifornien", CO: "Colorado",
  CT: "Connecticut", DE: "Delaware", DC: "District of Columbia", FL: "Florida", GA: "Georgia", HI: "Hawaii",
  ID: "Idaho", IL: "Illinois", IN: "Indiana", IA: "Iowa", KS: "Kansas", KY: "Kentucky", LA: "Louisiana", ME: "Maine",
  MD: "Maryland", MA: "Massachusetts", MI: "Michigan", MN: "Minnesota", MS: "Mississippi", MO: "Missouri",
  MT: "Montana", NE: "Nebraska", NV: "Nevada", NH: "New Hampshire", NJ: "New Jersey", NM: "New Mexico",
  NY: "New York", NC: "North Carolina", ND: "North Dakota", OH: "Ohio", OK: "Oklahoma", OR: "Oregon",
  PA: "Pennsylvania", RI: "Rhode Island", SC: "South Carolina", SD: "South Dakota", TN: "Tennessee", TX: "Texas",
  UT: "Utah", VT: "Vermont", VA: "Virginia", WA: "Washington", WV: "West Virginia", WI: "Wisconsin", WY: "Wyoming",
};

// prettier-ignore
const CA: States = {
  "01": "Alberta||AB", "02": "British Columbia|Britisch-Kolumbien|BC", "03": "Manitoba||MB",
  "04": "New Brunswick|Neubraunschweig|NB", "05": "Newfoundland and Labrador|Neufundland und Labrador|NL|Newfoundland",
  "07": "Nova Scotia|Neuschottland|NS", "08": "Ontario||ON", "09": "Prince Edward Island||PE|PEI",
  "10": "Quebec|Québec|QC", "11": "Saskatchewan||SK", "12": "Yukon||YT",
  "13": "Northwest Territories|Nordwest-Territorien|NT", "14": "Nunavut||NU",
};

// prettier-ignore
const AU: States = {
  "01": "Australian Capital Territory||ACT", "02": "New South Wales|Neusüdwales|NSW", "03": "Northern Territory||NT",
  "04": "Queensland||QLD", "05": "South Australia|Südaustralien|SA", "06": "Tasmania|Tasmanien|TAS",
  "07": "Victoria||VIC", "08": "Western Australia|Westaustralien|WA",
};

const GB: States = { ENG: "England", NIR: "Northern Ireland|Nordirland", SCT: "Scotland|Schottland", WLS: "Wales" };

// prettier-ignore
const DE: States = {
  "01": "Baden-Württemberg||BW", "02": "Bavaria|Bayern|BY", "03": "Bremen||HB", "04": "Hamburg||HH",
  "05": "Hesse|Hessen|HE", "06": "Lower Saxony|Niedersachsen|NI|Nds",
  "07": "North Rhine-Westphalia|Nordrhein-Westfalen|NW|NRW", "08": "Rhineland-Palatinate|Rheinland-Pfalz|RP|RLP",
  "09": "Saarland||SL", "10": "Schleswig-Holstein||SH", "11": "Brandenburg||BB",
  "12": "Mecklenburg-Western Pomerania|Mecklenburg-Vorpommern|MV", "13": "Saxony|Sachsen|SN",
  "14": "Saxony-Anhalt|Sachsen-Anhalt|ST", "15": "Thuringia|Thüringen|TH", "16": "Berlin||BE",
};

// prettier-ignore
const AT: States = {
  "01": "Burgenland||Bgld", "02": "Carinthia|Kärnten|Ktn", "03": "Lower Austria|Niederösterreich|NÖ",
  "04": "Upper Austria|Oberösterreich|OÖ", "05": "Salzburg||Sbg", "06": "Styria|Steiermark|Stmk", "07": "Tyrol|Tirol",
  "08": "Vorarlberg||Vbg", "09": "Vienna|Wien",
};

// prettier-ignore
const CH: States = {
  AG: "Aargau", AI: "Appenzell Innerrhoden", AR: "Appenzell Ausserrhoden", BE: "Bern", BL: "Basel-Landschaft",
  BS: "Basel-Stadt", FR: "Fribourg|Freiburg", GE: "Geneva|Genf|Genève", GL: "Glarus", GR: "Grisons|Graubünden",
  JU: "Jura", LU: "Lucerne|Luzern", NE: "Neuchâtel|Neuenburg", NW: "Nidwalden", OW: "Obwalden", SG: "St. Gallen",
  SH: "Schaffhausen", SO: "Solothurn", SZ: "Schwyz", TG: "Thurgau", TI: "Ticino|Tessin", UR: "Uri", VD: "Vaud|Waadt",
  VS: "Valais|Wallis", ZG: "Zug", ZH: "Zurich|Zürich",
};

export interface State {
  readonly en: string;
  readonly de: string;
  /** All that it may be called. */
  readonly names: readonly string[];
}

/** By region, such as US.IL. */
export const STATES: ReadonlyMap<string, State> = new Map(
  Object.entries({ US, CA, AU, GB, DE, AT, CH }).flatMap(([country, states]) =>
    Object.entries(states).map(([code, text]): [string, State] => {
      const [en, de, ...more] = text.split("|");
      // Where GeoNames has letters for a code, they are the usual abbreviation.
      const names = [en, de, ...more, /^\d/.test(code) ? "" : code].filter(Boolean);
      return [`${country}.${code}`, { en, de: de || en, names }];
    }),
  ),
);
