import { POOL, type Residual, type Step } from "./residual.ts";

/** Groups the nodes that are joined by steps which go both ways. Within a group, units move at no cost. */
export function freeGroups({ out }: Residual): Int32Array {
  const group = new Int32Array(out.length).fill(-1);
  for (let first = 0; first < out.length; first++) {
    if (group[first] >= 0) continue;
    group[first] = first;
    for (const stack = [first]; stack.length > 0;) {
      for (const step of out[stack.pop() ?? first]) {
        if (!step.isTwoWay || group[step.to] >= 0) continue;
        group[step.to] = first;
        stack.push(step.to);
      }
    }
  }
  return group;
}

/** A one-way step of no length that lies on a loop of such steps between groups. */
function stepOnFreeLoop({ out }: Residual, group: Int32Array): Step | undefined {
  const onward = new Map<number, Step[]>();
  for (const steps of out) {
    for (const step of steps) {
      if (step.length > 0 || step.isTwoWay) continue;
      if (!onward.has(group[step.from])) onward.set(group[step.from], []);
      onward.get(group[step.from])?.push(step);
    }
  }
  // A depth-first walk that uses up each step. Coming back to a group on the path closes a loop.
  for (const first of onward.keys()) {
    const path = [first];
    for (const onPath = new Set(path); path.length > 0;) {
      const step = onward.get(path[path.length - 1])?.pop();
      if (!step) onPath.delete(path.pop() ?? first);
      else if (onPath.has(group[step.to])) return step;
      else onPath.add(path[path.push(group[step.to]) - 1]);
    }
  }
  return undefined;
}

/** How the units on some routes change to give another plan with the same total, if the graph's routes allow one. */
export function freeChange(residual: Residual, group: Int32Array): Map<number, number> | undefined {
  const entering = stepOnFreeLoop(residual, group);
  if (!entering) return undefined;
  const { via } = residual.search({ starts: [[entering.to, 0]], target: entering.from });
  const loop = [entering];
  for (let step = via[entering.from]; step; step = via[step.from]) loop.push(step);

  // A loop of free routes between hubs may have no end.
  const room = loop.reduce((least, step) => Math.min(least, step.room), Infinity);
  const amount = room < Infinity ? room : 1;
  return new Map(loop.flatMap(({ route, isAlong }) => (route === POOL ? [] : [[route, isAlong ? amount : -amount]])));
}
