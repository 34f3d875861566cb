// From a workbook to what the pane would show.
import { jobs } from "../../src/planner/jobs.ts";
import { scenarioJobs } from "../../src/planner/scenario-jobs.ts";
import { inputOf } from "./sheets.js";

export const requestFor = (book, { singleSource, language = "en", ...options } = {}) => ({
  input: inputOf(book, options),
  settings: { method: "optimal", singleSource, maximize: options.maximize },
  locale: { language },
});

export const outcomeOf = (book, options) => jobs.solve(requestFor(book, options), () => ({}));
export const totalOf = async (book, options) => (await outcomeOf(book, options)).total;
export const comparisonOf = (book, kind = "table") => scenarioJobs.compareScenarios(requestFor(book), kind, {});
