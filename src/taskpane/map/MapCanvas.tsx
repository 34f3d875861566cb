import {
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
} from "react";
import { detailsOf, summaryOf, titleOf } from "./describe.ts";
import { onScreen, type Frame } from "./frame.ts";
import type { Point } from "./projection.ts";
import { isFlow, type Flow, type Place } from "./scene.ts";
import { Stage, type Look } from "./stage.ts";

const [ZOOM_STEP, PAN_STEP] = [1.6, 60];
/** Between a place and its details, in pixels. */
const CLEARANCE = 16;

export interface Picked {
  readonly item: Place | Flow;
  /** Where the pointer is. Absent if the keyboard or the table picked it. */
  readonly pointer?: Point;
}

interface Props {
  readonly look: Look;
  readonly frame?: Frame;
  readonly picked?: Picked;
  /** Within a page that scrolls, the wheel is the page's until the map is clicked. */
  readonly sharesWheel: boolean;
  readonly onFrame: (frame: Frame) => void;
  readonly onPick: (picked: Picked | undefined) => void;
}

function Details({
  look,
  frame: { view },
  picked: { item, pointer },
}: {
  look: Look;
  frame: Frame;
  picked: Picked;
}): ReactElement {
  const [x, y] = !isFlow(item) && item.at ? onScreen(item.at, view) : (pointer ?? [0, 0]);
  const [left, top] = [Math.max(0, Math.min(view.width, x)), Math.max(0, Math.min(view.height, y))];
  const side = top < view.height / 2 ? { top: top + CLEARANCE } : { bottom: view.height - top + CLEARANCE };
  return (
    // Shifted by the share of the width that lies to its left, it never leaves the map.
    <p className="map-details" style={{ left, ...side, translate: `${(-100 * left) / view.width}%` }}>
      <strong>{titleOf(item)}</strong> {detailsOf(item, look.scene, look.t)}
    </p>
  );
}

export function MapCanvas({ look, frame, picked, sharesWheel, onFrame, onPick }: Props): ReactElement {
  const { scene, t } = look;
  const element = useRef<HTMLDivElement>(null);
  const stage = useRef<Stage>();
  const [tellsWheel, setTellsWheel] = useState(false);
  // Once shown, the keys stay, or what lies beneath would jump away from a click.
  const [tellsKeys, setTellsKeys] = useState(!sharesWheel);
  const keysId = useId();
  const tour = useMemo(() => scene.places.filter(({ at }) => at), [scene]);
  const label = useMemo(() => `${t.map}: ${summaryOf(scene, t)}`, [scene, t]);

  useEffect(() => {
    const surface = element.current as HTMLElement;
    function takesWheel({ ctrlKey }: WheelEvent): boolean {
      const takes = !sharesWheel || ctrlKey || document.activeElement === surface;
      setTellsWheel(!takes);
      return takes;
    }
    const made = (stage.current = new Stage(surface, look, { takesWheel, onFrame, onMove: () => onPick(undefined) }));
    return () => made.remove();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new look keeps the view
  }, [scene]);
  useEffect(() => stage.current?.setLook(look), [look]);
  const [item, isPointedAt] = [picked?.item, Boolean(picked?.pointer)];
  useEffect(() => {
    if (item && !isPointedAt && !isFlow(item) && item.at) stage.current?.reveal(item.at);
    stage.current?.pick(item);
  }, [item, isPointedAt]);

  function point({ clientX, clientY, currentTarget }: PointerEvent): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    const pointer: Point = [clientX - left, clientY - top];
    const found = stage.current?.itemAt(pointer);
    if (found !== item) onPick(found && { item: found, pointer });
  }
  function step(by: number): void {
    const at = tour.indexOf(item as Place);
    onPick({ item: tour[at < 0 && by < 0 ? tour.length - 1 : (at + by + tour.length) % tour.length] });
  }
  function onKeyDown(event: KeyboardEvent): void {
    const zoomIn = (): void => stage.current?.zoomBy(ZOOM_STEP);
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => stage.current?.panBy(-PAN_STEP, 0),
      ArrowRight: () => stage.current?.panBy(PAN_STEP, 0),
      ArrowUp: () => stage.current?.panBy(0, -PAN_STEP),
      ArrowDown: () => stage.current?.panBy(0, PAN_STEP),
      "+": zoomIn,
      "=": zoomIn,
      "-": () => stage.current?.zoomBy(1 / ZOOM_STEP),
      0: () => stage.current?.showAll(),
      PageDown: () => step(1),
      PageUp: () => step(-1),
      Escape: item && (() => onPick(undefined)),
    };
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }
  function onFocus(): void {
    if (!element.current?.matches(":focus-visible") || isPointedAt) return;
    setTellsKeys(true);
    if (!item) step(1);
  }
  function onPointerLeave({ pointerType }: PointerEvent): void {
    setTellsWheel(false);
    // A finger leaves as soon as it has tapped.
    if (isPointedAt && pointerType !== "touch") onPick(undefined);
  }

  return (
    <>
      <div className="map-box" style={{ background: look.colors.water }}>
        <div
          ref={element}
          className="map-surface"
          role="application"
          tabIndex={0}
          aria-label={label}
          aria-describedby={keysId}
          onPointerDown={point}
          onPointerMove={(event) => event.buttons === 0 && point(event)}
          onBlur={() => onPick(undefined)}
          {...{ onKeyDown, onFocus, onPointerLeave }}
        />
        <div className="map-buttons">
          <button type="button" aria-label={t.zoomIn} title={t.zoomIn} onClick={() => stage.current?.zoomBy(ZOOM_STEP)}>
            <svg viewBox="0 0 12 12">
              <path d="M1 6h10M6 1v10" />
            </svg>
          </button>
          <button
            type="button"
            aria-label={t.zoomOut}
            title={t.zoomOut}
            onClick={() => stage.current?.zoomBy(1 / ZOOM_STEP)}
          >
            <svg viewBox="0 0 12 12">
              <path d="M1 6h10" />
            </svg>
          </button>
          <button type="button" aria-label={t.showAll} title={t.showAll} onClick={() => stage.current?.showAll()}>
            <svg viewBox="0 0 12 12">
              <path d="M1 4V1h3M8 1h3v3M11 8v3H8M4 11H1V8" />
            </svg>
          </button>
        </div>
        <div aria-live={isPointedAt ? "off" : "polite"}>
          {picked && frame && <Details {...{ look, frame, picked }} />}
        </div>
        {tellsWheel && <p className="map-hint">{t.wheel}</p>}
      </div>
      <p id={keysId} className={tellsKeys ? "quiet" : "hidden"}>
        {t.keys}
      </p>
    </>
  );
}
