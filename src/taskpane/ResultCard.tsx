import { Accordion } from "@fluentui/react-components";
import { lazy, Suspense, type ReactElement } from "react";
import { COMPONENTS } from "../problem/plan.ts";
import type { SheetContent } from "../report/content.ts";
import type { Flows } from "../report/flows.ts";
import { Clauses } from "./Clauses.tsx";
import { Comparison } from "./explain/Comparison.tsx";
import { Prices } from "./explain/Prices.tsx";
import { Working } from "./explain/Working.tsx";
import { Fold } from "./Fold.tsx";
import { Notice } from "./Notice.tsx";
import type { Result } from "./run-plan.ts";
import { useServices } from "./services.ts";
import type { Options } from "./stored.ts";

// Its layout library stays out of the first load. If it cannot be fetched, the fold stays empty and the pane goes on.
const FlowPicture = lazy<(props: { flows: Flows; maximize: boolean }) => ReactElement>(() =>
  import("./explain/FlowPicture.tsx").then(
    (module) => ({ default: module.FlowPicture }),
    () => ({ default: () => <></> }),
  ),
);

interface Props {
  readonly result: Result;
  readonly options: Options;
  readonly onOptions: (change: Partial<Options>) => void;
  readonly onWrite: (content: SheetContent) => void;
}

const reveal = (element: HTMLElement | null): void => element?.scrollIntoView({ block: "nearest" });

export function ResultCard({ result, options, onOptions, onWrite }: Props): ReactElement {
  const { m } = useServices();
  const { outcome, request, changes } = result;
  const maximize = request.settings.maximize ?? false;
  const parts = COMPONENTS.flatMap((part) => {
    const cost = outcome.costsByComponent[part];
    return cost === undefined ? [] : `${m.components[part]} ${m.format.number(cost)}`;
  });
  return (
    <section aria-label={m.pane.result} className="result">
      <div role="alert" className="stack" ref={reveal}>
        <h2 className="total">
          {m.plan.total(maximize)} <strong>{m.format.number(outcome.total)}</strong>
        </h2>
        {parts.length > 1 && (
          <p>
            <Clauses text={parts.join("; ")} />
          </p>
        )}
        <p>{outcome.method}</p>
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
        <p className="quiet">{m.pane.written(result.sheet)}</p>
      </div>
      <Accordion collapsible multiple className="folds">
        {outcome.flows.links.length > 0 && (
          <Fold title={m.pane.flows}>
            <Suspense>
              <FlowPicture flows={outcome.flows} maximize={maximize} />
            </Suspense>
          </Fold>
        )}
        {outcome.offers.working && (
          <>
            <Fold title={m.pane.compare}>
              <Comparison request={request} />
            </Fold>
            <Fold title={m.pane.working}>
              <Working
                request={request}
                improvement={options.improvement}
                onImprovement={(improvement) => onOptions({ improvement })}
                onWrite={onWrite}
              />
            </Fold>
          </>
        )}
        {outcome.offers.prices && (
          <Fold title={m.prices.title}>
            <Prices result={result} onWrite={onWrite} />
          </Fold>
        )}
      </Accordion>
    </section>
  );
}
