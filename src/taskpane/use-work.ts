import { useCallback, useRef, useState } from "react";
import { UserError, type Complaint } from "../cells/user-error.ts";
import type { Task } from "../workbook/workbook.ts";
import { complaintOf, useServices } from "./services.ts";

/** Drawing the pane takes about as long as reading a chunk. */
const PROGRESS_EVERY_MS = 100;

export type Phase = "reading" | "solving" | "writing";

/** Starts a phase, and returns the task that reports its progress. */
export type Begin = (phase: Phase, interim?: Interim) => Task;

/** A search has a plan in hand, which it can be stopped at. */
export interface Interim {
  readonly text: string;
  readonly stop: () => void;
}

export interface Work {
  readonly progress?: { readonly phase: Phase; readonly share?: number; readonly interim?: Interim };
  /** Why the last work did not finish. */
  readonly complaint?: Complaint;
  readonly run: (work: (begin: Begin) => Promise<void>) => void;
  readonly cancel: () => void;
  /** Shows the failure of something too quick to need progress. */
  readonly fail: (error: unknown) => void;
  readonly dismiss: () => void;
}

/** Runs one piece of long work at a time. */
export function useWork(): Work {
  const { m } = useServices();
  const [state, setState] = useState<Pick<Work, "progress" | "complaint">>({});
  const running = useRef<AbortController>();
  function run(work: (begin: Begin) => Promise<void>): void {
    if (running.current) return;
    const { signal } = (running.current = new AbortController());
    const begin: Begin = (phase, interim) => {
      signal.throwIfAborted();
      setState({ progress: { phase, interim } });
      let shownAt = 0;
      function onProgress(share: number): void {
        if (performance.now() - shownAt < PROGRESS_EVERY_MS) return;
        shownAt = performance.now();
        setState({ progress: { phase, share } });
      }
      return { signal, onProgress };
    };
    const stopped = (error: unknown): Complaint =>
      signal.aborted && !(error instanceof UserError)
        ? { text: m.workbook.cancelled, noTable: true }
        : complaintOf(error, m);
    begin("reading");
    void work(begin)
      .then(() => undefined, stopped)
      .then((complaint) => {
        running.current = undefined;
        setState({ complaint });
      });
  }
  const dismiss = useCallback(() => setState((now) => (now.complaint ? {} : now)), []);
  const fail = (error: unknown): void => setState((now) => ({ ...now, complaint: complaintOf(error, m) }));
  return { ...state, run, fail, cancel: () => running.current?.abort(), dismiss };
}
