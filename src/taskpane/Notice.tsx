import { createContext, Fragment, useContext, type ReactElement } from "react";
import type { Area } from "../cells/area.ts";
import type { Complaint, Decisions } from "../cells/user-error.ts";
import { Action } from "./controls.tsx";

export const NoticeActions = createContext<
  { show: (area: Area) => void; decide: (decisions: Decisions) => void } | undefined
>(undefined);

/** A message. If it is about cells, a click on it selects them. If it is a question, its answers are buttons. */
export function Notice({ remark, isError = false }: { remark: Complaint; isError?: boolean }): ReactElement {
  const actions = useContext(NoticeActions);
  const { text, area, warning, answers } = remark;
  return (
    <div className={`notice ${warning || (answers && isError) ? "warning" : isError ? "error" : ""}`}>
      {area ? (
        <button type="button" className="pointer" onClick={() => actions?.show(area)}>
          {text}
        </button>
      ) : (
        <p>{text}</p>
      )}
      {answers?.map(({ label, decisions, summary }) => (
        <Fragment key={label}>
          <Action size="small" aria-description={summary} onClick={() => actions?.decide(decisions)}>
            {label}
          </Action>
          {summary && <small aria-hidden>{summary}</small>}
        </Fragment>
      ))}
    </div>
  );
}
