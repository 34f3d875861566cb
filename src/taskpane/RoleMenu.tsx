import { MenuButton } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Choice } from "../cells/user-error.ts";
import { isEveryday } from "../roles/roles.ts";
import { Dropdown } from "./controls.tsx";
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
  const items = roles.map((role) => ({
    label: role === "nothing" ? m.account.unused : m.roles[role],
    isCurrent: current && role === current,
    isFurther: role !== "nothing" && !isEveryday(role) && roles.some(isEveryday),
    onPick: () => onPick(role),
  }));
  return (
    <Dropdown items={items}>
      {(opener) => (
        <MenuButton
          {...opener}
          size="small"
          appearance={isPrimary ? "primary" : "subtle"}
          className={isPrimary ? undefined : "role"}
          aria-label={label}
        >
          {text}
        </MenuButton>
      )}
    </Dropdown>
  );
}
