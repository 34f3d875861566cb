import type { ReactElement, ReactNode } from "react";
import { fullAddress } from "../cells/area.ts";
import type { Account } from "../cells/user-error.ts";
import { Clauses } from "./Clauses.tsx";
import { Action, ActionLink } from "./controls.tsx";
import { FieldList } from "./FieldList.tsx";
import { Notice } from "./Notice.tsx";
import { useServices } from "./services.ts";
import type { Preview } from "./use-preview.ts";

interface Props {
  readonly preview?: Preview;
  /** Also where the reading ended in a question or a fault. */
  readonly account?: Account;
  /** That question or fault. */
  readonly notice: ReactNode;
  /** Another way to solve the sheet. */
  readonly offer: ReactNode;
  readonly addRange: ReactNode;
  readonly onCheck: () => void;
  /** Present while the user's choices are in force. */
  readonly onForget?: () => void;
}

/** What was understood of the selection. */
export function TableCard({ preview, account, notice, offer, addRange, onCheck, onForget }: Props): ReactElement {
  const { m } = useServices();
  const { overview, unread, complaint, area } = preview ?? {};
  const shown = overview?.whole[0] ?? (complaint?.noTable ? undefined : (area ?? preview?.setup.selection));
  return (
    <section aria-label={m.pane.selection} className="stack">
      {shown && <h2 className="address">{fullAddress(shown)}</h2>}
      {!shown && <p>{m.pane.hint}</p>}
      {overview && (
        <p aria-live="polite">
          <Clauses text={overview.summary} />
        </p>
      )}
      <div role="status">{notice}</div>
      {offer}
      {account && <FieldList account={account} />}
      {addRange}
      {overview?.remarks.map((remark, k) => (
        <Notice key={k} remark={remark} />
      ))}
      {unread && (
        <>
          <p>{m.pane.large(unread)}</p>
          <Action size="small" className="start" onClick={onCheck}>
            {m.pane.check}
          </Action>
        </>
      )}
      {onForget && (
        <p className="quiet">
          {m.pane.remembered} <ActionLink onClick={onForget}>{m.pane.forget}</ActionLink>
        </p>
      )}
    </section>
  );
}
