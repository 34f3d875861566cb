// The map as a picture for the plan's sheet. A sheet is white in any theme.
import type { Picture } from "../../report/content.ts";
import { COLORS } from "./colors.ts";
import { summaryOf, unplacedNote } from "./describe.ts";
import { frameOf, inScene, wholeView, widestLine, type View } from "./frame.ts";
import { legendOf, SYMBOL } from "./legend-entries.ts";
import { paintFrame, type Subject } from "./paint.ts";
import { FONT, penFor } from "./pen.ts";

/** In pixels, of which a point has 4/3. */
const [WIDTH, MAP_HEIGHT, LINE_HEIGHT, PADDING] = [680, 520, 22, 10];
/** Twice as many dots print sharply. Should the file be too large for one request to Excel, one dot must do. */
const DENSITIES = [2, 1];
const MOST_CHARACTERS = 3_000_000;

/** The same middle, and at least as much around it. */
function resized(view: View): View {
  const k = view.k * Math.min(WIDTH / view.width, MAP_HEIGHT / view.height);
  const [x, y] = inScene([view.width / 2, view.height / 2], view);
  return { k, x: WIDTH / 2 - k * x, y: MAP_HEIGHT / 2 - k * y, width: WIDTH, height: MAP_HEIGHT };
}

/** Of the whole scene, unless a view is given. */
export function pictureOf(subject: Subject, view?: View): Picture {
  const { scene, t } = subject;
  const frame = frameOf(scene, view ? resized(view) : wholeView(scene, WIDTH, MAP_HEIGHT));
  const notes = [frame.isThinned && t.largestFlows(frame.lines.length), unplacedNote(scene, t)].flatMap(
    (note) => note || [],
  );
  const height = MAP_HEIGHT + LINE_HEIGHT * (1 + notes.length) + PADDING;

  function paint(density: number): string {
    const canvas = document.createElement("canvas");
    const pen = penFor(canvas, WIDTH, height, density, COLORS.light);
    const { context, colors } = pen;
    paintFrame(pen, subject, frame);
    Object.assign(context, { fillStyle: "#ffffff", strokeStyle: colors.border, lineWidth: 1, font: `11px ${FONT}` });
    context.fillRect(0, MAP_HEIGHT, WIDTH, height - MAP_HEIGHT);
    for (const bottom of [MAP_HEIGHT, height - 1]) context.strokeRect(0.5, 0.5, WIDTH - 1, bottom);
    function write(text: string, x: number, y: number): void {
      context.fillStyle = colors.text;
      context.fillText(text, x, y, WIDTH - PADDING - x);
    }
    let x = PADDING;
    const y = MAP_HEIGHT + (PADDING + LINE_HEIGHT) / 2;
    for (const { text, draw } of legendOf(scene, widestLine(scene, frame.view), t)) {
      draw(pen, x + SYMBOL / 2, y);
      write(text, x + SYMBOL + 4, y);
      x += SYMBOL + 4 + context.measureText(text).width + PADDING;
    }
    notes.forEach((note, k) => write(note, PADDING, y + LINE_HEIGHT * (k + 1)));
    return canvas.toDataURL("image/png").split(",")[1];
  }
  let png = "";
  for (const density of DENSITIES) if ((png = paint(density)).length <= MOST_CHARACTERS) break;
  return { png, description: `${t.map}: ${summaryOf(scene, t)}`, width: 0.75 * WIDTH, height: 0.75 * height };
}
