// The pane's parts for a sheet that holds a Solver model.
import { useEffect, useState, type ReactElement } from "react";
import type { Entry } from "../workbook/workbook.ts";
import { Action } from "./controls.tsx";
import { Notice } from "./Notice.tsx";
import { useServices } from "./services.ts";
import type { Work } from "./use-work.ts";

/** Shows nothing on a sheet without a model. `standsIn`: Solve takes the model, for want of a table. */
export function ModelOffer({ sheet, standsIn }: { sheet: string; standsIn?: boolean }): ReactElement {
  const { workbook, m } = useServices();
  const [found, setFound] = useState<string>();
  useEffect(() => void workbook.hasModel(sheet).then((has) => has && setFound(sheet), console.warn), [workbook, sheet]);
  const answers = [{ label: m.pane.solveModel, decisions: { solverModel: true } }];
  return found === sheet ? (
    <Notice remark={{ text: standsIn ? m.pane.takesModel : m.pane.hasModel, answers }} />
  ) : (
    <></>
  );
}

/** The one button that changes a user's cells. */
export function PutPlan({
  sheet,
  values,
  work,
}: {
  sheet: string;
  values: readonly number[];
  work: Work;
}): ReactElement {
  const { workbook, m } = useServices();
  const [old, setOld] = useState<readonly Entry[]>();
  const swap = (): void =>
    work.run(async (begin) => {
      begin("writing");
      const replaced = await workbook.swapVariables(sheet, old ?? values);
      setOld(old ? undefined : replaced);
    });
  return <Action onClick={swap}>{old ? m.pane.putBack : m.pane.putPlan}</Action>;
}
