import type { ReactElement } from "react";
import { COMPONENTS } from "../problem/plan.ts";
import { Clauses } from "./Clauses.tsx";
import { Notice } from "./Notice.tsx";
import { onDemand } from "./on-demand.tsx";
import type { Result } from "./run-plan.ts";
import { useServices } from "./services.ts";

const MapView = onDemand(async () => (await import("./map/MapView.tsx")).MapView);

const Lines = ({ lines = [] }: { lines?: readonly string[] }): ReactElement | false =>
  lines.length > 0 && (
    <div className="notice">
      {lines.map((line, k) => (
        <p key={k}>{line}</p>
      ))}
    </div>
  );

/** The total, what it is made of, and where the plan stands. */
export function PlanView({ result }: { result: Result }): ReactElement {
  const { m } = useServices();
  const { outcome, request, changes, sheet, placing } = result;
  const parts = COMPONENTS.flatMap((part) => {
    const cost = outcome.costsByComponent[part];
    return cost === undefined ? [] : `${m.components[part]} ${m.format.amount(cost)}`;
  });
  return (
    <>
      <section role="alert" aria-label={m.pane.result} className="stack">
        {outcome.today?.line && (
          <p className="saving">
            <Clauses text={outcome.today.line} />
          </p>
        )}
        <h2 className="total">
          {outcome.label ?? m.plan.total(request.settings.maximize ?? false)}{" "}
          <strong>{m.format.amount(outcome.total)}</strong>
        </h2>
        {parts.length > 1 && (
          <p>
            <Clauses text={parts.join("; ")} />
          </p>
        )}
        {outcome.method && <p>{outcome.method}</p>}
        {outcome.comparison && (
          <p>
            <Clauses text={outcome.comparison} />
          </p>
        )}
        {outcome.findings.map((remark, k) => (
          <Notice key={k} remark={remark} />
        ))}
        <Lines lines={outcome.today?.changes} />
        <Lines lines={changes} />
        <p className="quiet">{m.pane[placing](sheet)}</p>
      </section>
      {outcome.map && <MapView map={outcome.map} sheet={sheet} content={outcome.sheet} />}
    </>
  );
}
