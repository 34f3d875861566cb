import { workingMessagesFor } from "../messages/working.ts";
import { box } from "../cells/area.ts";
import type { Messages } from "../messages/index.ts";
import { TABLES_UP_TO } from "../solver/explain/working.ts";
import type { SheetContent } from "./content.ts";
import { Page } from "./page.ts";
import { roundSlides } from "./round-slides.ts";
import type { Lesson, Slide } from "./slides.ts";
import type { Spill } from "./spills.ts";
import { startSlides } from "./start-slides.ts";

export const slidesOf = (lesson: Lesson): Slide[] => [...startSlides(lesson), ...roundSlides(lesson)];

/** A row for each step, under a row of headings. */
export function stepsSpill(slides: readonly Slide[], m: Messages): Spill {
  const words = workingMessagesFor(m);
  const steps = slides.filter(({ title }) => title !== words.start);
  return [
    [words.step, m.plan.from, m.plan.to, m.plan.quantity, words.stillDue, m.plan.sum, words.explanation],
    ...steps.map(({ title, lines, figures }) => [
      title,
      ...(["from", "to", "quantity", "due", "total"] as const).map((key) => figures?.[key] ?? ""),
      lines.filter((line) => line !== words.modiKey).join(" "),
    ]),
  ];
}

export function workingSheet({ method, m }: Lesson, slides: readonly Slide[], input: string): SheetContent {
  const words = workingMessagesFor(m);
  const page = new Page();
  page.text(m.plan.workingTitle + m.methods[method], "title");
  page.text(`${m.plan.input}: ${input}`, "note");
  if (!slides.some(({ grid }) => grid)) {
    page.text(words.oneLine(TABLES_UP_TO), "note");
    page.skip();
    const [header, ...rows] = stepsSpill(slides, m);
    page.table(
      header.map((title, k) => ({ title: String(title), isText: k < 3 || k === 6 })),
      rows,
    );
    return page.finish(words.sheet);
  }
  for (const { title, lines, grid, marks = [] } of slides) {
    page.heading(title);
    for (const line of lines) page.text(line);
    if (!grid) continue;
    const body = page.table(
      grid[0].map((name, k) => ({ title: String(name ?? ""), isText: k === 0 })),
      grid.slice(1),
    );
    page.style(box(body.top, 0, body.rows), "strong");
    for (const { row, column, look } of marks) page.style(box(body.top - 1 + row, column), look);
  }
  return page.finish(words.sheet);
}
