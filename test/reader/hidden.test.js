import fc from "fast-check";
import { factsOf, hiddenProblem } from "../support/hidden-problem.js";
import { runs } from "../support/problems.js";
import { complaintAbout, read } from "../support/sheets.js";

const WORKBOOKS = 800;

test("a problem hidden in a workbook is read or asked about, and asked about once in ten at most", () => {
  let questions = 0;
  fc.assert(
    fc.property(fc.noShrink(fc.noBias(fc.integer({ min: 1, max: 2 ** 30 }))), (seed) => {
      const { book, home, facts } = hiddenProblem(seed);
      const complaint = complaintAbout(book, { home });
      if (complaint.answers) questions++;
      else if (complaint.text) throw new Error(complaint.text);
      else expect(factsOf(read(book, { home }).problem)).toEqual(facts);
    }),
    runs(WORKBOOKS),
  );
  expect(questions).toBeLessThanOrEqual(WORKBOOKS / 10);
});
