// The map's symbols. The legend draws them with the same functions.
import type { Colors } from "./colors.ts";
import type { Point } from "./projection.ts";

export interface Pen {
  readonly context: CanvasRenderingContext2D;
  readonly colors: Colors;
}

export const FONT = '"Segoe UI", system-ui, sans-serif';

/** Clears a canvas and gives it its size, with `density` dots for each pixel that is drawn. */
export function penFor(canvas: HTMLCanvasElement, width: number, height: number, density: number, colors: Colors): Pen {
  const [across, down] = [Math.round(width * density), Math.round(height * density)];
  if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.setTransform(density, 0, 0, density, 0, 0);
  context.clearRect(0, 0, width, height);
  context.lineCap = context.lineJoin = "round";
  context.textBaseline = "middle";
  return { context, colors };
}

function stroke({ context }: Pen, color: string, width: number): void {
  context.strokeStyle = color;
  context.lineWidth = width;
  context.stroke();
}

function fill({ context }: Pen, color: string): void {
  context.fillStyle = color;
  context.fill();
}

export function drawLine(pen: Pen, from: Point, to: Point, width: number, color: string): void {
  pen.context.beginPath();
  pen.context.moveTo(...from);
  pen.context.lineTo(...to);
  stroke(pen, color, width);
}

export function drawOpenSite(pen: Pen, x: number, y: number, radius: number, color: string): void {
  pen.context.beginPath();
  pen.context.rect(x - radius, y - radius, 2 * radius, 2 * radius);
  stroke(pen, pen.colors.land, 4);
  fill(pen, color);
  stroke(pen, pen.colors.text, 1.5);
}

export function drawClosedSite(pen: Pen, x: number, y: number, radius: number): void {
  const [half, { land, quiet }] = [0.85 * radius, pen.colors];
  pen.context.beginPath();
  pen.context.rect(x - half, y - half, 2 * half, 2 * half);
  fill(pen, land);
  stroke(pen, quiet, 1.25);
  for (const side of [-half, half]) drawLine(pen, [x - half, y - side], [x + half, y + side], 1, quiet);
}

export function drawCustomer(pen: Pen, x: number, y: number, radius: number, color: string): void {
  // At this size a square looks the same, and is drawn several times as fast.
  if (radius < 1.5) {
    pen.context.fillStyle = color;
    return pen.context.fillRect(x - 0.9 * radius, y - 0.9 * radius, 1.8 * radius, 1.8 * radius);
  }
  pen.context.beginPath();
  pen.context.arc(x, y, radius, 0, 2 * Math.PI);
  if (radius > 3) stroke(pen, pen.colors.land, 2);
  fill(pen, color);
}

export function drawRing(pen: Pen, x: number, y: number, radius: number, color: string): void {
  pen.context.beginPath();
  pen.context.arc(x, y, radius, 0, 2 * Math.PI);
  stroke(pen, color, Math.min(2, radius / 2.5));
}

/** With a halo, so that it can be read on anything. */
export function drawText({ context, colors }: Pen, text: string, x: number, y: number, color: string): void {
  Object.assign(context, { strokeStyle: colors.land, lineWidth: 3, fillStyle: color });
  context.strokeText(text, x, y);
  context.fillText(text, x, y);
}
