// Chooses among namesakes. A town is as likely as it is large, and as near as it lies to the list's other places.
import type { Candidate, Town } from "./gazetteer.ts";
import { EARTH_KM } from "../problem/earth.ts";

export interface Choice {
  readonly town: Town;
  readonly runnerUp?: Town;
  /** The runner-up is not much less likely. */
  readonly isClose: boolean;
  /** It lies far from the other places, which lie near each other. */
  readonly isRemote: boolean;
}

/** At this distance another place counts half. */
const REACH_KM = 300;
/** Places are counted by squares of so many degrees, so that 20,000 need not be compared in pairs. */
const SQUARE = 2;
/** Each round settles the names that the last one made clearer. */
const ROUNDS = 3;
const [CLOSE, REMOTE] = [1 / 20, 1 / 50];

type Vector = readonly [x: number, y: number, z: number];

function vectorOf(latitude: number, longitude: number): Vector {
  const [north, east] = [(latitude * Math.PI) / 180, (longitude * Math.PI) / 180];
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
}

const nearness = (a: Vector, b: Vector): number =>
  1 / (1 + ((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2) * (EARTH_KM / REACH_KM) ** 2);

const sum = (terms: readonly number[]): number => terms.reduce((a, b) => a + b, 0);

function sharesOf(weights: readonly number[]): number[] {
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/** The centres of the squares that hold a candidate, and each candidate's square. */
function squaresOf(lists: readonly (readonly Candidate[])[]): { centres: Vector[]; squares: number[][] } {
  const [centres, known]: [Vector[], Map<string, number>] = [[], new Map<string, number>()];
  function squareOf({ town }: Candidate): number {
    const [row, column] = [Math.round(town.latitude / SQUARE), Math.round(town.longitude / SQUARE)];
    const square = known.get(`${row} ${column}`) ?? centres.push(vectorOf(row * SQUARE, column * SQUARE)) - 1;
    known.set(`${row} ${column}`, square);
    return square;
  }
  return { squares: lists.map((list) => list.map(squareOf)), centres };
}

/** One choice for each list of candidates. No list is empty. */
export function choose(lists: readonly (readonly Candidate[])[]): Choice[] {
  const { centres, squares } = squaresOf(lists);
  let shares = lists.map((list) => sharesOf(list.map(({ weight }) => weight)));
  let company = lists.map((list) => list.map(() => 1));
  for (let round = 0; round < ROUNDS && lists.length > 1; round++) {
    const places = new Float64Array(centres.length);
    shares.forEach((list, k) => list.forEach((share, j) => (places[squares[k][j]] += share)));
    const around = centres.map((centre) =>
      centres.reduce((total, other, square) => total + places[square] * nearness(centre, other), 0),
    );
    // A name is no company for itself.
    const before = shares;
    company = squares.map((own, k) =>
      own.map(
        (square) =>
          around[square] - sum(own.map((other, j) => before[k][j] * nearness(centres[square], centres[other]))),
      ),
    );
    const near = company;
    shares = lists.map((list, k) => sharesOf(list.map(({ weight }, j) => weight * near[k][j])));
  }

  const ranks = shares.map((list) => [...list.keys()].sort((a, b) => list[b] - list[a]));
  const usual = ranks.map(([best], k) => company[k][best]).sort((a, b) => a - b)[lists.length >> 1];
  return ranks.map(([best, second], k) => ({
    town: lists[k][best].town,
    runnerUp: lists[k][second]?.town,
    isClose: shares[k][second] > CLOSE * shares[k][best],
    isRemote: company[k][best] < REMOTE * usual,
  }));
}
