import { UserError, type Complaint } from "../cells/user-error.ts";
import type { furtherJobs } from "./further-jobs.ts";
import { jobs } from "./jobs.ts";

export type Jobs = typeof jobs & typeof furtherJobs;

/** A thrown error loses its fields on the way out of a Worker, so the user's fault travels as data. */
export type Reply = { readonly value: unknown } | { readonly complaint: Complaint };

export async function runJob(name: keyof Jobs, ...args: unknown[]): Promise<Reply> {
  const known: Partial<Jobs> = name in jobs ? jobs : (await import("./further-jobs.ts")).furtherJobs;
  try {
    return { value: await (known[name] as (...given: unknown[]) => unknown)(...args) };
  } catch (error) {
    if (error instanceof UserError) return { complaint: error.complaint };
    throw error;
  }
}
