import { Accordion, Checkbox } from "@fluentui/react-components";
import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { box, overlaps } from "../cells/area.ts";
import type { Decisions } from "../cells/user-error.ts";
import type { Settings } from "../planner/engines/engine.ts";
import type { SheetContent } from "../report/content.ts";
import { exampleSheet, type Example } from "../report/examples.ts";
import { AddRange } from "./AddRange.tsx";
import { Fold } from "./Fold.tsx";
import { Notice, NoticeActions } from "./Notice.tsx";
import { Constraints, MethodOptions } from "./OptionFields.tsx";
import { ResultCard } from "./ResultCard.tsx";
import { checkTable, runPlan, withGoal, type Result } from "./run-plan.ts";
import { useServices } from "./services.ts";
import { SolveBar } from "./SolveBar.tsx";
import { readOptions, storedMemory, storedOptions, type Memory, type Options } from "./stored.ts";
import { TableCard } from "./TableCard.tsx";
import { usePreview } from "./use-preview.ts";
import { isPinned, useSetup } from "./use-setup.ts";
import { useWork } from "./use-work.ts";

export function Pane({ memory }: { memory?: Memory }): ReactElement {
  const services = useServices();
  const { workbook, store, m } = services;
  const work = useWork();
  const control = useSetup(memory?.setup, Boolean(work.progress));
  const { setup, edits } = control;
  const [options, setOptions] = useState<Options>(() => ({
    ...readOptions(store.load()),
    ...(memory && { maximize: memory.maximize }),
  }));
  const previewed = useMemo(() => withGoal(setup, options.maximize), [setup, options.maximize]);
  const [preview, setPreview] = usePreview(previewed, edits);
  const [singleSource, setSingleSource] = useState(memory?.singleSource ?? false);
  const [result, setResult] = useState<Result>();
  const { dismiss } = work;
  useEffect(() => dismiss(), [dismiss, setup, edits]);

  const { start, improve, maximize, timeLimit } = options;
  const settings: Settings = { method: improve ? "optimal" : start, start, maximize, singleSource, timeLimit };
  const last = (result?.memory ?? memory)?.last;

  // A choice is kept at once, and not only with the next plan.
  const keptChoices = useRef(JSON.stringify(setup.choices ?? []));
  useEffect(() => {
    const choices = JSON.stringify(setup.choices ?? []);
    if (choices !== keptChoices.current)
      workbook.saveSetting(storedMemory({ setup, maximize, singleSource, last })).catch(console.warn);
    keptChoices.current = choices;
  }, [workbook, setup, maximize, singleSource, last]);

  function changeOptions(change: Partial<Options>): void {
    setOptions({ ...options, ...change });
    store.save(storedOptions({ ...options, ...change }));
    dismiss();
  }
  const solve = (): void =>
    work.run(async (begin) => {
      const solved = await runPlan(services, { setup: await control.refresh(), settings, last }, begin, setPreview);
      control.ignoreSheet(solved.sheet);
      setResult(solved);
    });
  const check = (): void => work.run(async (begin) => setPreview(await checkTable(services, previewed, begin)));
  const write = (content: SheetContent): void =>
    work.run(async (begin) => {
      await workbook.checkWritable();
      control.ignoreSheet(await workbook.addSheet(content, begin("writing")));
    });
  const insert = (example: Example): void =>
    work.run(async (begin) => {
      await workbook.checkWritable();
      const content = exampleSheet(example, m);
      const selection = {
        sheet: await workbook.addSheet(content, begin("writing")),
        ...box(0, 0, content.rows, content.widths.length),
      };
      await workbook.select(selection);
      control.restart({ selection });
      setSingleSource(example === "singleSource");
      if (maximize || (example !== "plain" && !improve))
        changeOptions({ maximize: false, improve: improve || example !== "plain" });
    });
  const decide = (decisions: Decisions): void =>
    decisions.maximize ? changeOptions({ maximize: true }) : control.decide(decisions);

  const complaint = work.complaint ?? control.complaint ?? preview?.complaint;
  const costs = preview?.overview?.costs;
  const inForce = [
    maximize && m.pane.maximize,
    singleSource && m.pane.singleSource,
    start !== "matrix-minimum" && m.methods[start],
  ].filter(Boolean);
  return (
    <NoticeActions.Provider value={{ show: (area) => void control.show(area).catch(work.fail), decide }}>
      <h1 className="hidden">MatrixMin</h1>
      <div className="first-view">
        <TableCard
          preview={preview}
          account={complaint?.account ?? preview?.overview?.account}
          notice={
            complaint &&
            (complaint === work.complaint || !complaint.noTable) && (
              <Notice remark={complaint} isError={!complaint.noTable} />
            )
          }
          addRange={<AddRange control={control} onFault={work.fail} />}
          onCheck={check}
          onForget={isPinned(setup) ? () => control.restart({}) : undefined}
        />
        {inForce.length > 0 && <p className="quiet">{inForce.join(" · ")}</p>}
        <Checkbox
          className="flush"
          label={m.pane.improve}
          checked={improve}
          onChange={() => changeOptions({ improve: !improve })}
        />
        <SolveBar
          work={work}
          isAgain={Boolean(last && costs && overlaps(last.costs, costs))}
          onSolve={solve}
          onExample={insert}
        />
      </div>
      {result && (
        <ResultCard key={result.sheet} result={result} options={options} onOptions={changeOptions} onWrite={write} />
      )}
      <Accordion collapsible multiple className="folds">
        <Fold title={m.pane.options}>
          <MethodOptions options={options} onChange={changeOptions} />
        </Fold>
        <Fold title={m.pane.constraints}>
          <Constraints
            values={{ hubs: setup.hubs ?? false, singleSource, timeLimit }}
            onHubs={(hubs) => control.decide({ hubs: hubs || undefined })}
            onSingleSource={setSingleSource}
            onTimeLimit={(seconds) => changeOptions({ timeLimit: seconds })}
          />
        </Fold>
      </Accordion>
    </NoticeActions.Provider>
  );
}
