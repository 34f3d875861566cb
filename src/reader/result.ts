import type { Area } from "../cells/area.ts";
import type { Account, Judged } from "../cells/user-error.ts";
import type { Built } from "./build/build.ts";
import type { Reading } from "./reading/reading.ts";

/** A problem, and beside it where it came from. */
export interface ReadProblem extends Built {
  readonly account: Account;
  /** Of the first stage. */
  readonly costs: Area;
  /** What the input takes up on each sheet, the costs' sheet first. */
  readonly whole: readonly Area[];
  /** Absent for a stored Solver model. */
  readonly reading?: Reading;
  /** The readings that were considered, the best first. */
  readonly candidates?: readonly Judged[];
}
