// The formats, the chart and the page set-up of a new sheet.
import { box, type Box } from "../cells/area.ts";
import {
  LOOKS,
  POINTS_PER_CHARACTER,
  type Appearance,
  type Chart,
  type SheetContent,
  type Style,
} from "../report/content.ts";
import { rangeAt } from "./ranges.ts";

/** A wider sheet would print too small to read on one page. */
const FITS_ONE_PAGE = 24;
const CHART_TYPES = { bar: "BarClustered", columns: "ColumnClustered", line: "LineMarkers" } as const;
const SERIES_COLORS = ["#2E8B6B", "#E69F00", "#0072B2", "#CC79A7", "#595959", "#56B4E9", "#D55E00", "#7B5EA7"];

export type SheetStep = (sheet: Excel.Worksheet) => void;

const onRange =
  (where: Box, change: (range: Excel.Range) => unknown): SheetStep =>
  (sheet) => {
    const range = rangeAt(sheet, where);
    change(range);
    range.untrack();
  };

function applyLook({ format }: Excel.Range, { bold, size, color, fill, align, isIndented, rule }: Appearance): void {
  if (bold) format.font.bold = true;
  if (size) format.font.size = size;
  if (color) format.font.color = color;
  if (fill) format.fill.color = fill;
  if (align) format.horizontalAlignment = align === "left" ? "Left" : "Right";
  if (isIndented) format.indentLevel = 1;
  if (rule) format.borders.getItem(rule === "top" ? "EdgeTop" : "EdgeBottom").style = "Continuous";
}

/** The format and the look are two steps, so that one can fail without the other. */
export function applyStyle({ box: where, look, format }: Style): SheetStep[] {
  return [
    ...(format ? [onRange(where, (range) => (range.numberFormat = [[format]]))] : []),
    ...(look ? [onRange(where, (range) => applyLook(range, LOOKS[look]))] : []),
  ];
}

/** Neighbours of one width are set together. */
export function applyWidths(widths: readonly number[]): SheetStep[] {
  const starts = [...widths.keys()].filter((column) => widths[column] !== widths[column - 1]);
  return starts.map((start, k) =>
    onRange(
      box(0, start, 1, (starts[k + 1] ?? widths.length) - start),
      ({ format }) => (format.columnWidth = widths[start] * POINTS_PER_CHARACTER),
    ),
  );
}

export const freeze =
  ({ rows, columns }: NonNullable<SheetContent["frozen"]>): SheetStep =>
  (sheet) =>
    rows > 0
      ? sheet.freezePanes.freezeAt(rangeAt(sheet, box(0, 0, rows, columns)))
      : sheet.freezePanes.freezeColumns(columns);

/** One rule, so that the highlight follows quantities that are changed by hand. */
export function applyHighlight(sheet: Excel.Worksheet, highlight: Box): void {
  const range = rangeAt(sheet, highlight);
  const { cellValue } = range.conditionalFormats.add("CellValue");
  cellValue.format.fill.color = LOOKS.used.fill ?? "";
  cellValue.format.font.bold = true;
  cellValue.rule = { formula1: "=0", operator: "GreaterThan" };
  range.untrack();
}

export function addChart(sheet: Excel.Worksheet, { title, kind = "bar", data, place }: Chart): void {
  // Excel would draw categories that are numbers as a series, so it gets the figures alone and the categories apart.
  const figures = box(data.top, data.left + 1, data.rows, data.columns - 1);
  const chart = sheet.charts.add(CHART_TYPES[kind], rangeAt(sheet, figures), "Columns");
  for (let k = 0; k < figures.columns; k++) {
    const [series, color] = [chart.series.getItemAt(k), SERIES_COLORS[k % SERIES_COLORS.length]];
    series.setXAxisValues(rangeAt(sheet, box(data.top + 1, data.left, data.rows - 1)));
    if (kind === "line") series.format.line.color = series.markerBackgroundColor = series.markerForegroundColor = color;
    else series.format.fill.setSolidColor(color);
  }
  chart.title.text = title;
  chart.legend.visible = figures.columns > 1;
  if (figures.columns > 1) chart.legend.position = "Bottom";
  if (kind === "bar") chart.axes.categoryAxis.reversePlotOrder = true;
  chart.setPosition(
    rangeAt(sheet, box(place.top, place.left)),
    rangeAt(sheet, box(place.top + place.rows - 1, place.left + place.columns - 1)),
  );
}

export function setUpPage(sheet: Excel.Worksheet, { widths }: SheetContent): void {
  sheet.pageLayout.orientation = "Landscape";
  if (widths.length <= FITS_ONE_PAGE) sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
}
