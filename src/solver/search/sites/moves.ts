// The sets of sites next to a good one: without one site, with one more, or with one in place of another.
import { CLOSED, FREE, OPEN } from "./states.ts";

/** Only so many of the most doubtful open sites are given up, and so many closed ones taken in. */
const DOUBTFUL = 40;

/**
 * Those first whose `values` add up to least, and none that adds more than `room`. A site's value is its fixed cost less
 * its earnings. Only the sites that are free in `states` change.
 */
export function* neighbours(
  set: Uint8Array,
  states: Uint8Array,
  values: Float64Array,
  room: number,
): Generator<Uint8Array> {
  const changeOf = (site: number): number => (site < 0 ? 0 : set[site] === OPEN ? -values[site] : values[site]);
  const [leaving, joining] = [OPEN, CLOSED].map((state) => [
    -1,
    ...[...set.keys()]
      .filter((site) => states[site] === FREE && set[site] === state)
      .sort((a, b) => changeOf(a) - changeOf(b))
      .slice(0, DOUBTFUL),
  ]);
  const moves = leaving
    .flatMap((out) => joining.map((into) => ({ out, into, change: changeOf(out) + changeOf(into) })))
    .slice(1);
  for (const { out, into } of moves.filter(({ change }) => change < room).sort((a, b) => a.change - b.change))
    yield set.map((state, site) => (site === out ? CLOSED : site === into ? OPEN : state));
}
