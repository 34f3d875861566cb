import { workingMessagesFor } from "../messages/working.ts";
import type { Round } from "../solver/explain/rounds.ts";
import type { Route } from "../solver/index.ts";
import { nameOf, namesOf, type Lesson, type Slide } from "./slides.ts";

type Detail = NonNullable<Round["detail"]>;

/** A loop may have hundreds of cells on a large table. */
const LONGEST_LOOP = 24;
const signOf = (position: number): string => (position % 2 === 0 ? "+" : "−");

function tableau(
  lesson: Lesson,
  { u, v, basis, empty }: Detail,
  loop: readonly Route[],
): Pick<Slide, "grid" | "marks"> {
  const { number } = lesson.m.format;
  const withDuals = <Item>(item: Item): Item[] => (lesson.improvement === "modi" ? [item] : []);
  const cells = u.map(() => v.map((): string | number => "x"));
  for (const { source, destination, quantity } of basis) cells[source][destination] = quantity;
  for (const { source, destination, reducedCost } of empty) cells[source][destination] = `(${number(reducedCost)})`;
  loop.forEach(({ source, destination }, k) => {
    const cell = cells[source][destination];
    cells[source][destination] = `${typeof cell === "number" ? number(cell) : cell} ${signOf(k)}`;
  });
  const grid = [
    [null, ...v.map((_, destination) => namesOf(lesson, { source: 0, destination })[1]), ...withDuals("u")],
    ...cells.map((row, source) => [namesOf(lesson, { source, destination: 0 })[0], ...row, ...withDuals(u[source])]),
    ...withDuals(["v", ...v, null]),
  ];
  const at = ({ source, destination }: Route): { row: number; column: number } => ({
    row: 1 + source,
    column: 1 + destination,
  });
  return {
    grid,
    marks: [
      ...basis.map((cell) => ({ ...at(cell), look: "used" as const })),
      ...loop.slice(0, 1).map((cell) => ({ ...at(cell), look: "chosen" as const })),
    ],
  };
}

/** What has to be said before the table can be read. */
function preamble(lesson: Lesson, { u, v, basis, empty }: Detail, isFirst: boolean): string[] {
  const { table, improvement, costOf, m } = lesson;
  const words = workingMessagesFor(m);
  const zeros = basis.filter(({ quantity }) => quantity === 0).map((cell) => nameOf(lesson, cell));
  const term = (cell: Route, k: number): string => {
    const cost = m.format.number(costOf(cell));
    return `${k > 0 ? `${signOf(k)} ` : ""}${k > 0 && costOf(cell) < 0 ? `(${cost})` : cost}`;
  };
  const loops = empty.map((cell) =>
    words.loopCost(nameOf(lesson, cell), cell.loop.map(term).join(" "), cell.reducedCost),
  );
  return [
    ...(isFirst ? [improvement === "modi" ? words.modiKey : words.stoneKey] : []),
    ...(isFirst && u.length + v.length > table.sources.length + table.destinations.length ? [words.dummyNote] : []),
    ...(zeros.length > 0 ? [words.basicZeros(zeros)] : []),
    ...(improvement === "stepping-stone" ? loops : []),
  ];
}

export function roundSlides(lesson: Lesson): Slide[] {
  const { rounds, startTotal, endsElsewhere } = lesson.working;
  const words = workingMessagesFor(lesson.m);
  if (!lesson.improvement || startTotal === undefined) return [];
  if (!rounds) return [{ title: words.proofTitle, lines: [words.noRounds] }];
  return rounds.map(({ total, exchange, detail }, k): Slide => {
    const shown = detail && tableau(lesson, detail, exchange?.loop ?? []);
    const before = detail ? preamble(lesson, detail, k === 0) : [];
    if (!exchange)
      return {
        title: words.proofTitle,
        lines: [...before, words.proof(total), ...(endsElsewhere ? [words.endsElsewhere] : [])],
        ...shown,
      };
    const { loop, reducedCost, amount, leaving } = exchange;
    const [from, to] = namesOf(lesson, loop[0]);
    const cells =
      loop.length <= LONGEST_LOOP && detail
        ? [words.loop(loop.map((cell, at) => `${signOf(at)} ${nameOf(lesson, cell)}`))]
        : [];
    return {
      title: words.roundTitle(k + 1),
      lines: [
        ...before,
        words.enters(nameOf(lesson, loop[0]), reducedCost),
        ...cells,
        words.moves(amount, nameOf(lesson, leaving), rounds[k + 1].total),
      ],
      figures: { from, to, quantity: amount, total: rounds[k + 1].total },
      ...shown,
    };
  });
}
