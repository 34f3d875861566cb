import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { fullAddress, type Area } from "../cells/area.ts";
import type { Part } from "../table/table.ts";
import { useServices } from "./services.ts";
import type { SetupControl } from "./use-setup.ts";
import type { Work } from "./use-work.ts";

interface Props {
  readonly parts: readonly Part[];
  readonly found?: Partial<Record<Part, Area>>;
  readonly control: SetupControl;
  readonly work: Work;
}

/** Where each part is, with a way to choose another range by selecting it. */
export function Ranges({ parts, found, control, work }: Props): ReactElement {
  const { workbook, m } = useServices();
  const { setup, picking } = control;
  const set = (part: Part, area: Area | undefined): void =>
    control.change({ ranges: { ...setup.ranges, [part]: area } });
  const take = (part: Part): void => void workbook.selection().then((area) => set(part, area), work.fail);
  return (
    <ul className="ranges">
      {parts.map((part) => {
        const [label, area, isPicking] = [m.parts[part], setup.ranges?.[part] ?? found?.[part], picking === part];
        return (
          <li key={part}>
            <div className={isPicking ? "wide" : "grow"}>
              {isPicking ? m.pane.picking(label) : label}
              {!isPicking && <div className="quiet">{area ? fullAddress(area) : m.pane.none}</div>}
            </div>
            <Button
              size="small"
              appearance={isPicking ? "primary" : "secondary"}
              aria-label={isPicking ? undefined : m.pane.choose(label)}
              onClick={() => (isPicking ? take(part) : control.pick(part))}
            >
              {isPicking ? m.pane.useSelection : m.pane.change}
            </Button>
            {(isPicking || setup.ranges?.[part]) && (
              <Button
                size="small"
                aria-label={isPicking ? undefined : m.pane.clearPart(label)}
                onClick={() => (isPicking ? control.pick(undefined) : set(part, undefined))}
              >
                {isPicking ? m.pane.cancel : m.pane.clear}
              </Button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
