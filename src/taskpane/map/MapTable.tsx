import { Button } from "@fluentui/react-components";
import { memo, useMemo, useState, type ReactElement } from "react";
import { withoutAccents } from "../../roles/phrases.ts";
import { colorOf } from "./colors.ts";
import { detailsOf } from "./describe.ts";
import type { Picked } from "./MapCanvas.tsx";
import type { Look } from "./stage.ts";

const PAGE = 25;

const plain = (text: string): string => withoutAccents(text.trim().toLowerCase());

/** All that the map shows, in words. A place that gets the focus here is picked there. */
export const MapTable = memo(function MapTable({
  look: { scene, colors, t },
  onPick,
}: {
  look: Look;
  onPick: (picked: Picked | undefined) => void;
}): ReactElement {
  const [{ sought, first }, setPage] = useState({ sought: "", first: 0 });
  const isSearching = sought !== "";
  const names = useMemo(() => (isSearching ? scene.places.map(({ name }) => plain(name)) : []), [scene, isSearching]);
  const places = useMemo(() => {
    const part = plain(sought);
    return part ? scene.places.filter((_, k) => names[k].includes(part)) : scene.places;
  }, [scene, names, sought]);
  const last = Math.min(places.length, first + PAGE);
  return (
    <>
      {scene.places.length > PAGE && (
        <div className="row">
          <input
            type="search"
            className="map-search grow"
            aria-label={t.find}
            placeholder={t.find}
            value={sought}
            onChange={({ target }) => setPage({ sought: target.value, first: 0 })}
          />
          <span className="quiet" role="status">
            {t.rows(first + 1, last, places.length)}
          </span>
        </div>
      )}
      <table className="map-table" aria-label={t.table}>
        <thead>
          <tr>
            <th scope="col">{t.place}</th>
            <th scope="col">{t.inPlan}</th>
          </tr>
        </thead>
        <tbody>
          {places.slice(first, last).map((item, k) => (
            <tr key={first + k}>
              <th scope="row">
                <span className={`map-swatch ${item.kind}`} style={{ color: colorOf(item.hue, colors) }} />
                {item.at ? (
                  <button
                    type="button"
                    className="pointer"
                    onClick={() => onPick({ item })}
                    onFocus={() => onPick({ item })}
                    onBlur={() => onPick(undefined)}
                  >
                    {item.name}
                  </button>
                ) : (
                  item.name
                )}
              </th>
              <td>{detailsOf(item, scene, t)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {places.length > PAGE && (
        <div className="row">
          <Button size="small" disabledFocusable={first === 0} onClick={() => setPage({ sought, first: first - PAGE })}>
            {t.back}
          </Button>
          <Button
            size="small"
            disabledFocusable={last === places.length}
            onClick={() => setPage({ sought, first: last })}
          >
            {t.next}
          </Button>
        </div>
      )}
    </>
  );
});
