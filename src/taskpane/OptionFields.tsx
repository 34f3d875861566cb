// The options, each only where it means something for the problem at hand.
import { Checkbox } from "@fluentui/react-components";
import { useContext, type ReactElement } from "react";
import type { Overview } from "../planner/jobs.ts";
import { Busy } from "./controls.tsx";
import { Fold } from "./Fold.tsx";
import { onDemand } from "./on-demand.tsx";
import { useServices } from "./services.ts";
import type { Options } from "./stored.ts";

const StartMethodField = onDemand(async () => (await import("./option-inputs.tsx")).StartMethodField);
const TimeLimitField = onDemand(async () => (await import("./option-inputs.tsx")).TimeLimitField);

export function Tick({
  label,
  isOn,
  onChange,
}: {
  label: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}): ReactElement {
  return (
    <Checkbox
      className="flush"
      label={label}
      checked={isOn}
      disabled={useContext(Busy)}
      onChange={() => onChange(!isOn)}
    />
  );
}

interface Props {
  /** Absent while nothing is known about the problem. */
  readonly traits?: Overview["traits"];
  readonly options: Options;
  readonly hubs: boolean;
  readonly singleSource: boolean;
  readonly onOptions: (change: Partial<Options>) => void;
  readonly onHubs: (hubs: boolean) => void;
  readonly onSingleSource: (singleSource: boolean) => void;
}

export function OptionFields({
  traits,
  options,
  hubs,
  singleSource,
  onOptions,
  onHubs,
  onSingleSource,
}: Props): ReactElement {
  const { m } = useServices();
  const { pane } = m;
  const hasStart = !singleSource && (traits?.isTable ?? true);
  const inForce = [
    options.maximize && pane.maximize,
    singleSource && pane.singleSource,
    hasStart && options.start !== "matrix-minimum" && m.methods[options.start],
  ].filter(Boolean);
  return (
    <div>
      {inForce.length > 0 && <p className="quiet">{inForce.join(" · ")}</p>}
      {hasStart && <Tick label={pane.improve} isOn={options.improve} onChange={(improve) => onOptions({ improve })} />}
      <Fold title={pane.options}>
        {hasStart && <StartMethodField value={options.start} onChange={(start) => onOptions({ start })} />}
        <Tick label={pane.maximize} isOn={options.maximize} onChange={(maximize) => onOptions({ maximize })} />
        {(hubs || (traits?.couldHaveHubs ?? true)) && <Tick label={pane.hubs} isOn={hubs} onChange={onHubs} />}
        <Tick label={pane.singleSource} isOn={singleSource} onChange={onSingleSource} />
        {(singleSource || (traits?.hasDecisions ?? true)) && (
          <TimeLimitField value={options.timeLimit} onChange={(timeLimit) => onOptions({ timeLimit })} />
        )}
      </Fold>
    </div>
  );
}
