// Towns, countries and states, found by their names.
import { areAlike, exactKeyOf, keyOf, shortNameOf } from "./names.ts";
import { STATES } from "./states.ts";

/** What scripts/geodata.js writes. */
export interface GazetteerData {
  /** Each country's further codes and names, by its two letters. */
  readonly countries: Readonly<Record<string, readonly string[]>>;
  /**
   * By region, such as US.IL. Four entries for each town: its names with "|" between them, its latitude and longitude
   * in thousandths of a degree, and its size in hundreds of people.
   */
  readonly regions: Readonly<Record<string, readonly (string | number)[]>>;
}

export interface Town {
  readonly name: string;
  readonly otherNames: readonly string[];
  readonly country: string;
  readonly region: string;
  readonly latitude: number;
  readonly longitude: number;
  readonly size: number;
}

export interface Candidate {
  readonly town: Town;
  /** Its size, and less if the name is not quite its own. */
  readonly weight: number;
}

/** GeoNames gives some villages no population. */
const SMALLEST = 500;
const [BY_OTHER_NAME, BY_OTHER_SPELLING] = [0.2, 0.1];

/** The letters on cars and before postcodes, and a name in common use. */
// prettier-ignore
const MORE_NAMES: Readonly<Record<string, string>> = {
  A: "AT", B: "BE", D: "DE", E: "ES", F: "FR", H: "HU", I: "IT", L: "LU", N: "NO", P: "PT", S: "SE", Holland: "NL",
};

function file<Item>(index: Map<string, Item[]>, key: string, item: Item): void {
  const items = index.get(key);
  if (!items) index.set(key, [item]);
  else if (items.at(-1) !== item) items.push(item);
}

const ownNames = ({ name }: Town): string[] => [name, shortNameOf(name) ?? name];

export class Gazetteer {
  private readonly towns = new Map<string, Town[]>();
  private readonly regions = new Map<string, string[]>();

  constructor(countries: GazetteerData["countries"]) {
    for (const [code, names] of Object.entries(countries))
      for (const name of [code, ...names]) file(this.regions, regionKeyOf(name), code);
    for (const [name, code] of Object.entries(MORE_NAMES)) file(this.regions, regionKeyOf(name), code);
    for (const [region, { names }] of STATES) for (const name of names) file(this.regions, regionKeyOf(name), region);
  }

  addTowns(region: string, entries: GazetteerData["regions"][string]): void {
    const country = region.slice(0, 2);
    for (let at = 0; at < entries.length; at += 4) {
      const [name, ...otherNames] = String(entries[at]).split("|");
      const [latitude, longitude] = [Number(entries[at + 1]) / 1000, Number(entries[at + 2]) / 1000];
      const size = Math.max(SMALLEST, Number(entries[at + 3]) * 100);
      const town = { name, otherNames, country, region, latitude, longitude, size };
      for (const one of new Set([...ownNames(town), ...otherNames])) file(this.towns, keyOf(one), town);
    }
  }

  townsNamed(name: string): Candidate[] {
    const exact = exactKeyOf(name);
    return (this.towns.get(keyOf(name)) ?? []).flatMap((town) => {
      const [own, others] = [ownNames(town), town.otherNames].map((names) =>
        names.filter((one) => areAlike(one, name)),
      );
      const isExact = [...own, ...others].some((one) => exactKeyOf(one) === exact);
      const weight = town.size * (own.length > 0 ? 1 : BY_OTHER_NAME) * (isExact ? 1 : BY_OTHER_SPELLING);
      return own.length + others.length > 0 ? { town, weight } : [];
    });
  }

  /** Countries such as DE and regions such as US.DE. A name may stand for several. */
  regionsNamed(name: string): readonly string[] {
    return this.regions.get(regionKeyOf(name)) ?? [];
  }
}

/** A code keeps every letter: AE is not A. */
function regionKeyOf(name: string): string {
  const letters = name.replace(/[.\s]/g, "");
  return letters.length <= 3 ? letters.toUpperCase() : keyOf(name);
}

/** `pause` is called between regions, so that the caller can keep its page alive, or stop. */
export async function openGazetteer(data: GazetteerData, pause?: () => Promise<void>): Promise<Gazetteer> {
  const gazetteer = new Gazetteer(data.countries);
  for (const [region, entries] of Object.entries(data.regions)) {
    gazetteer.addTowns(region, entries);
    await pause?.();
  }
  return gazetteer;
}
