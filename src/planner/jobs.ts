// Everything that takes time, as jobs from plain data to plain data. They run in a Worker, and keep no state, so
// that a job is cancelled by ending the Worker.
import type { Area } from "../cells/area.ts";
import { UserError, type Remark } from "../cells/user-error.ts";
import { messagesFor, type Locale, type Messages } from "../messages/index.ts";
import { snapshotOf, type Snapshot } from "../report/changes.ts";
import type { SheetContent } from "../report/content.ts";
import { comparisonLine, describeBottleneck, describeGap, findings, methodLine } from "../report/findings.ts";
import { flowsOf, type Flows } from "../report/flows.ts";
import { formatsFor, type InputFormats } from "../report/formats.ts";
import { inputAddress, planSheet } from "../report/plan-sheet.ts";
import { priceSections, pricesSheet, pricesSpill, type Section } from "../report/prices.ts";
import type { Improvement, Lesson, Slide } from "../report/slides.ts";
import type { Solution } from "../report/solution.ts";
import { allocationSpill, checkedSpill, matrixSpill, routesSpill, type Spill } from "../report/spills.ts";
import { slidesOf, stepsSpill, workingSheet } from "../report/working.ts";
import { whatIf, type WhatIf } from "../solver/explain/what-if.ts";
import { working } from "../solver/explain/working.ts";
import { METHODS, type Method, type Plan } from "../solver/index.ts";
import { solveModel } from "../solver/solve.ts";
import { readTable } from "../table/read.ts";
import { wholeAreas, type Input, type Table } from "../table/table.ts";
import { describeTable, samplesOf, type Samples } from "./describe.ts";
import { constraintsOf, modelOf, solveTable, type Settings } from "./solve-table.ts";

export interface Request {
  readonly input: Input;
  readonly settings: Settings;
  readonly locale: Locale;
}

/** What was understood of a selection. */
export interface Reading extends Pick<Table, "parts" | "names" | "leftOut" | "remarks"> {
  readonly summary: string;
  readonly whole: readonly Area[];
  readonly samples: Samples;
}

export interface Outcome {
  readonly status: Plan["status"];
  /** Where the costs were found. */
  readonly costs: Area;
  readonly formats: InputFormats;
  readonly total: number;
  readonly method: string;
  readonly comparison?: string;
  readonly findings: readonly Remark[];
  readonly sheet: SheetContent;
  readonly flows: Flows;
  readonly snapshot: Snapshot;
  /** A plain table has a working and start methods to compare. */
  readonly isPlain: boolean;
  readonly hasPrices: boolean;
}

export type FormulaKind = "matrix" | "allocation" | "total" | "routes" | "steps" | "prices";

function open({ input, locale }: Request): { table: Table; m: Messages } {
  const m = messagesFor(locale);
  return { table: readTable(input, m), m };
}

function readingOf(table: Table, m: Messages): Reading {
  const { parts, names, leftOut, remarks } = table;
  return {
    parts,
    names,
    leftOut,
    remarks,
    whole: wholeAreas(table),
    summary: describeTable(table, m),
    samples: samplesOf(table),
  };
}

function lessonOf(table: Table, settings: Settings, improvement: Improvement, m: Messages): Lesson {
  const model = constraintsOf(table, settings, m).length === 0 ? modelOf(table, settings) : undefined;
  if (!model) throw new UserError(m.refusal.noWorking);
  const improves = settings.method === "optimal";
  const method = (settings.method === "optimal" ? settings.start : settings.method) ?? "matrix-minimum";
  const costOf: Lesson["costOf"] = ({ source, destination }) => {
    const cost =
      source < model.rows && destination < model.columns ? model.costs[source * model.columns + destination] : 0;
    return cost === Infinity ? cost : model.sign * cost + 0;
  };
  return {
    table,
    working: working(model, method, improves),
    method,
    maximize: model.sign < 0,
    improvement: improves ? improvement : undefined,
    costOf,
    m,
  };
}

