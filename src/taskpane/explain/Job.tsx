import { ProgressBar } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement, type ReactNode } from "react";
import type { Complaint } from "../../cells/user-error.ts";
import { Notice } from "../Notice.tsx";
import { complaintOf, useServices } from "../services.ts";

interface Props<Value> {
  /** A new function starts the job again, so it must be memoised. */
  readonly run: (signal: AbortSignal) => Promise<Value>;
  readonly children: (value: Value) => ReactNode;
}

/** Shows a job's result. Closing the fold that it stands in cancels it. */
export function Job<Value>({ run, children }: Props<Value>): ReactElement {
  const { m } = useServices();
  const [state, setState] = useState<{ run: unknown; value?: Value; complaint?: Complaint }>();
  useEffect(() => {
    const cancel = new AbortController();
    run(cancel.signal).then(
      (value) => cancel.signal.aborted || setState({ run, value }),
      (error: unknown) => cancel.signal.aborted || setState({ run, complaint: complaintOf(error, m) }),
    );
    return () => cancel.abort();
  }, [run, m]);
  if (state?.run !== run) return <ProgressBar aria-label={m.pane.solving} />;
  return state.complaint ? <Notice remark={state.complaint} isError /> : <>{children(state.value as Value)}</>;
}
