// These load when the options are opened.
import { Field, Input, Select } from "@fluentui/react-components";
import { useContext, type ReactElement } from "react";
import type { StartMethod } from "../solver/types.ts";
import { Busy } from "./controls.tsx";
import { useServices } from "./services.ts";
import { START_METHODS } from "./stored.ts";

interface Props<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function StartMethodField({ value, onChange }: Props<StartMethod>): ReactElement {
  const { m } = useServices();
  return (
    <Field label={m.pane.startMethod}>
      <Select value={value} disabled={useContext(Busy)} onChange={(_, data) => onChange(data.value as StartMethod)}>
        {START_METHODS.map((method) => (
          <option key={method} value={method}>
            {m.methods[method]}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function TimeLimitField({ value, onChange }: Props<number>): ReactElement {
  return (
    <Field label={useServices().m.pane.timeLimit}>
      <Input
        type="number"
        min={1}
        step="any"
        defaultValue={String(value)}
        disabled={useContext(Busy)}
        onChange={(_, data) => Number(data.value) > 0 && onChange(Number(data.value))}
      />
    </Field>
  );
}
