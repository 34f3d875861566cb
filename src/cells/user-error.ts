import type { Area } from "./area.ts";
import type { DecimalMark } from "./grid.ts";

/** What the user can settle by choosing one of the answers to a question. */
export interface Answer {
  readonly label: string;
  /** The range of that part. */
  readonly part?: "costs" | "supply" | "demand";
  readonly area?: Area;
  readonly decimal?: DecimalMark;
  readonly hubs?: true;
}

/** Something to tell the user, and the cells that it is about. */
export interface Remark {
  readonly text: string;
  readonly area?: Area;
  readonly warning?: boolean;
}

export interface Complaint extends Remark {
  readonly answers?: readonly Answer[];
  /** The selection holds no table, which is no fault while the user is only moving about. */
  readonly noTable?: boolean;
  /** There are figures, but not all that a problem needs. */
  readonly incomplete?: boolean;
  /** The input is sound, but has no complete plan. */
  readonly infeasible?: boolean;
}

/** A fault that the user can mend, worded for them. Any other error is a programmer's. */
export class UserError extends Error {
  readonly complaint: Complaint;

  constructor(text: string, details: Omit<Complaint, "text"> = {}) {
    super(text);
    this.complaint = { ...details, text };
  }
}
