import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ScenarioMessages } from "../../messages/scenarios.ts";
import type { Comparison } from "../../scenarios/sheets.ts";
import { useServices } from "../services.ts";

interface Props {
  readonly comparison: Comparison;
  readonly words: ScenarioMessages;
  readonly isBusy: boolean;
  readonly onPlan: (index: number) => void;
}

/** Each scenario's total beside the base's, and the way to its plan. */
export function Results({ comparison: { base, others }, words, isBusy, onPlan }: Props): ReactElement {
  const { number, percent } = useServices().m.format;
  const isLarge = Math.abs(base.total ?? 0) >= 1000;
  return (
    <ul className="results" aria-label={words.sheets.table}>
      {[base, ...others].map(({ name, index, total, costs, short, note }) => {
        // Delivering less costs less, and that is no saving.
        const isAlike = short === base.short || costs?.penalties !== undefined;
        const change =
          index === undefined || total === undefined || !base.total || !isAlike
            ? undefined
            : (total - base.total) / Math.abs(base.total);
        const remarks = [short ? words.short(short) : [], note ?? []].flat();
        return (
          <li key={index ?? -1}>
            <span className="name">{name}</span>
            <span className="quiet">{change !== undefined && `${change > 0 ? "+" : ""}${percent(change)}`}</span>
            <strong>
              {total === undefined ? words.noPlan : number(isLarge ? Math.round(total) : Number(total.toPrecision(5)))}
            </strong>
            {index !== undefined && total !== undefined ? (
              <Button
                size="small"
                appearance="subtle"
                disabledFocusable={isBusy}
                aria-label={words.showPlan(name)}
                onClick={() => onPlan(index)}
              >
                {words.plan}
              </Button>
            ) : (
              <span />
            )}
            {remarks.length > 0 && <span className="remark small">{remarks.join(". ")}</span>}
          </li>
        );
      })}
    </ul>
  );
}
