import { Button, MenuButton, ProgressBar } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Example } from "../report/examples.ts";
import { Action, Dropdown } from "./controls.tsx";
import { useServices } from "./services.ts";
import type { Work } from "./use-work.ts";

interface Props {
  readonly work: Work;
  readonly isAgain: boolean;
  /** What stands above the buttons. */
  readonly children?: ReactNode;
  readonly onSolve: () => void;
  readonly onExample: (example: Example) => void;
}

/** It stands at the pane's lower edge in every view, so that nothing can push Solve out of sight. */
export function SolveBar({ work: { progress, cancel }, isAgain, children, onSolve, onExample }: Props): ReactElement {
  const { pane, examples } = useServices().m;
  return (
    <div className="solve-bar">
      {progress && <ProgressBar value={progress.share} aria-label={pane[progress.phase]} />}
      <p role="status" className="quiet">
        {progress && (progress.interim?.text ?? pane[progress.phase])}
      </p>
      {!progress && children}
      <div className="row">
        {progress?.interim ? (
          <Button appearance="primary" className="grow" onClick={progress.interim.stop}>
            {pane.stop}
          </Button>
        ) : (
          <Action appearance="primary" className="grow" onClick={onSolve}>
            {isAgain ? pane.solveAgain : pane.solve}
          </Action>
        )}
        {progress ? (
          <Button onClick={cancel}>{pane.cancel}</Button>
        ) : (
          <Dropdown
            items={Object.entries(examples.names).map(([example, label]) => ({
              label,
              onPick: () => onExample(example as Example),
            }))}
          >
            {(opener) => <MenuButton {...opener}>{pane.examples}</MenuButton>}
          </Dropdown>
        )}
      </div>
    </div>
  );
}
