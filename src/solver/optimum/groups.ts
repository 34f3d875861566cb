/** A place's profile is its costs to this many partners, less their mean. */
const LANDMARKS = 8;

/** One side of a table: a quantity for each place, and how far apart two neighbours' costs lie in the matrix. */
export interface Side {
  readonly units: Float64Array;
  readonly step: number;
}

/** For each group of places, the member that stands for it and the quantity of all, in the table's order. */
export interface Groups {
  readonly centres: Int32Array;
  readonly units: Float64Array;
}

/** The profiles of all places, and room for one more. Costs count as `highest` at most. */
function profilesOf(costs: Float64Array, side: Side, other: Side, highest: number): Float64Array {
  const { length } = side.units;
  const profiles = new Float64Array((length + 1) * LANDMARKS);
  const landmarks = new Int32Array(LANDMARKS).map(
    (_, k) => other.step * Math.floor(((k * 0.618034 + 0.3) % 1) * other.units.length),
  );
  for (let place = 0, at = 0; place < length; place++, at += LANDMARKS) {
    let sum = 0;
    for (let k = 0; k < LANDMARKS; k++)
      sum += profiles[at + k] = Math.min(costs[place * side.step + landmarks[k]], highest);
    for (let k = 0; k < LANDMARKS; k++) profiles[at + k] -= sum / LANDMARKS;
  }
  return profiles;
}

/** Of up to eight of the places from `start` to `end`, the one farthest from `from`, or with a `sign` of -1 the nearest. */
function extreme(
  profiles: Float64Array,
  places: Int32Array,
  start: number,
  end: number,
  from: number,
  sign: number,
): number {
  let found = places[start];
  for (let at = start, most = -Infinity; at < end; at += (end - start + 7) >> 3) {
    let distance = 0;
    for (let k = 0; k < LANDMARKS; k++)
      distance += (profiles[from * LANDMARKS + k] - profiles[places[at] * LANDMARKS + k]) ** 2;
    if (sign * distance > most) {
      found = places[at];
      most = sign * distance;
    }
  }
  return found;
}

/** Moves the places that are nearer to `a` than to `b` to the front, and returns where the others begin. */
function divide(profiles: Float64Array, places: Int32Array, start: number, end: number, a: number, b: number): number {
  const spare = profiles.length - LANDMARKS;
  let middle = 0;
  for (let k = 0; k < LANDMARKS; k++) {
    profiles[spare + k] = profiles[b * LANDMARKS + k] - profiles[a * LANDMARKS + k];
    middle += profiles[spare + k] * (profiles[a * LANDMARKS + k] + profiles[spare + k] / 2);
  }
  let cut = start;
  for (let at = start; at < end; at++) {
    const place = places[at];
    let along = 0;
    for (let k = 0; k < LANDMARKS; k++) along += profiles[spare + k] * profiles[place * LANDMARKS + k];
    places[at] = places[cut];
    places[cut] = place;
    cut += +(along < middle);
  }
  return cut > start && cut < end ? cut : (start + end) >> 1;
}

/** Halves the places with something to ship, again and again, into groups of at most `size` with similar costs. */
export function groupPlaces(costs: Float64Array, side: Side, other: Side, highest: number, size: number): Groups {
  const { length } = side.units;
  const profiles = profilesOf(costs, side, other, highest);
  const [places, units] = [new Int32Array(length), new Float64Array(length)];
  let count = 0;
  for (let place = 0; place < length; place++) if (side.units[place] > 0) places[count++] = place;

  for (let start = 0, ends = [count]; start < count;) {
    const end = ends[ends.length - 1];
    if (end - start > size) {
      const a = extreme(profiles, places, start, end, places[start], 1);
      ends.push(divide(profiles, places, start, end, a, extreme(profiles, places, start, end, a, 1)));
      continue;
    }
    let total = 0;
    for (let at = start; at < end; at++) total += side.units[places[at]];
    for (let k = 0; k < LANDMARKS; k++) {
      let moment = 0;
      for (let at = start; at < end; at++) moment += side.units[places[at]] * profiles[places[at] * LANDMARKS + k];
      profiles[length * LANDMARKS + k] = moment / total;
    }
    units[extreme(profiles, places, start, end, length, -1)] = total;
    start = end;
    ends.pop();
  }
  count = 0;
  for (let place = 0; place < length; place++) {
    if (units[place] === 0) continue;
    places[count] = place;
    units[count++] = units[place];
  }
  return { centres: places.subarray(0, count), units: units.subarray(0, count) };
}
