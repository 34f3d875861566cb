import { Menu, MenuButton, MenuItemRadio, MenuList, MenuPopover, MenuTrigger } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Choice } from "../cells/user-error.ts";
import { useServices } from "./services.ts";

interface Props {
  readonly text: string;
  /** For a screen reader: the text, and what it is about. */
  readonly label?: string;
  readonly roles: readonly Choice["role"][];
  readonly current?: Choice["role"];
  readonly isPrimary?: boolean;
  readonly onPick: (role: Choice["role"]) => void;
}

export function RoleMenu({ text, label, roles, current, isPrimary, onPick }: Props): ReactElement {
  const { m } = useServices();
  return (
    <Menu checkedValues={{ role: current ? [current] : [] }} positioning={{ autoSize: "height" }}>
      <MenuTrigger disableButtonEnhancement>
        <MenuButton
          size="small"
          appearance={isPrimary ? "primary" : "subtle"}
          className={isPrimary ? undefined : "role"}
          aria-label={label}
        >
          {text}
        </MenuButton>
      </MenuTrigger>
      <MenuPopover>
        <MenuList>
          {roles.map((role) => (
            <MenuItemRadio key={role} name="role" value={role} onClick={() => role !== current && onPick(role)}>
              {role === "nothing" ? m.account.unused : m.roles[role]}
            </MenuItemRadio>
          ))}
        </MenuList>
      </MenuPopover>
    </Menu>
  );
}
