import { Button, Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { fullAddress } from "../cells/area.ts";
import { Clauses } from "./Clauses.tsx";
import { Minimap } from "./Minimap.tsx";
import { Notice } from "./Notice.tsx";
import { useServices } from "./services.ts";
import type { Preview } from "./use-preview.ts";

interface Props {
  readonly preview?: Preview;
  readonly onCheck: () => void;
  /** Present while corrected ranges are in force. */
  readonly onForget?: () => void;
}

/** What was understood of the selection. */
export function TableCard({ preview, onCheck, onForget }: Props): ReactElement {
  const { m } = useServices();
  const { reading, unread, complaint, area } = preview ?? {};
  const shown = reading?.whole[0] ?? (complaint?.noTable ? undefined : (area ?? preview?.setup.selection));
  return (
    <section aria-label={m.pane.selection} className="stack">
      {shown && <h2 className="address">{fullAddress(shown)}</h2>}
      {!shown && <p>{m.pane.hint}</p>}
      {reading && (
        <>
          <p aria-live="polite">
            <Clauses text={reading.summary} />
          </p>
          <Minimap reading={reading} />
          {reading.remarks.map((remark, k) => (
            <Notice key={k} remark={remark} />
          ))}
        </>
      )}
      {unread && (
        <>
          <p>{m.pane.large(unread)}</p>
          <Button size="small" className="start" onClick={onCheck}>
            {m.pane.check}
          </Button>
        </>
      )}
      {onForget && (
        <p className="quiet">
          {m.pane.remembered}{" "}
          <Link inline onClick={onForget}>
            {m.pane.forget}
          </Link>
        </p>
      )}
    </section>
  );
}
