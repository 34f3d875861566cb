// A comparison in two Workers, where there is a core for each. A busy Worker answers no calls, so the pane deals out
// the scenarios.
import type { Team } from "../../planner/compare.ts";
import type { Request } from "../../planner/jobs.ts";
import { Planner } from "../../planner/planner.ts";
import type { Jobs } from "../../planner/serve-jobs.ts";
import type { InputFormats } from "../../report/formats.ts";
import type { Kind } from "../../scenarios/comparison.ts";

export async function compareInTeam(
  planner: Planner,
  signal: AbortSignal,
  request: Request,
  kind: Kind,
  formats: InputFormats,
  onNext: (done: number, all: number) => void,
): ReturnType<Jobs["compareScenarios"]> {
  if (typeof Worker === "undefined" || !(navigator.hardwareConcurrency > 1))
    return planner.run(signal, "compareScenarios", request, kind, formats, onNext);
  const [helper, finished] = [new Planner(planner.startWorker), new AbortController()];
  let next = 0;
  const take: Team["take"] = () => Promise.resolve(next++);
  const help: Team["help"] = (base) => helper.run(finished.signal, "helpWithScenarios", request, kind, base, take);
  try {
    return await planner.run(signal, "compareScenarios", request, kind, formats, onNext, take, help);
  } finally {
    finished.abort();
    helper.end();
  }
}
