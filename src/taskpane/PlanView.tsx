import type { ReactElement } from "react";
import { COMPONENTS } from "../problem/plan.ts";
import { Clauses } from "./Clauses.tsx";
import { Notice } from "./Notice.tsx";
import type { Result } from "./run-plan.ts";
import { useServices } from "./services.ts";

/** The total, what it is made of, and where the plan stands. */
export function PlanView({ result }: { result: Result }): ReactElement {
  const { m } = useServices();
  const { outcome, request, changes, sheet, placing } = result;
  const parts = COMPONENTS.flatMap((part) => {
    const cost = outcome.costsByComponent[part];
    return cost === undefined ? [] : `${m.components[part]} ${m.format.number(cost)}`;
  });
  return (
    <section role="alert" aria-label={m.pane.result} className="stack">
      <h2 className="total">
        {outcome.label ?? m.plan.total(request.settings.maximize ?? false)}{" "}
        <strong>{m.format.number(outcome.total)}</strong>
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
      {changes && (
        <div className="notice">
          {changes.map((line, k) => (
            <p key={k}>{line}</p>
          ))}
        </div>
      )}
      <p className="quiet">{m.pane[placing](sheet)}</p>
    </section>
  );
}
