import type { ReactElement } from "react";
import type { Slide } from "../../report/slides.ts";
import { useServices } from "../services.ts";

interface Props {
  readonly label: string;
  /** The first row and the first column are names. */
  readonly grid: NonNullable<Slide["grid"]>;
  readonly marks?: Slide["marks"];
}

export function DataTable({ label, grid: [header, ...rows], marks = [] }: Props): ReactElement {
  const { number } = useServices().m.format;
  const lookAt = (row: number, column: number): string | undefined =>
    marks.findLast((mark) => mark.row === row && mark.column === column)?.look;
  return (
    // A table that scrolls sideways must be within the keyboard's reach.
    <div className="scroller" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {header.map((name, j) =>
              name === null ? (
                <td key={j} />
              ) : (
                <th key={j} scope="col">
                  {name}
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells], i) => (
            <tr key={i}>
              <th scope="row">{name}</th>
              {cells.map((cell, j) => (
                <td key={j} className={lookAt(i + 1, j + 1)}>
                  {typeof cell === "number" ? number(cell) : cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
