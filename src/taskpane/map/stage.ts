// The map on the screen: its two canvases, and zooming and panning them.
import { select, type Selection } from "d3-selection";
import { zoom, ZoomTransform, zoomTransform, type D3ZoomEvent } from "d3-zoom";
import type { Colors } from "./colors.ts";
import { frameOf, inScene, itemAt, onScreen, wholeView, type Frame, type View } from "./frame.ts";
import { paintFrame, paintPicked, type Subject } from "./paint.ts";
import { penFor } from "./pen.ts";
import type { Point } from "./projection.ts";
import type { Flow, Place } from "./scene.ts";

/** A frame with more marks and lines is only shifted while the view moves, and painted again once that rests. */
const PAINTED_LIVE = 600;
const REST_MS = 120;
/** Times the scale of the whole view. */
const [FARTHEST, NEAREST] = [1 / 16, 1000];
/** The corner that the zoom buttons take, in pixels. */
const BUTTONS = { width: 34, height: 86 };

export interface Look extends Subject {
  readonly colors: Colors;
}

export class Stage {
  private readonly behavior = zoom<HTMLElement, unknown>();
  private readonly selection: Selection<HTMLElement, unknown, null, undefined>;
  private readonly resizing = new ResizeObserver(() => this.resize());
  private readonly canvases = [0, 1].map(() => document.createElement("canvas"));
  private size = { width: 0, height: 0 };
  private frame?: Frame;
  private picked?: Place | Flow;
  /** Until the user moves the view, it shows all at any size. */
  private isWhole = true;
  private cancelPainting?: () => void;

  constructor(
    private readonly element: HTMLElement,
    private look: Look,
    private readonly listener: {
      takesWheel: (event: WheelEvent) => boolean;
      onMove: () => void;
      onFrame: (frame: Frame) => void;
    },
  ) {
    element.append(...this.canvases);
    this.behavior
      .duration(0)
      .filter((event: MouseEvent) => (event instanceof WheelEvent ? listener.takesWheel(event) : !event.button))
      // d3 takes Ctrl for a pinch and zooms ten times as fast, which is too much for a mouse's notch.
      .wheelDelta(({ deltaY, deltaMode, ctrlKey }: WheelEvent) =>
        Math.max(-0.5, Math.min(0.5, -deltaY * (deltaMode ? 0.1 : ctrlKey ? 0.02 : 0.004))),
      )
      .on("zoom", ({ sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => this.moved(Boolean(sourceEvent)));
    this.selection = select(element).call(this.behavior);
    this.resizing.observe(element);
  }

  get view(): View {
    const { k, x, y } = zoomTransform(this.element);
    return { k, x, y, ...this.size };
  }

  /** The scene stays the same. */
  setLook(look: Look): void {
    this.look = look;
    if (this.frame) this.paint();
  }

  showAll(): void {
    const { k, x, y } = wholeView(this.look.scene, this.size.width, this.size.height);
    this.behavior.transform(this.selection, new ZoomTransform(k, x, y));
    this.isWhole = true;
  }

  zoomBy(factor: number): void {
    const at = this.picked && "at" in this.picked ? this.picked.at : undefined;
    this.behavior.scaleBy(this.selection, factor, at && [...onScreen(at, this.view)]);
  }

  /** In pixels. */
  panBy(right: number, down: number): void {
    this.behavior.translateBy(this.selection, -right / this.view.k, -down / this.view.k);
  }

  /** Pans if the point is out of view. */
  reveal(at: Point): void {
    const [x, y] = onScreen(at, this.view);
    if (x < 0 || y < 0 || x > this.size.width || y > this.size.height) this.behavior.translateTo(this.selection, ...at);
  }

  itemAt(point: Point): Place | Flow | undefined {
    return this.frame && !this.cancelPainting ? itemAt(this.frame, point) : undefined;
  }

  pick(item: Place | Flow | undefined): void {
    this.picked = item;
    if (!this.frame) return;
    const { width, height } = this.frame.view;
    const pen = penFor(this.canvases[1], width, height, devicePixelRatio, this.look.colors);
    if (item) paintPicked(pen, this.look.scene, this.frame, item);
  }

  remove(): void {
    this.cancelPainting?.();
    this.resizing.disconnect();
    this.selection.on(".zoom", null);
    for (const canvas of this.canvases) canvas.remove();
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    // A view of the pane that is not shown has no size.
    if (width === 0 || height === 0) return;
    const middle = inScene([this.size.width / 2, this.size.height / 2], this.view);
    this.size = { width, height };
    const { k } = wholeView(this.look.scene, width, height);
    this.behavior.scaleExtent([k * FARTHEST, k * NEAREST]);
    if (this.isWhole) this.showAll();
    else this.behavior.translateTo(this.selection, ...middle);
    this.paint();
  }

  private moved(isByHand: boolean): void {
    this.isWhole = false;
    if (isByHand) this.listener.onMove();
    if (!this.frame) return;
    const [now, { view: then, marks, lines }] = [this.view, this.frame];
    const k = now.k / then.k;
    for (const { style } of this.canvases)
      style.transform = `translate(${now.x - k * then.x}px, ${now.y - k * then.y}px) scale(${k})`;
    this.cancelPainting?.();
    if (marks.length + lines.length <= PAINTED_LIVE) {
      const request = requestAnimationFrame(() => this.paint());
      this.cancelPainting = () => cancelAnimationFrame(request);
    } else {
      const timer = setTimeout(() => this.paint(), REST_MS);
      this.cancelPainting = () => clearTimeout(timer);
    }
  }

  private paint(): void {
    this.cancelPainting?.();
    this.cancelPainting = undefined;
    const { width, height } = this.size;
    this.frame = frameOf(this.look.scene, this.view);
    const buttons = { left: width - BUTTONS.width, top: 0, right: width, bottom: BUTTONS.height };
    const pen = penFor(this.canvases[0], width, height, devicePixelRatio, this.look.colors);
    paintFrame(pen, this.look, this.frame, [buttons]);
    this.pick(this.picked);
    for (const { style } of this.canvases) style.transform = "";
    this.listener.onFrame(this.frame);
  }
}
