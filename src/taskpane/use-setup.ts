import { useEffect, useRef, useState } from "react";
import { cellCount, isSameArea, type Area } from "../cells/area.ts";
import { withDecisions, type Choice, type Complaint, type Decisions } from "../cells/user-error.ts";
import type { Setup } from "../workbook/scope.ts";
import { complaintOf, useServices } from "./services.ts";

/** Holding an arrow key moves the selection many times a second. */
const SETTLING_MS = 120;

export interface SetupState {
  readonly setup: Setup;
  /** Why the selection is of no use. */
  readonly complaint?: Complaint;
  /** The user is selecting a range to add. */
  readonly isPicking?: boolean;
  /** Counts the edits of cells. */
  readonly edits: number;
}

export interface SetupControl extends SetupState {
  /** `selected` is a selection that was made for this, and is not to be followed. */
  readonly decide: (decisions: Decisions, selected?: Area) => void;
  readonly pick: (isPicking: boolean) => void;
  /** Selects cells for the user to look at, without making them the table. */
  readonly show: (area: Area) => Promise<void>;
  /** The selection moves to each sheet that we write, and is not followed there. */
  readonly ignoreSheet: (name: string) => void;
  /** Takes the selection as it is now, and returns the setup that results. */
  readonly refresh: () => Promise<Setup>;
  readonly restart: (setup: Partial<Setup>) => void;
}

/** Choices belong to one problem, so the selection is no longer followed. */
export const isPinned = ({ choices = [] }: Setup): boolean => choices.length > 0;

/** Follows the selection. A remembered setup holds until the user selects something else. */
export function useSetup(remembered: Setup | undefined, isBusy: boolean): SetupControl {
  const { workbook, m } = useServices();
  const [state, setState] = useState<SetupState>({ setup: remembered ?? {}, edits: 0 });
  const live = useRef({ state, isBusy, seen: undefined as Area | undefined, ignored: new Set<string>() });
  useEffect(() => void (live.current.isBusy = isBusy), [isBusy]);

  const [control] = useState(() => {
    const update = (change: Partial<SetupState>): void =>
      setState((live.current.state = { ...live.current.state, ...change }));
    async function refresh(): Promise<Setup> {
      const area = await workbook.selection().catch((error: unknown) => {
        if (!isPinned(live.current.state.setup)) throw error;
      });
      const { state: now, seen, ignored } = live.current;
      if (!area) return now.setup;
      live.current.seen = area;
      const isNew = seen ? !isSameArea(seen, area) : !now.setup.selection || cellCount(area) > 1;
      const follows = isNew && !now.isPicking && !isPinned(now.setup) && !ignored.has(area.sheet);
      const setup = follows
        ? { ...(area.sheet === now.setup.selection?.sheet && now.setup), selection: area }
        : now.setup;
      if (follows || now.complaint) update({ setup, complaint: undefined });
      return setup;
    }
    const follow = (): void => void refresh().catch((error: unknown) => update({ complaint: complaintOf(error, m) }));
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
      },
      pick: (isPicking: boolean) => update({ isPicking }),
      ignoreSheet: (name: string) => void live.current.ignored.add(name),
      show: (area: Area) => workbook.select((live.current.seen = area)),
      restart(setup: Partial<Setup>) {
        live.current.seen = undefined;
        update({ setup, isPicking: false, complaint: undefined });
        follow();
      },
    };
  });

  useEffect(() => {
    let timer: number | undefined;
    let isEdited = false;
    function settle(): void {
      if (live.current.isBusy) return void (timer = window.setTimeout(settle, SETTLING_MS));
      if (isEdited) control.update({ edits: live.current.state.edits + 1 });
      isEdited = false;
      control.follow();
    }
    const unwatch = workbook.watch((change) => {
      isEdited ||= change === "cells" && !live.current.isBusy;
      window.clearTimeout(timer);
      timer = window.setTimeout(settle, SETTLING_MS);
    });
    control.follow();
    return () => {
      window.clearTimeout(timer);
      unwatch();
    };
  }, [workbook, control]);

  return { ...state, ...control };
}
