import { UserError, type Complaint } from "../cells/user-error.ts";
import { jobs, type Jobs } from "./jobs.ts";

/** A thrown error loses its fields on the way out of a Worker, so the user's fault travels as data. */
export type Reply = { readonly value: unknown } | { readonly complaint: Complaint };

export async function runJob(name: keyof Jobs, ...args: unknown[]): Promise<Reply> {
  try {
    return { value: await (jobs[name] as (...given: unknown[]) => unknown)(...args) };
  } catch (error) {
    if (error instanceof UserError) return { complaint: error.complaint };
    throw error;
  }
}
