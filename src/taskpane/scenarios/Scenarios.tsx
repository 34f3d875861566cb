import { Button, ProgressBar } from "@fluentui/react-components";
import { useContext, useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { cellAt, fullAddress } from "../../cells/area.ts";
import { scenarioMessagesFor } from "../../messages/scenarios.ts";
import type { Request } from "../../planner/jobs.ts";
import type { SheetContent } from "../../report/content.ts";
import type { Traffic } from "../../report/solution.ts";
import { isEveryday, ROLE_NAMES, ROLES } from "../../roles/roles.ts";
import type { Kind } from "../../scenarios/comparison.ts";
import type { Comparison } from "../../scenarios/sheets.ts";
import type { Row } from "../../scenarios/table.ts";
import { Action, ActionLink, Busy } from "../controls.tsx";
import { Notice } from "../Notice.tsx";
import type { Result } from "../run-plan.ts";
import { useServices } from "../services.ts";
import type { SetupControl } from "../use-setup.ts";
import { useWork, type Begin } from "../use-work.ts";
import { withProblem } from "../with-problem.ts";
import { ChangeForm } from "./ChangeForm.tsx";
import { Results } from "./Results.tsx";
import { compareInTeam } from "./team.ts";
import "./scenarios.css";

/**
 * Compares the table of scenarios, each site's failure, or each number of sites. All are about the last plan's problem.
 */
export function Scenarios({
  result,
  traffic,
  control,
}: {
  result: Result;
  traffic: Traffic;
  control: SetupControl;
}): ReactElement {
  const services = useServices();
  const { workbook, planner, m } = services;
  const words = useMemo(() => scenarioMessagesFor(m), [m]);
  const work = useWork();
  const [status, setStatus] = useState<string>();
  const [isAdding, setAdding] = useState(false);
  const [compared, setCompared] = useState<{ request: Request; comparison: Comparison }>();
  const isBusy = useContext(Busy) || Boolean(work.progress);
  const { formats, roles: present = [] } = result.outcome;
  const news = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- cancels when the view goes
  useEffect(() => work.cancel, []);
  useEffect(
    () => void ((status ?? work.complaint) ? news.current?.scrollIntoView({ block: "nearest" }) : undefined),
    [status, work.complaint],
  );

  const run = (task: (begin: Begin) => Promise<string>): void =>
    work.run(async (begin) => {
      setStatus(undefined);
      await workbook.checkWritable();
      setStatus(await task(begin).finally(() => setStatus(undefined)));
    });
  /** Reads the workbook as it is now. */
  async function withRequest<Value>(begin: Begin, job: (request: Request) => Promise<Value>): Promise<Value> {
    const setup = (await control.refresh()).last?.setup ?? result.last.setup ?? {};
    return withProblem(
      services,
      setup,
      () => begin("reading"),
      ({ input }) => job({ ...result.request, input }),
    );
  }
  /** The pane stays with the user's table, although the selection moves to the new sheet. */
  async function write(content: SheetContent, begin: Begin): Promise<string> {
    control.pick(true);
    try {
      const sheet = await workbook.addSheet(content, begin("writing"));
      control.ignoreSheet(sheet);
      return sheet;
    } finally {
      control.pick(false);
    }
  }

  const compare = (kind: Kind): void =>
    run(async (begin) => {
      const { request, sheet, ...comparison } = await withRequest(begin, async (own) => {
        const { signal, onProgress } = begin("solving");
        // The Worker reports on a port of its own, so its last report may come after its result.
        let isOver = false;
        function onNext(done: number, all: number): void {
          if (isOver) return;
          setStatus(words.solving(done, all));
          onProgress?.(done / all);
        }
        const job = compareInTeam(planner, signal, own, kind, formats, onNext);
        return { request: own, ...(await job.finally(() => (isOver = true))) };
      });
      setCompared({ request, comparison });
      return m.pane.written(await write(sheet, begin));
    });
  const showPlan = ({ request, comparison }: NonNullable<typeof compared>, index: number): void =>
    run(async (begin) =>
      m.pane.written(
        await write(
          await planner.run(begin("solving").signal, "scenarioPlan", request, comparison.kind, index, formats),
          begin,
        ),
      ),
    );
  const add = (row: Row): void =>
    run(async (begin) => {
      const placed = await withRequest(begin, (request) =>
        planner.run(begin("reading").signal, "placeScenario", request, row),
      );
      if ("sheet" in placed)
        return words.added(
          fullAddress({ ...cellAt(await write(placed.sheet, begin), 1, 0), columns: placed.sheet.widths.length }),
        );
      await workbook.fillBlank(placed.area, placed.cells);
      await control.show(placed.area);
      return words.added(fullAddress(placed.area));
    });

  const isOffered = (role: (typeof ROLE_NAMES)[number]): boolean =>
    role !== "net-supply" &&
    !ROLES[role].passesFor &&
    (present.includes(role) ||
      ["status", "penalty", "max-sites"].includes(role) ||
      (isEveryday(role) && !["distance", "rate", "throughput"].includes(role)));
  return (
    <Busy.Provider value={isBusy}>
      <div className="stack scenarios">
        <Action onClick={() => compare("table")}>{words.compare}</Action>
        {isAdding ? (
          <ChangeForm roles={ROLE_NAMES.filter(isOffered)} names={traffic} words={words} onAdd={add} />
        ) : (
          <ActionLink onClick={() => setAdding(true)}>{words.add}</ActionLink>
        )}
        <Action onClick={() => compare("failures")}>{words.failures}</Action>
        <Action onClick={() => compare("counts")}>{words.counts}</Action>
        <div ref={news} className="stack">
          {work.progress && <ProgressBar value={work.progress.share} aria-label={m.pane[work.progress.phase]} />}
          <div role="status">
            {(status ?? work.progress) && (
              <p className="quiet">
                {work.progress && work.progress.phase !== "solving"
                  ? m.pane[work.progress.phase]
                  : (status ?? m.pane.solving)}
              </p>
            )}
            {work.complaint && <Notice remark={work.complaint} isError={!work.complaint.noTable} />}
          </div>
          {work.progress && (
            <Button size="small" className="start" onClick={work.cancel}>
              {m.pane.cancel}
            </Button>
          )}
          {compared && (
            <Results
              comparison={compared.comparison}
              words={words}
              isBusy={isBusy}
              onPlan={(index) => showPlan(compared, index)}
            />
          )}
        </div>
      </div>
    </Busy.Provider>
  );
}
