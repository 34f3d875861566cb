import { Link } from "@fluentui/react-components";
import { useContext, useState, type ReactElement } from "react";
import { a1, fullAddress } from "../cells/area.ts";
import type { Account, Choice, Entry } from "../cells/user-error.ts";
import { KEYS, rolesFor } from "../roles/roles.ts";
import { NoticeActions } from "./Notice.tsx";
import { RoleMenu } from "./RoleMenu.tsx";
import { useServices } from "./services.ts";

const FEW_UNUSED = 4;

/** What was read, and under it what was not. A click selects a field's cells, and its menu gives it another role. */
export function FieldList({ account: { used, unused } }: { account: Account }): ReactElement {
  const { m } = useServices();
  const actions = useContext(NoticeActions);
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll || unused.length <= FEW_UNUSED + 1 ? unused : unused.slice(0, FEW_UNUSED);
  const isOneSheet = [...used, ...shown].every(({ area }, _, [first]) => area.sheet === first.area.sheet);

  function line({ heading, area, keys, isLine }: Entry, role: Choice["role"], reason?: string): ReactElement {
    const [name, range] = [
      role === "nothing" ? m.account.unused : m.roles[role],
      (isOneSheet ? a1 : fullAddress)(area),
    ];
    const roles = [
      ...new Set([...keys.flatMap(rolesFor), ...(isLine ? (["status", ...KEYS] as const) : []), "nothing" as const]),
    ];
    const pick = (next: Choice["role"]): void =>
      actions?.decide({ choices: [{ role: next, area, ...(heading !== "" && { heading }) }] });
    return (
      // One list and a key by address keep the focus on a field that changes its role.
      <li key={fullAddress(area)} className={role === "nothing" ? "unused" : undefined}>
        {roles.length > 1 ? (
          <RoleMenu
            text={name}
            label={m.pane.roleOf(name, m.reader.field(heading, range))}
            roles={roles}
            current={role}
            onPick={pick}
          />
        ) : (
          <span className="role">{name}</span>
        )}
        <button type="button" className="field" title={reason} onClick={() => actions?.show(area)}>
          <span className="heading">{heading}</span> <span className="range">{range}</span>
        </button>
      </li>
    );
  }
  return (
    <>
      <ul className="fields" aria-label={m.account.title}>
        {[
          ...used.map((entry) => line(entry, entry.role, m.account.grounds[entry.ground])),
          ...shown.map((entry) => line(entry, "nothing")),
        ]}
      </ul>
      {shown.length < unused.length && (
        <Link className="start small" onClick={() => setShowsAll(true)}>
          {m.account.more(unused.length - shown.length)}
        </Link>
      )}
    </>
  );
}
