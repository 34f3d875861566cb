import type { ReactElement } from "react";
import type { SheetContent } from "../../report/content.ts";
import { Fold } from "../Fold.tsx";
import { onDemand } from "../on-demand.tsx";
import type { Result } from "../run-plan.ts";
import { useServices } from "../services.ts";
import type { Options } from "../stored.ts";
import type { SetupControl } from "../use-setup.ts";
import { Comparison } from "./Comparison.tsx";
import { FlowView } from "./FlowView.tsx";
import { Prices } from "./Prices.tsx";
import { Working } from "./Working.tsx";

const Scenarios = onDemand(async () => (await import("../scenarios/Scenarios.tsx")).Scenarios);

interface Props {
  readonly result: Result;
  readonly control: SetupControl;
  readonly options: Options;
  readonly onOptions: (change: Partial<Options>) => void;
  readonly onWrite: (content: SheetContent) => void;
}

/** The ways to look into a plan, as far as its problem has them. */
export function ExploreView({ result, control, options, onOptions, onWrite }: Props): ReactElement {
  const { m } = useServices();
  const { outcome, request } = result;
  const { working, prices } = outcome.offers;
  return (
    <div>
      {outcome.traffic && (
        <Fold title={m.pane.flows} startsOpen={!working}>
          <FlowView traffic={outcome.traffic} maximize={request.settings.maximize ?? false} />
        </Fold>
      )}
      {working && (
        <Fold title={m.pane.working}>
          <Working
            request={request}
            improvement={options.improvement}
            onImprovement={(improvement) => onOptions({ improvement })}
            onWrite={onWrite}
          />
        </Fold>
      )}
      {prices && (
        <Fold title={m.prices.title}>
          <Prices result={result} onWrite={onWrite} />
        </Fold>
      )}
      {working && (
        <Fold title={m.pane.compare}>
          <Comparison request={request} />
        </Fold>
      )}
      {outcome.traffic && !result.model && (
        <Fold title={m.pane.scenarios}>
          <Scenarios result={result} traffic={outcome.traffic} control={control} />
        </Fold>
      )}
    </div>
  );
}
