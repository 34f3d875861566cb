import { proxy, wrap } from "comlink";
import { UserError } from "../cells/user-error.ts";
import type { Jobs, runJob } from "./serve-jobs.ts";

interface Channel {
  readonly run: typeof runJob;
  /** Rejects if the Worker cannot be loaded or dies. */
  readonly broken: Promise<never>;
  readonly end: () => void;
}

const runHere: typeof runJob = async (...call) => (await import("./serve-jobs.ts")).runJob(...call);

function openChannel(startWorker: () => Worker): Channel {
  if (typeof Worker === "undefined")
    return { run: runHere, broken: new Promise(() => undefined), end: () => undefined };
  const worker = startWorker();
  const broken = new Promise<never>((_, reject) => {
    worker.addEventListener("error", (event) => reject(new Error(event.message || "The solver could not be loaded.")));
  });
  broken.catch(() => undefined);
  return { run: wrap<typeof runJob>(worker), broken, end: () => worker.terminate() };
}

/** Runs jobs one after another in a Worker, or on this thread where there are none. */
export class Planner {
  private channel?: Channel;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(readonly startWorker: () => Worker) {}

  /** Starts the Worker ahead of the first job. */
  warmUp(): void {
    this.channel ??= openChannel(this.startWorker);
  }

  /** Ends the Worker. The next job starts another. */
  end(): void {
    this.channel?.end();
    this.channel = undefined;
  }

  run<Name extends keyof Jobs>(
    signal: AbortSignal,
    name: Name,
    ...args: Parameters<Jobs[Name]>
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    const result = this.queue.then(() => this.runNow(signal, name, args));
    this.queue = result.catch(() => undefined);
    return result as Promise<Awaited<ReturnType<Jobs[Name]>>>;
  }

  private async runNow(signal: AbortSignal, name: keyof Jobs, args: unknown[]): Promise<unknown> {
    signal.throwIfAborted();
    const channel = (this.channel ??= openChannel(this.startWorker));
    const finished = new AbortController();
    const aborted = new Promise<never>((_, reject) =>
      signal.addEventListener("abort", () => reject(signal.reason as Error), { signal: finished.signal }),
    );
    let reply;
    try {
      reply = await Promise.race([
        channel.run(name, ...args.map((one) => (typeof one === "function" ? proxy(one) : one))),
        channel.broken,
        aborted,
      ]);
    } catch (error) {
      // A Worker that is busy can only be stopped by ending it.
      this.end();
      throw error;
    } finally {
      finished.abort();
    }
    if ("complaint" in reply) throw new UserError(reply.complaint.text, reply.complaint);
    return reply.value;
  }
}
