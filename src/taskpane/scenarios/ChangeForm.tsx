import { Field, Input, Select } from "@fluentui/react-components";
import { useId, useState, type FormEvent, type ReactElement } from "react";
import type { ScenarioMessages } from "../../messages/scenarios.ts";
import type { Traffic } from "../../report/solution.ts";
import { ROLES, type Role } from "../../roles/roles.ts";
import type { Column, Row } from "../../scenarios/table.ts";
import { Action } from "../controls.tsx";
import { useServices } from "../services.ts";

/** A browser's list of suggestions is slow beyond this. Any other name can still be typed. */
const MOST_SUGGESTED = 500;
const WAYS = ["times", "plus", "set"] as const;

interface Props {
  readonly roles: readonly Role[];
  readonly names: Pick<Traffic, "places" | "products" | "periods">;
  readonly words: ScenarioMessages;
  readonly onAdd: (row: Row) => void;
}

/** One row of a scenario: what changes, where, and by how much. */
export function ChangeForm({ roles, names, words, onAdd }: Props): ReactElement {
  const { m } = useServices();
  const list = useId();
  const [role, setRole] = useState<Role>("demand");
  const [chosenWay, setWay] = useState<(typeof WAYS)[number]>("times");
  const [texts, setTexts] = useState<Partial<Record<Column | "value" | "status", string>>>({});
  const bound = (
    name: keyof typeof texts,
    blank = "",
  ): { value: string; onChange: (event: unknown, data: { value: string }) => void } => ({
    value: texts[name] ?? blank,
    onChange: (_, { value }) => setTexts({ ...texts, [name]: value }),
  });
  const { keys } = ROLES[role];
  const isSetting = keys.length === 1 && keys[0] === "setting";
  const where: Column[] = isSetting ? [] : keys[0] === "route" ? ["from", "to"] : ["place"];
  const further = (["product", "period"] as const).filter((key) => !isSetting && names[`${key}s`]);
  const way = role === "status" ? "set" : chosenWay;

  function add(event: FormEvent): void {
    event.preventDefault();
    const amount =
      role === "status"
        ? { text: texts.status ?? m.plan.closed, figure: NaN }
        : { text: texts.value ?? "", figure: Number(texts.value) };
    const entries = (["scenario", ...where, ...further] as const).flatMap((column) =>
      texts[column]?.trim() ? [[column, { text: texts[column].trim(), figure: NaN }] as const] : [],
    );
    onAdd({ ...Object.fromEntries(entries), figure: { text: m.roles[role], figure: NaN }, [way]: amount });
  }
  return (
    <form className="change" onSubmit={add}>
      <Field label={words.name} size="small">
        <Input required {...bound("scenario")} />
      </Field>
      <Field label={words.what} size="small">
        <Select value={role} onChange={(_, { value }) => setRole(value as Role)}>
          {roles.map((one) => (
            <option key={one} value={one}>
              {m.roles[one]}
            </option>
          ))}
        </Select>
      </Field>
      {where.map((column) => (
        <Field
          key={column}
          label={words.columns[column]}
          size="small"
          className={where.length === 1 ? "whole" : undefined}
        >
          <Input list={list} placeholder={words.all} {...bound(column)} />
        </Field>
      ))}
      {further.map((key) => (
        <Field key={key} label={words.columns[key]} size="small" className={further.length === 1 ? "whole" : undefined}>
          <Select {...bound(key)}>
            <option value="">{words.all}</option>
            {names[`${key}s`]?.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        </Field>
      ))}
      <Field label={words.how} size="small">
        <Select value={way} disabled={role === "status"} onChange={(_, { value }) => setWay(value as typeof way)}>
          {WAYS.map((one) => (
            <option key={one} value={one}>
              {words.columns[one]}
            </option>
          ))}
        </Select>
      </Field>
      <Field label={words.value} size="small">
        {role === "status" ? (
          <Select {...bound("status", m.plan.closed)}>
            {[m.plan.closed, m.plan.open, words.consider].map((status) => (
              <option key={status}>{status}</option>
            ))}
          </Select>
        ) : (
          <Input
            required
            type="number"
            step="any"
            placeholder={way === "times" ? m.format.number(1.1) : undefined}
            {...bound("value")}
          />
        )}
      </Field>
      <datalist id={list}>
        {[...new Set(names.places.slice(0, MOST_SUGGESTED))].map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <Action type="submit" size="small" className="whole">
        {words.addRow}
      </Action>
    </form>
  );
}
