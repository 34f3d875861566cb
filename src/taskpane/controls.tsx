// Buttons and menus that cannot act while work runs. They keep the focus, so the keyboard does not lose its place.
import { Button, Link, type ButtonProps } from "@fluentui/react-components";
import { createContext, useContext, useState, type MouseEvent, type ReactElement, type ReactNode } from "react";
import { onDemand } from "./on-demand.tsx";
import type { PopupProps } from "./Popup.tsx";

export const Busy = createContext(false);

export const Action = (props: ButtonProps): ReactElement => <Button disabledFocusable={useContext(Busy)} {...props} />;

export function ActionLink({ onClick, children }: { onClick: () => void; children: ReactNode }): ReactElement {
  return (
    <Link className="start small" disabled={useContext(Busy)} disabledFocusable={useContext(Busy)} onClick={onClick}>
      {children}
    </Link>
  );
}

// Fluent's menus would be a fifth of the first load.
const Popup = onDemand(async () => (await import("./Popup.tsx")).Popup);

export interface Opener {
  readonly "aria-haspopup": "menu";
  readonly "aria-expanded": boolean;
  readonly disabledFocusable: boolean;
  readonly onClick: (event: MouseEvent<HTMLElement>) => void;
}

/** A menu, opened by the button that `children` makes. */
export function Dropdown({
  items,
  children,
}: Pick<PopupProps, "items"> & { children: (opener: Opener) => ReactNode }): ReactElement {
  const [target, setTarget] = useState<HTMLElement>();
  function close(): void {
    target?.focus();
    setTarget(undefined);
  }
  return (
    <>
      {children({
        "aria-haspopup": "menu",
        "aria-expanded": Boolean(target),
        disabledFocusable: useContext(Busy),
        onClick: ({ currentTarget }) => setTarget(target ? undefined : currentTarget),
      })}
      {target && <Popup target={target} items={items} onClose={close} />}
    </>
  );
}
