// A chart takes its series from a range as Excel does, and records what it would show.
import { isBoolean, isColor, oneOf, settable } from "./settable.js";
import { ExcelError } from "./sheet.js";

export function addChart(sheet, type, { box }, seriesBy) {
  if (!["BarClustered", "ColumnClustered", "LineMarkers"].includes(type) || seriesBy !== "Columns")
    throw new ExcelError("InvalidArgument");
  const [headings, ...rows] = sheet.grid(box);
  // Only text makes a first column the categories. Numbers there are one more series.
  const hasNames = box.columns > 1 && rows.some(([first]) => typeof first === "string" && first !== "");
  const series = headings
    .map((name, k) => ({
      name,
      values: rows.map((row) => row[k]),
      categories: rows.map(([first], i) => (hasNames ? first : i + 1)),
    }))
    .slice(hasNames ? 1 : 0);
  sheet.charts.push({ id: `chart ${sheet.settings.length}`, type, series });

  const record = (path, value) => void sheet.settings.push({ box, path: `Chart.${path}`, value });
  function seriesAt(k) {
    if (!series[k]) throw new ExcelError("InvalidArgument");
    const SetXAxisValues = (range) => void (series[k].categories = sheet.grid(range.box).flat());
    return settable(sheet, box, "Chart.Series.", {
      ...(type === "LineMarkers"
        ? { Format: { Line: { Color: isColor } }, MarkerBackgroundColor: isColor, MarkerForegroundColor: isColor }
        : { Format: { Fill: { methods: { SetSolidColor: (color) => record("Series.Color", color) } } } }),
      methods: { SetXAxisValues },
    });
  }
  return settable(sheet, box, "Chart.", {
    Title: { Text: (text) => typeof text === "string" },
    Legend: { Visible: isBoolean, Position: oneOf("Top", "Bottom", "Left", "Right") },
    Axes: { CategoryAxis: { ReversePlotOrder: isBoolean } },
    Series: { methods: { GetItemAt: seriesAt } },
    methods: { SetPosition: (from, to) => record("Position", [from.box, to.box]) },
  });
}