/** `optimum` spares the solve where the caller has it already. */
async function pricesOf(
  table: Table,
  settings: Settings,
  m: Messages,
  optimum?: Solution,
): Promise<{ solution: Solution; found: WhatIf }> {
  const model = modelOf(table, settings);
  const solution = model && (optimum ?? (await solveTable(table, { ...settings, method: "optimal" }, false, m)));
  if (!model || !solution || solution.plan.status === "infeasible") throw new UserError(m.refusal.noPrices);
  const found = whatIf(model);
  if (!found) throw new UserError(m.refusal.blurredPrices);
  return { solution, found };
}

async function spillOf(kind: FormulaKind, table: Table, settings: Settings, m: Messages): Promise<Spill> {
  const solution = await solveTable(table, kind === "prices" ? { ...settings, method: "optimal" } : settings, false, m);
  const { bottleneck } = solution.plan;
  // A formula has no room for a caveat, so it gives only complete and final plans.
  const caveat = bottleneck ? describeBottleneck(table, bottleneck, m) : describeGap(solution, m);
  if (caveat) throw new UserError(caveat, { infeasible: true });
  if (kind === "total") return [[solution.plan.total]];
  if (kind === "steps") return stepsSpill(slidesOf(lessonOf(table, settings, "modi", m)), m);
  if (kind === "prices") return pricesSpill(solution, (await pricesOf(table, settings, m, solution)).found, m);
  return { matrix: matrixSpill, allocation: allocationSpill, routes: routesSpill }[kind](solution, m);
}

export const jobs = {
  read(request: Request): Reading {
    const { table, m } = open(request);
    return readingOf(table, m);
  },

  /** `onRead` is told what was understood, and answers with the number formats of its sample cells. */
  async solve(request: Request, onRead: (reading: Reading) => Promise<InputFormats>): Promise<Outcome> {
    const { table, m } = open(request);
    const formats = await onRead(readingOf(table, m));
    const solution = await solveTable(table, request.settings, true, m);
    const { status, total } = solution.plan;
    const constraints = constraintsOf(table, request.settings, m);
    return {
      status,
      costs: table.parts.costs,
      formats,
      total,
      method: methodLine(solution, m),
      comparison: comparisonLine(solution, m),
      findings: findings(solution, m),
      sheet: planSheet(solution, formats, m),
      flows: flowsOf(solution, m),
      snapshot: snapshotOf(solution),
      isPlain: constraints.length === 0 && status !== "infeasible",
      hasPrices: status !== "infeasible" && constraints.every((name) => name === m.parts.limits),
    };
  },

  compare(request: Request): { method: Method; total: number }[] {
    const model = modelOf(open(request).table, request.settings);
    return model ? METHODS.map((method) => ({ method, total: solveModel(model, method).total })) : [];
  },

  working(request: Request, improvement: Improvement): { slides: Slide[]; sheet: SheetContent } {
    const { table, m } = open(request);
    const lesson = lessonOf(table, request.settings, improvement, m);
    const slides = slidesOf(lesson);
    return { slides, sheet: workingSheet(lesson, slides, inputAddress(table)) };
  },

  async prices(
    request: Request,
    formats: InputFormats,
  ): Promise<{ sections: Section[]; sheet: SheetContent; otherSheet?: SheetContent }> {
    const { table, m } = open(request);
    const { solution, found } = await pricesOf(table, request.settings, m);
    return {
      sections: priceSections(solution, found, m),
      sheet: pricesSheet(solution, found, formatsFor(solution, formats).cost, m),
      otherSheet: found.otherPlan && planSheet({ ...solution, plan: found.otherPlan }, formats, m, m.plan.otherSheet),
    };
  },

  async formula(request: Request, kind: FormulaKind): Promise<Spill> {
    const { table, m } = open(request);
    return checkedSpill(await spillOf(kind, table, request.settings, m), m);
  },
};

export type Jobs = typeof jobs;
