import { Menu, MenuItem, MenuItemRadio, MenuList, MenuPopover } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { useServices } from "./services.ts";

export interface PopupProps {
  readonly target: HTMLElement;
  readonly items: readonly {
    readonly label: string;
    /** Items that say whether they are current are alternatives. */
    readonly isCurrent?: boolean;
    /** Few need it, so it is shown on request. */
    readonly isFurther?: boolean;
    readonly onPick: () => void;
  }[];
  readonly onClose: () => void;
}

const focus = (element: HTMLElement | null): void => element?.focus();

export function Popup({ target, items, onClose }: PopupProps): ReactElement {
  const { pane } = useServices().m;
  const [showsAll, setShowsAll] = useState(false);
  const further = items.filter(({ isFurther, isCurrent }) => isFurther && !isCurrent);
  const shown = [...items.filter((item) => !further.includes(item)), ...(showsAll ? further : [])];
  const refOf = (label: string): typeof focus | undefined => (label === further[0]?.label ? focus : undefined);
  return (
    <Menu
      open
      checkedValues={{ choice: items.filter(({ isCurrent }) => isCurrent).map(({ label }) => label) }}
      positioning={{ target, autoSize: "height" }}
      // A click on the target closes the menu by itself.
      onOpenChange={(event, { open }) => open || target.contains(event.target as Node) || onClose()}
    >
      <MenuPopover>
        <MenuList aria-label={target.ariaLabel ?? target.textContent}>
          {shown.map(({ label, isCurrent, onPick }) =>
            isCurrent === undefined ? (
              <MenuItem key={label} ref={refOf(label)} onClick={onPick}>
                {label}
              </MenuItem>
            ) : (
              <MenuItemRadio
                key={label}
                ref={refOf(label)}
                name="choice"
                value={label}
                onClick={isCurrent ? undefined : onPick}
              >
                {label}
              </MenuItemRadio>
            ),
          )}
          {!showsAll && further.length > 0 && (
            <MenuItem persistOnClick onClick={() => setShowsAll(true)}>
              {pane.further}
            </MenuItem>
          )}
        </MenuList>
      </MenuPopover>
    </Menu>
  );
}
