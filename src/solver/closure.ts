/**
 * Of the sets of nodes that can be reached from each of `starts`, the one with the fewest nodes that `count`.
 * A set that takes in an earlier start contains that one's set, so its search ends there.
 */
export function smallestClosure(
  starts: readonly number[],
  counts: (node: number) => boolean,
  expand: (node: number, reach: (next: number) => void) => void,
): Set<number> | undefined {
  const tried = new Set<number>();
  let best: Set<number> | undefined;
  let smallest = Infinity;
  for (const start of starts) {
    const nodes = new Set([start]);
    let size = 0;
    for (const node of nodes) {
      size += tried.has(node) ? Infinity : Number(counts(node));
      if (size >= smallest) break;
      expand(node, (next) => nodes.add(next));
    }
    tried.add(start);
    if (size < smallest) [best, smallest] = [nodes, size];
  }
  return best;
}
