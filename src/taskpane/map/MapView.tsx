import { Button } from "@fluentui/react-components";
import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import type { Complaint } from "../../cells/user-error.ts";
import { mapMessagesFor } from "../../messages/map.ts";
import type { SheetContent } from "../../report/content.ts";
import type { PlanMap } from "../../report/map.ts";
import { Action } from "../controls.tsx";
import { Notice } from "../Notice.tsx";
import { complaintOf, useServices } from "../services.ts";
import type { View } from "./frame.ts";
import { MapBoard } from "./MapBoard.tsx";
import { outlinesFor } from "./outlines.ts";
import { Overlay } from "./Overlay.tsx";
import { pictureOf } from "./picture.ts";
import { sceneOf } from "./scene.ts";

interface Props {
  readonly map: PlanMap;
  /** The plan's sheet, and what was written there. */
  readonly sheet: string;
  readonly content: SheetContent;
}

/** A new plan's map in the pane. It also puts its picture on the plan's sheet, which need not wait for that. */
export function MapView({ map, sheet, content }: Props): ReactElement {
  const { workbook, locale, site, openMap, isDark, m } = useServices();
  const t = useMemo(() => mapMessagesFor(locale), [locale]);
  const scene = useMemo(() => sceneOf(map), [map]);
  const [remark, setRemark] = useState<Complaint>();
  const [isOverlaid, setOverlaid] = useState(false);
  /** Ends with this plan, so that neither its dialog nor its picture outlives it. */
  const life = useRef(new AbortController());
  const title = `${t.map}: ${sheet}`;

  async function putOnSheet(view?: View): Promise<void> {
    const [{ globe }, { signal }] = [scene.projection, life.current];
    try {
      const picture = pictureOf({ scene, t, outlines: globe ? await outlinesFor(globe, site, t) : [] }, view);
      if (signal.aborted) return;
      await workbook.setPicture(sheet, picture, content);
      if (view) setRemark({ text: t.put });
    } catch (error) {
      setRemark({ text: t.notPut(complaintOf(error, m).text), warning: true });
    }
  }
  useEffect(() => {
    const ending = (life.current = new AbortController());
    void putOnSheet();
    return () => ending.abort();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- once for each plan
  }, [map]);

  async function openLarge(): Promise<void> {
    setRemark(undefined);
    try {
      setOverlaid(!(await openMap?.({ map, title, locale, isDark: isDark?.() }, life.current.signal)));
    } catch (error) {
      setRemark({ ...complaintOf(error, m), warning: true });
    }
  }

  return (
    <>
      <MapBoard
        {...{ scene, site, t }}
        actions={(view) => (
          <>
            <div className="row">
              <Button size="small" onClick={() => void openLarge()}>
                {t.openLarge}
              </Button>
              <Action size="small" onClick={() => void putOnSheet(view)}>
                {t.putOnSheet}
              </Action>
            </div>
            <div role="status">{remark && <Notice remark={remark} />}</div>
          </>
        )}
      />
      {isOverlaid && (
        <Overlay label={title} onClosed={() => setOverlaid(false)}>
          {(close) => (
            <MapBoard {...{ scene, site, t, title }} actions={() => <Button onClick={close}>{t.close}</Button>} />
          )}
        </Overlay>
      )}
    </>
  );
}
