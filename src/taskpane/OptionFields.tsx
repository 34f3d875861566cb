import { Checkbox, Field, Input, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { StartMethod } from "../solver/types.ts";
import { useServices } from "./services.ts";
import { START_METHODS, type Options } from "./stored.ts";

export function MethodOptions({
  options,
  onChange,
}: {
  options: Options;
  onChange: (change: Partial<Options>) => void;
}): ReactElement {
  const { m } = useServices();
  return (
    <>
      <Field label={m.pane.startMethod}>
        <Select value={options.start} onChange={(_, { value }) => onChange({ start: value as StartMethod })}>
          {START_METHODS.map((method) => (
            <option key={method} value={method}>
              {m.methods[method]}
            </option>
          ))}
        </Select>
      </Field>
      <Checkbox
        className="flush"
        label={m.pane.maximize}
        checked={options.maximize}
        onChange={() => onChange({ maximize: !options.maximize })}
      />
    </>
  );
}

interface ConstraintProps {
  readonly values: { readonly hubs: boolean; readonly singleSource: boolean; readonly timeLimit: number };
  readonly onHubs: (hubs: boolean) => void;
  readonly onSingleSource: (singleSource: boolean) => void;
  readonly onTimeLimit: (seconds: number) => void;
}

export function Constraints({ values, onHubs, onSingleSource, onTimeLimit }: ConstraintProps): ReactElement {
  const { pane } = useServices().m;
  return (
    <>
      <Checkbox className="flush" label={pane.hubs} checked={values.hubs} onChange={() => onHubs(!values.hubs)} />
      <Checkbox
        className="flush"
        label={pane.singleSource}
        checked={values.singleSource}
        onChange={() => onSingleSource(!values.singleSource)}
      />
      <Field label={pane.timeLimit}>
        <Input
          type="number"
          min={1}
          step="any"
          defaultValue={String(values.timeLimit)}
          onChange={(_, { value }) => Number(value) > 0 && onTimeLimit(Number(value))}
        />
      </Field>
    </>
  );
}
