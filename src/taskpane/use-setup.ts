import { useEffect, useRef, useState } from "react";
import {
  cellCount,
  contains,
  isSameArea,
  overlaps,
  SHEET_COLUMNS,
  SHEET_ROWS,
  widen,
  withAreas,
  type Area,
} from "../cells/area.ts";
import { withDecisions, type Choice, type Complaint, type Decisions } from "../cells/user-error.ts";
import type { Setup } from "../workbook/scope.ts";
import type { Change } from "../workbook/workbook.ts";
import { Keeper } from "./keeper.ts";
import { complaintOf, useServices } from "./services.ts";
import type { LastRun, Memory } from "./stored.ts";

/** Holding an arrow key moves the selection many times a second. */
const SETTLING_MS = 120;

export interface SetupState {
  readonly setup: Setup;
  /** Why the selection is of no use. */
  readonly complaint?: Complaint;
  /** The user is selecting a range to add. */
  readonly isPicking?: boolean;
  readonly last?: LastRun;
  /** Counts the times that cells may have changed, and among them those when the user edited some. */
  readonly edits: number;
  readonly typed: number;
}

export interface SetupControl extends SetupState {
  /** `selected` is a selection that was made for this, and is not to be followed. */
  readonly decide: (decisions: Decisions, selected?: Area) => void;
  /** Unless the user has made choices, the problem is now the one around this cell, on any sheet. */
  readonly lookAround: (cell: Area) => void;
  readonly pick: (isPicking: boolean) => void;
  /** Selects cells for the user to look at, without making them the table. */
  readonly show: (area: Area) => Promise<void>;
  /** The selection moves to each sheet that we write, and is not followed there. */
  readonly ignoreSheet: (name: string) => void;
  /** Takes the selection and the remembered ranges as they are now. */
  readonly refresh: () => Promise<SetupState>;
  readonly remember: (last: LastRun) => Promise<void>;
  readonly restart: (setup: Partial<Setup>) => void;
}

/** Choices belong to one problem, so the selection is no longer followed. */
export const isPinned = ({ choices = [], answers = [] }: Setup): boolean => choices.length + answers.length > 0;

/** After a plan, the user selects lines to insert or delete them, and a cell of the table to type in it. */
function isForEditing(area: Area, { setup: { selection }, last }: SetupState): boolean {
  if (!last || !selection || last.costs.sheet !== area.sheet) return false;
  if (area.rows === SHEET_ROWS || area.columns === SHEET_COLUMNS) return !contains(area, last.costs);
  return (
    cellCount(area) === 1 &&
    contains(selection, area) &&
    contains(selection, last.costs) &&
    overlaps(widen(last.costs, 1, 1), area)
  );
}

/** Follows the selection. A remembered setup holds until the user selects something else. */
export function useSetup(
  memory: Memory | undefined,
  goal: Pick<Memory, "maximize" | "singleSource">,
  isBusy: boolean,
): SetupControl {
  const { workbook, m } = useServices();
  const [state, setState] = useState<SetupState>({
    setup: memory?.setup ?? {},
    last: memory?.last,
    edits: 0,
    typed: 0,
  });
  const live = useRef({ state, goal, isBusy, seen: undefined as Area | undefined, ignored: new Set<string>() });
  useEffect(() => void Object.assign(live.current, { goal, isBusy }), [goal, isBusy]);

  const [control] = useState(() => {
    const keeper = new Keeper(workbook, memory);
    const update = (change: Partial<SetupState>): void =>
      setState((live.current.state = { ...live.current.state, ...change }));
    function save(): Promise<void> {
      const { setup, last } = live.current.state;
      return keeper.save({ setup, last, ...live.current.goal });
    }
    async function refresh(): Promise<SetupState> {
      const move = await keeper.follow();
      if (move) update(withAreas({ setup: live.current.state.setup, last: live.current.state.last }, move));
      const area = await workbook.selection().catch((error: unknown) => {
        if (!isPinned(live.current.state.setup)) throw error;
      });
      const { state: now, seen, ignored } = live.current;
      if (!area) return now;
      live.current.seen = area;
      const isNew = seen ? !isSameArea(seen, area) : !now.setup.selection || cellCount(area) > 1;
      const isOurs = ignored.has(area.sheet) || area.sheet === now.last?.sheet?.sheet;
      const follows = isNew && !now.isPicking && !isPinned(now.setup) && !isOurs && !isForEditing(area, now);
      const setup = follows
        ? { ...(area.sheet === now.setup.selection?.sheet && now.setup), selection: area }
        : now.setup;
      if (follows || now.complaint) update({ setup, complaint: undefined });
      return live.current.state;
    }
    const follow = (): Promise<unknown> =>
      refresh().catch((error: unknown) => update({ complaint: complaintOf(error, m) }));
    return {
      update,
      follow,
      refresh,
      decide(decisions: Decisions, selected?: Area) {
        const { setup } = live.current.state;
        const isReplaced = ({ area }: Choice): boolean =>
          (decisions.choices ?? []).some((next) => area && next.area && isSameArea(area, next.area));
        live.current.seen = selected ?? live.current.seen;
        update({
          setup: withDecisions(
            { ...setup, choices: setup.choices?.filter((choice) => !isReplaced(choice)) },
            decisions,
          ),
          isPicking: false,
        });
        void save();
      },
      remember(last: LastRun) {
        update({ last });
        return save();
      },
      lookAround(selection: Area) {
        const { setup } = live.current.state;
        if (!isPinned(setup)) update({ setup: { ...setup, selection } });
      },
      pick: (isPicking: boolean) => update({ isPicking }),
      ignoreSheet: (name: string) => void live.current.ignored.add(name),
      show: (area: Area) => workbook.select((live.current.seen = area)),
      restart(setup: Partial<Setup>) {
        const wasPinned = isPinned(live.current.state.setup);
        live.current.seen = undefined;
        update({ setup, isPicking: false, complaint: undefined });
        if (wasPinned) void save();
        void follow();
      },
    };
  });

  useEffect(() => {
    let timer: number | undefined;
    const changes = new Set<Change>();
    function settle(): void {
      if (live.current.isBusy) return void (timer = window.setTimeout(settle, SETTLING_MS));
      const [isTyped, isEdited] = [changes.has("cells"), changes.has("cells") || changes.has("results")];
      changes.clear();
      // Ranges are followed first, so that no cell is read at an old address.
      void control.follow().then(() => {
        const { edits, typed } = live.current.state;
        if (isEdited) control.update({ edits: edits + 1, typed: typed + Number(isTyped) });
      });
    }
    const unwatch = workbook.watch((change) => {
      changes.add(change);
      window.clearTimeout(timer);
      timer = window.setTimeout(settle, SETTLING_MS);
    });
    void control.follow();
    return () => {
      window.clearTimeout(timer);
      unwatch();
    };
  }, [workbook, control]);

  return { ...state, ...control };
}
