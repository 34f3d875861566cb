import { useState } from "react";
import type { Setup } from "../workbook/scope.ts";
import type { LastRun } from "./stored.ts";
import { usePreview, type Preview } from "./use-preview.ts";

const isSame = (a: Setup | undefined, b: Setup | undefined): boolean => JSON.stringify(a) === JSON.stringify(b);

/**
 * Whether the last plan's inputs have changed. They are read again after each edit, wherever the selection is by then.
 * A table too large for that only `may` have changed. `editsAtPlan` is absent for a plan from an earlier day.
 */
export function useStaleness(
  last: LastRun | undefined,
  edits: number,
  editsAtPlan: number | undefined,
  current: { setup: Setup; preview?: Preview },
): "changed" | "mayHaveChanged" | undefined {
  const isDue = last?.fingerprint !== undefined && edits !== editsAtPlan;
  const isCurrent = isSame(last?.setup, current.setup);
  const [own] = usePreview(isDue && !isCurrent ? last.setup : undefined, edits);
  const preview = isCurrent ? current.preview : own;
  // While the cells are being read again, the last verdict on this plan stands.
  const [known, setKnown] = useState<{ last?: LastRun; preview?: Preview }>({});
  if (isDue && preview?.edits === edits && isSame(preview.setup, last.setup) && known.preview !== preview)
    setKnown({ last, preview });
  if (!isDue || known.last?.fingerprint !== last.fingerprint || !known.preview) return undefined;
  if (known.preview.unread) return editsAtPlan === undefined && edits === 0 ? undefined : "mayHaveChanged";
  return known.preview.overview?.fingerprint === last.fingerprint ? undefined : "changed";
}
