import { Button, ProgressBar } from "@fluentui/react-components";
import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { cellAt } from "../cells/area.ts";
import { placeMessagesFor } from "../messages/places.ts";
import { Notice } from "./Notice.tsx";
import { runLookUp, type LookedUp } from "./run-look-up.ts";
import { useServices } from "./services.ts";
import type { SetupControl } from "./use-setup.ts";
import { useWork } from "./use-work.ts";

/** Looks up the selected towns as soon as it appears, and tells how that went. */
export function LookUp({ control, onClose }: { control: SetupControl; onClose: () => void }): ReactElement {
  const services = useServices();
  const { m } = services;
  const t = useMemo(() => placeMessagesFor(m), [m]);
  const work = useWork();
  const [result, setResult] = useState<LookedUp>();
  const box = useRef<HTMLDivElement>(null);

  useEffect(() => {
    work.run(async (begin) => {
      // The pane stays with the user's table, although the selection moves to the new sheet.
      control.pick(true);
      try {
        const done = await runLookUp(services, t, begin);
        await control.show(cellAt(done.sheet, 0, 0));
        // A range would mean just its own cells, and so leave out the new sheet.
        control.lookAround(done.first);
        setResult(done);
      } finally {
        control.pick(false);
      }
    });
    return work.cancel;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- once for each click
  }, []);
  const isWorking = Boolean(work.progress);
  useEffect(() => void box.current?.scrollIntoView({ block: "nearest" }), [isWorking]);

  return (
    <div className="stack look-up" ref={box}>
      {isWorking && <ProgressBar value={work.progress?.share} aria-label={t.working} />}
      <div role="status">
        {isWorking && <p className="quiet">{work.progress?.phase === "writing" ? m.pane.writing : t.working}</p>}
        {work.complaint && <Notice remark={work.complaint} isError={!work.complaint.noTable} />}
        {result && (
          <div className={result.toCheck > 0 ? "notice warning" : "notice"}>
            <p>
              {t.written(result.found, result.places, result.sheet)} {result.toCheck > 0 && t.toCheck(result.toCheck)}
            </p>
            <p className="small">
              {t.readFrom(result.towns, result.regions)} {t.credit}.
            </p>
          </div>
        )}
      </div>
      <Button size="small" className="start" onClick={isWorking ? work.cancel : onClose}>
        {isWorking ? m.pane.cancel : t.close}
      </Button>
    </div>
  );
}
