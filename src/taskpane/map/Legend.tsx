import { memo, type ReactElement } from "react";
import { legendOf, SYMBOL } from "./legend-entries.ts";
import { penFor } from "./pen.ts";
import type { Look } from "./stage.ts";

export const Legend = memo(function Legend({ look, widest }: { look: Look; widest: number }): ReactElement {
  return (
    <ul className="map-legend quiet">
      {legendOf(look.scene, widest, look.t).map(({ text, draw }) => (
        <li key={text}>
          <canvas
            aria-hidden
            style={{ width: SYMBOL, height: SYMBOL }}
            ref={(canvas) =>
              canvas && draw(penFor(canvas, SYMBOL, SYMBOL, devicePixelRatio, look.colors), SYMBOL / 2, SYMBOL / 2)
            }
          />
          {text}
        </li>
      ))}
    </ul>
  );
});
