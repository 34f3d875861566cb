import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { ROLE_NAMES } from "../roles/roles.ts";
import { ActionLink } from "./controls.tsx";
import { RoleMenu } from "./RoleMenu.tsx";
import { useServices } from "./services.ts";
import type { SetupControl } from "./use-setup.ts";

const focusButton = (element: HTMLElement | null): void => element?.querySelector("button")?.focus();

/** Gives any selection on any sheet a role. Meanwhile the selection is not followed. */
export function AddRange({
  control,
  onFault,
}: {
  control: SetupControl;
  onFault: (error: unknown) => void;
}): ReactElement {
  const { workbook, m } = useServices();
  if (!control.isPicking) {
    return <ActionLink onClick={() => control.pick(true)}>{m.pane.addRange}</ActionLink>;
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
