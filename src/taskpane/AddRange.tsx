import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { LOOK_UP_LINK } from "../messages/look-up-link.ts";
import { ROLE_NAMES } from "../roles/roles.ts";
import { ActionLink } from "./controls.tsx";
import { onDemand } from "./on-demand.tsx";
import { RoleMenu } from "./RoleMenu.tsx";
import { useServices } from "./services.ts";
import type { SetupControl } from "./use-setup.ts";

const LookUp = onDemand(async () => (await import("./LookUp.tsx")).LookUp);

const focusButton = (element: HTMLElement | null): void => element?.querySelector("button")?.focus();

/** Gives any selection on any sheet a role, or looks up its towns. Meanwhile the selection is not followed. */
export function AddRange({
  control,
  onFault,
}: {
  control: SetupControl;
  onFault: (error: unknown) => void;
}): ReactElement {
  const { workbook, m } = useServices();
  // Each click is a look-up of its own, and 0 is none.
  const [lookUp, setLookUp] = useState(0);
  function pick(): void {
    if (control.isPicking) return;
    setLookUp(0);
    control.pick(true);
  }
  if (!control.isPicking || lookUp > 0) {
    return (
      <>
        <div className="row apart">
          <ActionLink onClick={pick}>{m.pane.addRange}</ActionLink>
          <ActionLink onClick={() => control.isPicking || setLookUp(lookUp + 1)}>{LOOK_UP_LINK[m.language]}</ActionLink>
        </div>
        {lookUp > 0 && <LookUp key={lookUp} control={control} onClose={() => setLookUp(0)} />}
      </>
    );
  }
  return (
    <div className="notice">
      <p>{m.pane.picking}</p>
      <div className="row" ref={focusButton}>
        <RoleMenu
          text={m.pane.useSelection}
          roles={ROLE_NAMES}
          isPrimary
          onPick={(role) =>
            void workbook.selection().then((area) => control.decide({ choices: [{ role, area }] }, area), onFault)
          }
        />
        <Button size="small" onClick={() => control.pick(false)}>
          {m.pane.cancel}
        </Button>
      </div>
    </div>
  );
}
