import { useMemo, useState, type ReactElement, type ReactNode } from "react";
import type { MapMessages } from "../../messages/map.ts";
import { Fold } from "../Fold.tsx";
import { summaryOf, unplacedNote } from "./describe.ts";
import { widestLine, type Frame, type View } from "./frame.ts";
import { Legend } from "./Legend.tsx";
import { MapCanvas, type Picked } from "./MapCanvas.tsx";
import { MapTable } from "./MapTable.tsx";
import type { Scene } from "./scene.ts";
import { useLook } from "./use-look.ts";

interface Props {
  readonly scene: Scene;
  readonly site: string;
  readonly t: MapMessages;
  /** With a title, it fills its window and has the table at its side. */
  readonly title?: string;
  readonly actions?: (view: View | undefined) => ReactNode;
}

/** The map with its legend, its notes and its table. It needs no workbook. */
export function MapBoard({ scene, site, t, title, actions }: Props): ReactElement {
  const look = useLook(scene, site, t);
  const [frame, setFrame] = useState<Frame>();
  const [picked, setPicked] = useState<Picked>();
  const [summary, unplaced] = useMemo(() => [summaryOf(scene, t), unplacedNote(scene, t)], [scene, t]);
  const notes = [unplaced, look.lacksOutlines && t.noOutlines, frame?.isThinned && t.largestFlows(frame.lines.length)];
  const map = (
    <>
      <MapCanvas {...{ look, frame, picked }} sharesWheel={!title} onFrame={setFrame} onPick={setPicked} />
      <Legend look={look} widest={frame ? widestLine(scene, frame.view) : 0} />
      <p className="quiet map-notes">{notes.filter(Boolean).join(" ")}</p>
    </>
  );
  const table = <MapTable look={look} onPick={setPicked} />;
  return title ? (
    <div className="map-large">
      <div className="row map-title">
        <h1>{title}</h1>
        <p className="grow">{summary}</p>
        {actions?.(frame?.view)}
      </div>
      <div className="stack">{map}</div>
      <div className="stack map-side">{table}</div>
    </div>
  ) : (
    <section className="stack" aria-label={t.map}>
      {map}
      {actions?.(frame?.view)}
      <Fold title={t.table}>{table}</Fold>
    </section>
  );
}
