import { sankey, sankeyLinkHorizontal, type SankeyNode } from "d3-sankey";
import { useMemo, useState, type ReactElement } from "react";
import type { Flows } from "../../report/flows.ts";
import { useServices } from "../services.ts";

type Place = Flows["places"][number];
type Figures = Pick<Flows["links"][number], "quantity" | "cost">;

const WIDTH = 280;
const HEIGHT_PER_PLACE = 30;
const LONGEST_LABEL = 15;

const shortened = (name: string): string =>
  name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name;

export function FlowPicture({ flows, maximize }: { flows: Flows; maximize: boolean }): ReactElement {
  const { pane } = useServices().m;
  const [said, say] = useState<string>();
  const tallest = Math.max(
    ...["source", "hub", "destination"].map((kind) => flows.places.filter((place) => place.kind === kind).length),
  );
  const height = Math.max(140, HEIGHT_PER_PLACE * tallest);
  const { nodes, links } = useMemo(() => {
    const layout = sankey<Place, Figures>()
      .nodeWidth(8)
      .nodePadding(14)
      .extent([
        [0, 6],
        [WIDTH, height - 6],
      ]);
    // The layout writes into what it is given.
    return layout({
      nodes: flows.places.map((place) => ({ ...place })),
      links: flows.links.map((link) => ({ ...link, value: link.quantity })),
    });
  }, [flows, height]);

  return (
    <>
      <svg className="flows" role="group" aria-label={pane.flows} viewBox={`0 0 ${WIDTH} ${height}`}>
        {links.map((link) => {
          const [from, to] = [link.source, link.target] as SankeyNode<Place, Figures>[];
          const text = pane.flow(`${from.name} → ${to.name}`, link.quantity, link.cost, maximize);
          return (
            <path
              key={link.index}
              role="img"
              aria-label={text}
              tabIndex={0}
              className={`hue-${(from.index ?? 0) % 6}`}
              d={sankeyLinkHorizontal()(link) ?? ""}
              strokeWidth={Math.max(2, link.width ?? 0)}
              onMouseEnter={() => say(text)}
              onFocus={() => say(text)}
            />
          );
        })}
        {nodes.map(({ index = 0, name, kind, x0 = 0, x1 = 0, y0 = 0, y1 = 0 }) => (
          <g key={index} aria-hidden className={kind === "destination" ? undefined : `hue-${index % 6}`}>
            <rect x={x0} y={y0} width={x1 - x0} height={Math.max(2, y1 - y0)} />
            <text
              x={x1 < WIDTH ? x1 + 4 : x0 - 4}
              y={(y0 + y1) / 2}
              dy="0.35em"
              textAnchor={x1 < WIDTH ? "start" : "end"}
            >
              {shortened(name)}
            </text>
          </g>
        ))}
      </svg>
      <p className={said ? "caption" : "caption quiet"}>{said ?? pane.flowHint}</p>
    </>
  );
}
