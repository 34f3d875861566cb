import { Button, Field, Select } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import type { Request } from "../../planner/jobs.ts";
import type { SheetContent } from "../../report/content.ts";
import type { Improvement, Slide } from "../../report/slides.ts";
import { Action } from "../controls.tsx";
import { useServices } from "../services.ts";
import { DataTable } from "./DataTable.tsx";
import { Job } from "./Job.tsx";

function Stepper({ slides, at, onMove }: { slides: Slide[]; at: number; onMove: (at: number) => void }): ReactElement {
  const { pane } = useServices().m;
  const { title, lines, grid, marks } = slides[at];
  return (
    <>
      <div className="row">
        <Button size="small" disabledFocusable={at === 0} onClick={() => onMove(at - 1)}>
          {pane.back}
        </Button>
        <span className="grow centre quiet">{pane.position(at + 1, slides.length)}</span>
        <Button size="small" disabledFocusable={at === slides.length - 1} onClick={() => onMove(at + 1)}>
          {pane.next}
        </Button>
      </div>
      <div aria-live="polite" className="stack">
        <h3>{title}</h3>
        {lines.map((line, k) => (
          <p key={k}>{line}</p>
        ))}
      </div>
      {grid && <DataTable label={title} grid={grid} marks={marks} />}
    </>
  );
}

interface Props {
  readonly request: Request;
  readonly improvement: Improvement;
  readonly onImprovement: (improvement: Improvement) => void;
  readonly onWrite: (content: SheetContent) => void;
}

export function Working({ request, improvement, onImprovement, onWrite }: Props): ReactElement {
  const { planner, m } = useServices();
  const [at, setAt] = useState(0);
  const run = useCallback(
    (signal: AbortSignal) => planner.run(signal, "working", request, improvement),
    [planner, request, improvement],
  );
  return (
    <>
      {request.settings.method === "optimal" && (
        <Field label={m.pane.improvement}>
          <Select size="small" value={improvement} onChange={(_, { value }) => onImprovement(value as Improvement)}>
            <option value="modi">{m.pane.modi}</option>
            <option value="stepping-stone">{m.pane.steppingStone}</option>
          </Select>
        </Field>
      )}
      <Job run={run}>
        {({ slides, sheet }) => (
          <>
            <Stepper slides={slides} at={at} onMove={setAt} />
            <Action onClick={() => onWrite(sheet)}>{m.pane.showWorking}</Action>
          </>
        )}
      </Job>
    </>
  );
}
