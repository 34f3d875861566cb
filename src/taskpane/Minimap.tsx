import type { ReactElement } from "react";
import { a1, fullAddress, type Area } from "../cells/area.ts";
import type { Reading } from "../planner/jobs.ts";
import { PARTS } from "../table/table.ts";
import { useServices } from "./services.ts";

const [WIDTH, HEIGHT] = [96, 64];

/** Places each edge on an axis. A long run of lines is drawn shorter, so that a margin shows beside 1,000 costs. */
function scale(edges: number[], length: number): (edge: number) => number {
  const sorted = [...new Set(edges)].sort((a, b) => a - b);
  let reach = 0;
  const offsets = sorted.map((edge, k) => (reach += k === 0 ? 0 : Math.min(edge - sorted[k - 1], 8)));
  return (edge) => (offsets[sorted.indexOf(edge)] / reach) * length;
}

/** A small picture of where each part was found, with the addresses beside it. */
export function Minimap({ reading: { parts, names, leftOut } }: { reading: Reading }): ReactElement {
  const { m } = useServices();
  const found = PARTS.flatMap((part) => (parts[part] ? [{ kind: part, label: m.parts[part], area: parts[part] }] : []));
  const isHere = ({ area }: { area: Area }): boolean => area.sheet === parts.costs.sheet;
  const drawn = [
    ...leftOut.slice(0, 12).map((area) => ({ kind: "left-out", area })),
    ...names.map((area) => ({ kind: "names", area })),
    ...found,
  ].filter(isHere);
  const x = scale(
    drawn.flatMap(({ area }) => [area.left, area.left + area.columns]),
    WIDTH,
  );
  const y = scale(
    drawn.flatMap(({ area }) => [area.top, area.top + area.rows]),
    HEIGHT,
  );
  return (
    <div className="minimap">
      <svg role="img" aria-label={m.pane.picture} width={WIDTH} height={HEIGHT}>
        {drawn.map(({ kind, area: { top, left, rows, columns } }, k) => (
          <rect
            key={k}
            className={kind}
            rx={2}
            x={x(left) + 1}
            y={y(top) + 1}
            width={Math.max(1, x(left + columns) - x(left) - 2)}
            height={Math.max(1, y(top + rows) - y(top) - 2)}
          />
        ))}
      </svg>
      <dl>
        {found.map((part) => (
          <div key={part.kind}>
            <dt>
              <span className={`swatch ${part.kind}`} />
              {part.label}
            </dt>
            <dd>{(isHere(part) ? a1 : fullAddress)(part.area)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
