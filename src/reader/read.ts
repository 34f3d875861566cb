// cells → proposed readings → checks → one reading → problem. Where that ends in a question, its answers are tried first.
import { cellCount } from "../cells/area.ts";
import type { DecimalMark } from "../cells/grid.ts";
import { MOST_ANSWERS, UserError, type Answer } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { tidySum } from "../solver/quantities.ts";
import { decided, type Input } from "./input.ts";
import { readProposed } from "./proposed.ts";
import type { ReadProblem } from "./result.ts";
import { Book } from "./sheet/book.ts";
import { readStated } from "./stated/stated.ts";

/** An answer is followed through so many further questions, in a workbook of up to so many cells and candidates. */
const [FURTHER_QUESTIONS, SMALL_WORKBOOK, FEW_CANDIDATES] = [2, 50_000, 10];

function summaryOf({ problem: { atPlaces, hasHubs, places, sources } }: ReadProblem, m: Messages): string {
  const { supply, demand } = atPlaces;
  const [senders, receivers] = hasHubs
    ? [supply, demand].map((margin) => margin.filter(Boolean).length)
    : [sources, places.length - sources];
  return `${m.reader.sides(senders, receivers)}, ${m.reader.totals(tidySum(supply), tidySum(demand))}`;
}

/**
 * Reads a problem from cells.
 *
 * @throws UserError if there is no table, a bad cell, or a question. A question offers only answers that work.
 */
export function readProblem(given: Input, m: Messages): ReadProblem {
  const books = new Map<DecimalMark | undefined, Book>();
  function attempt(input: Input): ReadProblem | UserError {
    const decimal = input.decimal ?? input.reading?.decimal;
    if (!books.has(decimal)) books.set(decimal, new Book(given, decimal, m));
    try {
      const book = books.get(decimal) as Book;
      return input.reading ? readStated(book, input, input.reading) : readProposed(book, input);
    } catch (error) {
      if (error instanceof UserError) return error;
      throw error;
    }
  }
  /** The problem that an answer leads to, true if it leads on to one, or else the fault that it ends in. */
  function follow(
    input: Input,
    question: UserError,
    { decisions }: Answer,
    depth: number,
  ): ReadProblem | UserError | true {
    const next = decided(input, decisions);
    const result = attempt(next);
    if (!(result instanceof UserError)) return result;
    const { answers, unread } = result.complaint;
    if (unread) return true;
    if (!answers?.length || result.message === question.message) return result;
    if (depth === 0) return true;
    let fault: UserError | undefined;
    for (const answer of answers) {
      const end = follow(next, result, answer, depth - 1);
      if (!(end instanceof UserError)) return true;
      fault ??= end;
    }
    return fault ?? result;
  }

  const first = attempt(given);
  if (!(first instanceof UserError)) return first;
  const { answers, ...complaint } = first.complaint;
  if (!answers) throw first;
  const isSmall =
    given.regions.reduce((sum, { area }) => sum + cellCount(area), 0) <= SMALL_WORKBOOK &&
    (complaint.candidates?.length ?? 0) <= FEW_CANDIDATES;
  const ends = answers.map((answer) => follow(given, first, answer, isSmall ? FURTHER_QUESTIONS : 0));
  const working = answers.flatMap((answer, k) => {
    const end = ends[k];
    return end instanceof UserError ? [] : [end === true ? answer : { ...answer, summary: summaryOf(end, m) }];
  });
  // If every answer ends at the same fault, that is the one to mend.
  const [fault] = ends;
  if (
    ends.length > 1 &&
    fault instanceof UserError &&
    fault.message !== first.message &&
    ends.every((end) => end instanceof UserError && end.message === fault.message)
  )
    throw new UserError(fault.message, { ...fault.complaint, answers: undefined });
  throw new UserError(first.message, {
    ...complaint,
    answers: working.length > 0 ? working.slice(0, MOST_ANSWERS) : undefined,
  });
}
