import { useCallback, type ReactElement } from "react";
import { priceMessagesFor } from "../../messages/prices.ts";
import type { SheetContent } from "../../report/content.ts";
import { Action } from "../controls.tsx";
import type { Result } from "../run-plan.ts";
import { useServices } from "../services.ts";
import { DataTable } from "./DataTable.tsx";
import { Job } from "./Job.tsx";

const MOST_ROWS = 10;

export function Prices({
  result: { request, outcome },
  onWrite,
}: {
  result: Result;
  onWrite: (content: SheetContent) => void;
}): ReactElement {
  const { planner, m } = useServices();
  const { formats } = outcome;
  const run = useCallback(
    (signal: AbortSignal) => planner.run(signal, "prices", request, formats),
    [planner, request, formats],
  );
  return (
    <Job run={run}>
      {({ sections, uniqueness, sheet, otherSheet }) => (
        <>
          {outcome.offers.working && request.settings.method !== "optimal" && (
            <p className="quiet">{priceMessagesFor(m).atOptimum}</p>
          )}
          {uniqueness && <p>{uniqueness}</p>}
          {otherSheet && <Action onClick={() => onWrite(otherSheet)}>{m.pane.writeOther}</Action>}
          {sections.map(({ title, notes, header, rows }) => (
            <div key={title} className="stack">
              <h3>{title}</h3>
              {notes.length > 0 && <p className="quiet">{notes.join(" ")}</p>}
              <DataTable label={title} grid={[header, ...rows.slice(0, MOST_ROWS)]} />
              {rows.length > MOST_ROWS && <p className="quiet">{m.pane.moreRows(rows.length - MOST_ROWS)}</p>}
            </div>
          ))}
          <Action onClick={() => onWrite(sheet)}>{m.pane.writePrices}</Action>
        </>
      )}
    </Job>
  );
}
