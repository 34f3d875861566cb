// The playground's wording, in English.
import type { Format } from "../format.ts";

export type PlaygroundMessages = ReturnType<typeof playgroundMessages>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the catalogue is its own type
export function playgroundMessages({ number: n }: Format) {
  return {
    title: "MatrixMin playground",
    open: "Open files",
    download: "Download as .xlsx",
    hint: "Nothing leaves this computer.",
    replace: "Open this file in place of the current workbook?",
    keptValues: (formulas: number) =>
      `Formulas that cannot be calculated here keep their stored values: ${n(formulas)}.`,
    modelReshaped: "Here a Solver model cannot follow moved cells or renamed sheets. Open the file again.",
  };
}
