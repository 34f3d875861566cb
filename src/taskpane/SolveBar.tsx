import { Button, ProgressBar, SplitButton } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { EXAMPLES, type Example } from "../report/examples.ts";
import { useServices } from "./services.ts";
import type { Work } from "./use-work.ts";

interface Props {
  readonly work: Work;
  readonly isAgain: boolean;
  readonly onSolve: () => void;
  readonly onExample: (example: Example) => void;
}

/** It sticks to the pane's lower edge, so that no message can push Solve out of sight. */
export function SolveBar({ work: { progress, cancel }, isAgain, onSolve, onExample }: Props): ReactElement {
  const { pane, examples } = useServices().m;
  const [isListOpen, setListOpen] = useState(false);
  function insert(example: Example): void {
    setListOpen(false);
    onExample(example);
  }
  return (
    <div className="solve-bar">
      <div className="row">
        <Button appearance="primary" className="grow" disabledFocusable={Boolean(progress)} onClick={onSolve}>
          {isAgain ? pane.solveAgain : pane.solve}
        </Button>
        {progress ? (
          <Button onClick={cancel}>{pane.cancel}</Button>
        ) : (
          <SplitButton
            menuButton={{
              "aria-label": pane.moreExamples,
              "aria-expanded": isListOpen,
              onClick: () => setListOpen(!isListOpen),
            }}
            primaryActionButton={{ onClick: () => insert("plain") }}
          >
            {pane.insertExample}
          </SplitButton>
        )}
      </div>
      {isListOpen && (
        <div className="row">
          {EXAMPLES.map((example) => (
            <Button key={example} size="small" className="grow" onClick={() => insert(example)}>
              {examples[example]}
            </Button>
          ))}
        </div>
      )}
      {progress && <ProgressBar value={progress.share} aria-label={pane[progress.phase]} />}
      <p role="status" className="quiet">
        {progress && pane[progress.phase]}
      </p>
    </div>
  );
}
