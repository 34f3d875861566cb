import { UserError, type Complaint } from "../cells/user-error.ts";
import { loadLanguage, type Locale } from "../messages/index.ts";
import type { furtherJobs } from "./further-jobs.ts";
import { jobs, type Request } from "./jobs.ts";
import type { modelJobs } from "./model-job.ts";
import type { scenarioJobs } from "./scenario-jobs.ts";

export type Jobs = typeof jobs & typeof furtherJobs & typeof modelJobs & typeof scenarioJobs;

async function groupOf(name: keyof Jobs): Promise<Partial<Jobs>> {
  if (name in jobs) return jobs;
  if (/scenario/i.test(name)) return (await import("./scenario-jobs.ts")).scenarioJobs;
  return name.endsWith("Model")
    ? (await import("./model-job.ts")).modelJobs
    : (await import("./further-jobs.ts")).furtherJobs;
}

/** A thrown error loses its fields on the way out of a Worker, so the user's fault travels as data. */
export type Reply = { readonly value: unknown } | { readonly complaint: Complaint };

export async function runJob(name: keyof Jobs, ...args: unknown[]): Promise<Reply> {
  // A job starts with a request, or with just its locale.
  const first = args[0] as Request | Locale;
  const [known] = await Promise.all([groupOf(name), loadLanguage(("locale" in first ? first.locale : first).language)]);
  try {
    return { value: await (known[name] as (...given: unknown[]) => unknown)(...args) };
  } catch (error) {
    if (error instanceof UserError) return { complaint: error.complaint };
    throw error;
  }
}
