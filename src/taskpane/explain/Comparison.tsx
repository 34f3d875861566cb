import { useCallback, type ReactElement } from "react";
import type { Request } from "../../planner/jobs.ts";
import type { Method } from "../../solver/types.ts";
import { useServices } from "../services.ts";
import { Job } from "./Job.tsx";

function Bars({ totals }: { totals: { method: Method; total: number }[] }): ReactElement {
  const { m } = useServices();
  const optimum = totals.find(({ method }) => method === "optimal")?.total ?? 0;
  const largest = Math.max(...totals.map(({ total }) => Math.abs(total))) || 1;
  return (
    <ul className="bars">
      {totals.map(({ method, total }) => (
        <li key={method} className={method}>
          <span className="grow">{m.methods[method]}</span>
          {total !== optimum && optimum !== 0 && (
            <span className="quiet">{`${total > optimum ? "+" : ""}${m.format.percent((total - optimum) / Math.abs(optimum))}`}</span>
          )}
          <strong>{m.format.number(total)}</strong>
          <span className="wide">
            <span className="bar" style={{ width: `${(100 * Math.abs(total)) / largest}%` }} />
          </span>
        </li>
      ))}
    </ul>
  );
}

/** Every method's total beside the optimum. */
export function Comparison({ request }: { request: Request }): ReactElement {
  const { planner } = useServices();
  const run = useCallback((signal: AbortSignal) => planner.run(signal, "compare", request), [planner, request]);
  return <Job run={run}>{(totals) => <Bars totals={totals} />}</Job>;
}
