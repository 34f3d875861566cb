// The pane's three views. Fluent's own tabs would bring its whole focus manager into the first load.
import { useState, type KeyboardEvent, type ReactElement, type ReactNode } from "react";
import { useServices } from "./services.ts";

const VIEWS = ["input", "plan", "explore"] as const;
export type View = (typeof VIEWS)[number];

interface Props {
  readonly current: View;
  readonly onView: (view: View) => void;
  /** A view without content cannot be chosen. */
  readonly content: Readonly<Record<View, ReactNode>>;
}

export function Views({ current, onView, content }: Props): ReactElement {
  const { m } = useServices();
  // A view is built when it is first shown, and then keeps its state.
  const [built, setBuilt] = useState<readonly View[]>([]);
  if (!built.includes(current)) setBuilt([...built, current]);

  function onKeyDown(event: KeyboardEvent): void {
    const open = VIEWS.filter((view) => content[view]);
    const at = open.indexOf(current);
    const place = { ArrowLeft: at - 1, ArrowRight: (at + 1) % open.length, Home: 0, End: -1 }[event.key];
    const next = place === undefined ? undefined : open.at(place);
    if (!next) return;
    event.preventDefault();
    onView(next);
    document.getElementById(`${next}-tab`)?.focus();
  }
  return (
    <>
      <div role="tablist" aria-label="MatrixMin" onKeyDown={onKeyDown}>
        {VIEWS.map((view) => (
          <button
            key={view}
            type="button"
            role="tab"
            id={`${view}-tab`}
            aria-controls={`${view}-view`}
            aria-selected={view === current}
            tabIndex={view === current ? 0 : -1}
            disabled={!content[view]}
            onClick={() => onView(view)}
          >
            {m.pane.views[view]}
          </button>
        ))}
      </div>
      {VIEWS.map((view) => (
        <div
          key={view}
          role="tabpanel"
          id={`${view}-view`}
          aria-labelledby={`${view}-tab`}
          tabIndex={0}
          hidden={view !== current}
        >
          {built.includes(view) && content[view]}
        </div>
      ))}
    </>
  );
}
