import { workingMessagesFor } from "../messages/working.ts";
import type { StartStep } from "../solver/explain/start-steps.ts";
import { tidySum } from "../solver/quantities.ts";
import { nameOf, namesOf, type Lesson, type Slide } from "./slides.ts";

type Detail = NonNullable<StartStep["detail"]>;

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function reason(lesson: Lesson, step: StartStep): string[] {
  const { method, maximize } = lesson;
  const words = workingMessagesFor(lesson.m);
  const [route, cost, [from, to]] = [nameOf(lesson, step), lesson.costOf(step), namesOf(lesson, step)];
  if (method === "north-west") return [words.corner(route)];
  if (method === "matrix-minimum") return [words.cheapest(route, cost, maximize)];
  if (method !== "vogel")
    return [words.cheapestIn(method === "row-minimum" ? words.row(from) : words.column(to), route, cost, maximize)];
  const differences = step.detail?.differences;
  if (!differences) return [];
  const [inRow, inColumn] = [differences.rows[step.source] ?? 0, differences.columns[step.destination] ?? 0];
  const line = inRow >= inColumn ? words.row(from) : words.column(to);
  return [words.vogel(capitalised(line), Math.max(inRow, inColumn)), words.cheapestIn(line, route, cost, maximize)];
}

function tie(lesson: Lesson, { detail, quantity }: StartStep): string[] {
  const [words, { format }] = [workingMessagesFor(lesson.m), lesson.m];
  const others = detail?.ties.map((other) => `${nameOf(lesson, other)} (${format.number(other.quantity)})`) ?? [];
  if (others.length === 0) return [];
  return [
    detail?.ties.some((other) => other.quantity === quantity)
      ? words.tieByOrder(others)
      : words.tieByQuantity(others, quantity),
  ];
}

/** What is left of the table, with the route that the next step takes marked, and Vogel's differences for it. */
function reducedTable(
  lesson: Lesson,
  left: Pick<Detail, "supplyLeft" | "demandLeft">,
  next: StartStep | undefined,
): Pick<Slide, "grid" | "marks"> {
  const { table, m } = lesson;
  const words = workingMessagesFor(m);
  const [rows, columns] = [left.supplyLeft, left.demandLeft].map((margin) =>
    [...margin.keys()].filter((k) => margin[k] > 0),
  );
  const differences = next?.detail?.differences;
  const extra = (cell: string | number | null): (string | number | null)[] =>
    differences ? [cell === Infinity ? "∞" : cell] : [];
  const cost = (source: number, destination: number): string | number => {
    const figure = lesson.costOf({ source, destination });
    return figure === Infinity ? "x" : figure;
  };
  const [supply, demand] = [tidySum(left.supplyLeft), tidySum(left.demandLeft)];
  const grid = [
    [null, ...columns.map((j) => table.destinations[j]), m.roles.supply, ...extra(words.difference)],
    ...rows.map((i) => [
      table.sources[i],
      ...columns.map((j) => cost(i, j)),
      left.supplyLeft[i],
      ...extra(differences?.rows[i] ?? null),
    ]),
    [
      m.roles.demand,
      ...columns.map((j) => left.demandLeft[j]),
      supply === demand ? supply : `${m.format.number(supply)} / ${m.format.number(demand)}`,
      ...extra(null),
    ],
    ...(differences ? [[words.difference, ...columns.flatMap((j) => extra(differences.columns[j])), null, null]] : []),
  ];
  return {
    grid,
    marks: next
      ? [{ row: 1 + rows.indexOf(next.source), column: 1 + columns.indexOf(next.destination), look: "chosen" }]
      : [],
  };
}

export function startSlides(lesson: Lesson): Slide[] {
  const { table, working, m } = lesson;
  const { steps, startTotal, rerouted } = working;
  const words = workingMessagesFor(m);
  const ending =
    startTotal === undefined ? [words.stuck] : [...(rerouted ? [m.plan.rerouted] : []), words.startTotal(startTotal)];
  const slides = steps.map((step, k): Slide => {
    const [from, to] = namesOf(lesson, step);
    const struck = [...(step.strikesRow ? [words.row(from)] : []), ...(step.strikesColumn ? [words.column(to)] : [])];
    const isLast = k === steps.length - 1;
    return {
      title: words.stepTitle(k + 1),
      lines: [
        ...reason(lesson, step),
        ...tie(lesson, step),
        words.ship(step.quantity, struck),
        ...(step.detail ? [words.due(step.due)] : []),
        ...(isLast ? ending : []),
      ],
      figures: { from, to, quantity: step.quantity, due: step.due, total: isLast ? startTotal : undefined },
      ...(step.detail && reducedTable(lesson, step.detail, steps[k + 1])),
    };
  });
  if (steps.length > 0 && !steps[0].detail) return slides;
  const whole = reducedTable(lesson, { supplyLeft: [...table.supply], demandLeft: [...table.demand] }, steps[0]);
  return [
    {
      title: words.start,
      lines: [...(lesson.hasUnitCosts ? [words.withUnitCosts] : []), ...(steps.length > 0 ? [words.marked] : ending)],
      ...(steps.length > 0 && whole),
    },
    ...slides,
  ];
}
