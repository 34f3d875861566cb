// What passes between the user and the reader: remarks and questions one way, decisions the other.
import type { Key, Keys, Role } from "../roles/roles.ts";
import type { Area } from "./area.ts";
import type { DecimalMark } from "./grid.ts";

/** A role for the cells in an area, or for the fields with a heading. With both, it follows a field that has grown. */
export interface Choice {
  readonly role: Role | Key | "nothing";
  readonly area?: Area;
  readonly heading?: string;
}

/** What the user has settled. Whatever is absent is left to the evidence, or asked. */
export interface Decisions {
  /** Later ones outrank earlier ones. */
  readonly choices?: readonly Choice[];
  readonly decimal?: DecimalMark;
  /** Whether goods may pass through places that have supply or demand. */
  readonly hubs?: boolean;
  readonly maximize?: boolean;
  /** The lines of a table that name the same place add up. */
  readonly addUp?: boolean;
  /** Columns such as "Demand 2025" and "Demand 2026" are no alternatives: each is one of these. */
  readonly columns?: "period" | "product";
  /** Without supply and demand, each place counts 1. */
  readonly assignment?: boolean;
  /** Whether rows that a filter hides count. */
  readonly rows?: "all" | "visible";
  /** The codes of further answers, such as `unlimited` or `same:Bermen=Bremen`. */
  readonly answers?: readonly string[];
  /** For the command: the sheet that its ranges are on. */
  readonly sheet?: string;
  /** Solve the stored Solver model, this once. */
  readonly solverModel?: boolean;
}

export const MOST_ANSWERS = 4;

export interface Answer {
  readonly label: string;
  readonly decisions: Decisions;
  /** The size and the totals of the problem that it leads to, unless a further question comes first. */
  readonly summary?: string;
}

export function withDecisions<Before extends Decisions>(before: Before, more: Decisions): Before {
  const answers = [...new Set([...(before.answers ?? []), ...(more.answers ?? [])])];
  const choices = [...(before.choices ?? []), ...(more.choices ?? [])];
  return { ...before, ...more, choices, ...(answers.length > 0 && { answers }) };
}

/** Something to tell the user, the cells that it is about, and what they may do about it. */
export interface Remark {
  readonly text: string;
  readonly area?: Area;
  readonly warning?: boolean;
  readonly answers?: readonly Answer[];
  /** Present if it is about a likely slip in the user's own workbook. */
  readonly finding?: "near-name" | "copies-differ";
}

/** Why a field has its role, from the strongest evidence to the weakest. */
export type Ground = "choice" | "total" | "heading" | "sign" | "unit" | "partial heading" | "position";

/** A field, as the user sees it. */
export interface Entry {
  readonly heading: string;
  readonly area: Area;
  /** What its figures can be indexed by, and so which roles it can take. None for text. */
  readonly keys: readonly Keys[];
  /** It is a line of a table, and so can be its status or one of its further keys. */
  readonly isLine?: boolean;
}

/** Every field that bears on a problem, used or not. */
export interface Account {
  readonly used: readonly (Entry & { readonly role: Role | Key; readonly ground: Ground })[];
  readonly unused: readonly Entry[];
}

/** A reading that was considered, and what the checks said of it. */
export interface Judged {
  readonly label: string;
  readonly verdicts: readonly { readonly check: string; readonly isFor: boolean }[];
}

export interface Complaint extends Remark {
  /** What had been understood by then. */
  readonly account?: Account;
  /** The readings that were considered, the best first. */
  readonly candidates?: readonly Judged[];
  /** The selection holds no table, which is no fault while the user is only moving about. */
  readonly noTable?: boolean;
  /** There are figures, but not all that a problem needs. */
  readonly incomplete?: boolean;
  /** The input is sound, but has no complete plan. */
  readonly infeasible?: boolean;
  /** Nothing is wrong yet: these areas were only glanced at, and must be read. */
  readonly unread?: readonly Area[];
}

/** A fault that the user can mend, worded for them. Any other error is a programmer's. */
export class UserError extends Error {
  readonly complaint: Complaint;

  constructor(text: string, details: Omit<Complaint, "text"> = {}) {
    super(text);
    this.complaint = { ...details, text };
  }
}
