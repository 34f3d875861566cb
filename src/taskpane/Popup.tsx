import { Menu, MenuItem, MenuItemRadio, MenuList, MenuPopover } from "@fluentui/react-components";
import type { ReactElement } from "react";

export interface PopupProps {
  readonly target: HTMLElement;
  /** Items that say whether they are current are alternatives. */
  readonly items: readonly { readonly label: string; readonly isCurrent?: boolean; readonly onPick: () => void }[];
  readonly onClose: () => void;
}

export function Popup({ target, items, onClose }: PopupProps): ReactElement {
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
          {items.map(({ label, isCurrent, onPick }) =>
            isCurrent === undefined ? (
              <MenuItem key={label} onClick={onPick}>
                {label}
              </MenuItem>
            ) : (
              <MenuItemRadio key={label} name="choice" value={label} onClick={isCurrent ? undefined : onPick}>
                {label}
              </MenuItemRadio>
            ),
          )}
        </MenuList>
      </MenuPopover>
    </Menu>
  );
}
