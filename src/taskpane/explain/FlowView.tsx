import { Select } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { flowsOf } from "../../report/flows.ts";
import type { Traffic } from "../../report/solution.ts";
import type { Slice } from "../../solver/chain/types.ts";
import { useServices } from "../services.ts";
import { FlowPicture } from "./FlowPicture.tsx";

/** The picture of the flows, for all products and periods or for one. */
export function FlowView({ traffic, maximize }: { traffic: Traffic; maximize: boolean }): ReactElement {
  const { m } = useServices();
  const [slice, setSlice] = useState<Partial<Slice>>({});
  const flows = useMemo(() => flowsOf(traffic, slice, m), [traffic, slice, m]);
  const keys = (["product", "period"] as const).filter((key) => traffic[`${key}s`]);
  return (
    <>
      {keys.length > 0 && (
        <div className="row">
          {keys.map((key) => (
            <Select
              key={key}
              size="small"
              className="grow"
              aria-label={m.roles[key]}
              value={String(slice[key] ?? "")}
              onChange={(_, { value }) => setSlice({ ...slice, [key]: value === "" ? undefined : Number(value) })}
            >
              <option value="">{m.rules.all(key)}</option>
              {traffic[`${key}s`]?.map((name, k) => (
                <option key={k} value={k}>
                  {name}
                </option>
              ))}
            </Select>
          ))}
        </div>
      )}
      {flows.links.length > 0 ? (
        <FlowPicture key={JSON.stringify(slice)} flows={flows} maximize={maximize} />
      ) : (
        <p className="quiet">{m.rules.nothingShips}</p>
      )}
    </>
  );
}
