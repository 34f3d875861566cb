import { useEffect, useMemo, useState, type ReactElement } from "react";
import { fullAddress, overlaps } from "../cells/area.ts";
import type { Decisions } from "../cells/user-error.ts";
import type { Settings } from "../planner/engines/engine.ts";
import type { SheetContent } from "../report/content.ts";
import type { Example } from "../report/examples.ts";
import { AddRange } from "./AddRange.tsx";
import { Busy } from "./controls.tsx";
import { Notice, NoticeActions } from "./Notice.tsx";
import { onDemand } from "./on-demand.tsx";
import { OptionFields, Tick } from "./OptionFields.tsx";
import { PlanView } from "./PlanView.tsx";
import { runPlan, withGoal, type Result } from "./run-plan.ts";
import { useServices } from "./services.ts";
import { SolveBar } from "./SolveBar.tsx";
import { readOptions, storedOptions, type Memory, type Options } from "./stored.ts";
import { ModelOffer, PutPlan } from "./StoredModel.tsx";
import { TableCard } from "./TableCard.tsx";
import { previewOf, usePreview } from "./use-preview.ts";
import { isPinned, useSetup } from "./use-setup.ts";
import { useStaleness } from "./use-staleness.ts";
import { useWork } from "./use-work.ts";
import { Views, type View } from "./Views.tsx";

const ExploreView = onDemand(async () => (await import("./explain/ExploreView.tsx")).ExploreView);

export function Pane({ memory }: { memory?: Memory }): ReactElement {
  const services = useServices();
  const { workbook, store, m } = services;
  const work = useWork();
  const [options, setOptions] = useState<Options>(() => ({
    ...readOptions(store.load()),
    ...(memory && { maximize: memory.maximize }),
  }));
  const { start, improve, maximize, timeLimit, renew } = options;
  const [singleSource, setSingleSource] = useState(memory?.singleSource ?? false);
  const control = useSetup(memory, { maximize, singleSource }, Boolean(work.progress));
  const { setup, last, edits, typed } = control;
  const previewed = useMemo(() => withGoal(setup, maximize), [setup, maximize]);
  const [preview, setPreview] = usePreview(previewed, edits);
  const [result, setResult] = useState<Result & { number: number; edits: number }>();
  const staleness = useStaleness(last, edits, result?.edits, { setup: previewed, preview });
  const [view, setView] = useState<View>("input");

  const { dismiss } = work;
  useEffect(() => dismiss(), [dismiss, setup, typed]);
  const costs = preview?.overview?.costs ?? preview?.area;
  const isAgain = Boolean(last && costs && overlaps(last.costs, costs));
  // Solve must not act on a table that the user has not been shown.
  const isOtherTable = Boolean(costs) && !isAgain;
  const shown = costs && fullAddress(costs);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a new plan is no reason to leave its view
  useEffect(() => void (isOtherTable && setView("input")), [shown]);
  useEffect(() => void (work.complaint && setView("input")), [work.complaint]);

  function changeOptions(change: Partial<Options>): void {
    setOptions({ ...options, ...change });
    store.save(storedOptions({ ...options, ...change }));
    dismiss();
  }
  const solve = (isModel = false): void =>
    work.run(async (begin) => {
      const settings: Settings = { method: improve ? "optimal" : undefined, start, maximize, singleSource, timeLimit };
      const now = await control.refresh();
      const solved = await runPlan(services, { ...now, settings, renew: renew && isAgain, isModel }, begin, setPreview);
      control.ignoreSheet(solved.sheet);
      const saving = control.remember(solved.last);
      setResult({ ...solved, number: (result?.number ?? 0) + 1, edits: now.edits });
      setView("plan");
      await saving;
    });
  const check = (): void =>
    work.run(async (begin) => setPreview(await previewOf(services, previewed, () => begin("reading"))));
  const write = (content: SheetContent): void =>
    work.run(async (begin) => {
      await workbook.checkWritable();
      control.ignoreSheet(await workbook.addSheet(content, begin("writing")));
    });
  const insert = (example: Example): void =>
    work.run(async (begin) => {
      await workbook.checkWritable();
      const content = (await import("../report/examples.ts")).exampleSheet(example, m);
      const selection = {
        sheet: await workbook.addSheet(content, begin("writing")),
        ...content.selected,
      };
      await workbook.select(selection);
      control.restart({ selection });
      setSingleSource(example === "singleSource");
      if (maximize) changeOptions({ maximize: false });
      setView("input");
    });
  function decide(decisions: Decisions): void {
    if (decisions.solverModel) solve(true);
    else if (decisions.maximize) changeOptions({ maximize: true });
    else control.decide(decisions);
  }

  const complaint = work.complaint ?? control.complaint ?? preview?.complaint;
  const input = (
    <div className="stack">
      <TableCard
        preview={preview}
        account={complaint?.account ?? preview?.overview?.account}
        notice={
          complaint &&
          (complaint === work.complaint || !complaint.noTable) && (
            <Notice remark={complaint} isError={!complaint.noTable} />
          )
        }
        offer={
          setup.selection && <ModelOffer sheet={setup.selection.sheet} standsIn={preview?.isModel && !singleSource} />
        }
        addRange={<AddRange control={control} onFault={work.fail} />}
        onCheck={check}
        onForget={isPinned(setup) ? () => control.restart({}) : undefined}
      />

      <OptionFields
        traits={preview?.overview?.traits}
        options={options}
        hubs={setup.hubs ?? false}
        singleSource={singleSource}
        onOptions={changeOptions}
        onHubs={(hubs) => control.decide({ hubs: hubs || undefined })}
        onSingleSource={setSingleSource}
      />
    </div>
  );
  const plan = result && (
    <div key={result.number} className="stack">
      <PlanView result={result} />
      {result.model && <PutPlan {...result.model} work={work} />}
    </div>
  );
  const explore = result && Boolean(result.outcome.traffic?.shipments.length) && (
    <ExploreView
      key={result.number}
      result={result}
      control={control}
      options={options}
      onOptions={changeOptions}
      onWrite={write}
    />
  );
  return (
    <Busy.Provider value={Boolean(work.progress)}>
      <NoticeActions.Provider value={{ show: (area) => void control.show(area).catch(work.fail), decide }}>
        <h1 className="hidden">MatrixMin</h1>
        <Views current={view} onView={setView} content={{ input, plan, explore }} />
        <SolveBar work={work} isAgain={isAgain} onSolve={() => solve()} onExample={insert}>
          {staleness && (
            <p role="status" className="notice warning">
              {m.pane[staleness]}
            </p>
          )}
          {isAgain && last?.sheet && (
            <Tick
              label={m.pane.renew(last.sheet.sheet)}
              isOn={renew}
              onChange={(isOn) => changeOptions({ renew: isOn })}
            />
          )}
        </SolveBar>
      </NoticeActions.Provider>
    </Busy.Provider>
  );
}
