import fc from "fast-check";
import { networkWhatIf } from "../../src/solver/explain/network-what-if.ts";
import { solveNetwork } from "../../src/solver/index.ts";
import { toGraph } from "../../src/solver/network/graph.ts";
import { COSTS, networks, runs, sum, triples } from "../support/problems.js";

/** A loop that earns money without end has the best total of all. */
function optimum(network) {
  try {
    return solveNetwork(network);
  } catch (error) {
    if (error.fault !== "negative-loop") throw error;
    return { total: -Infinity };
  }
}

test.each(["tied", "decimal", "computed"])(
  "a network's prices and ranges at %s costs are what solving again gives",
  (kind) => {
    let complete = 0;
    fc.assert(
      fc.property(networks(COSTS[kind], 6), (network) => {
        const again = (changes) => optimum({ ...network, ...changes });
        const [plan, found] = [again(), networkWhatIf(toGraph(network, false))];
        expect(found === undefined).toBe(plan.status === "infeasible");
        if (!found) return;
        complete++;
        for (const side of ["supply", "demand"]) {
          const expected = network[side].map((units, k) => again({ [side]: network[side].with(k, units + 1) }));
          expect(found[side]).toEqual(
            expected.map(({ status, total }) => (status === "optimal" ? expect.closeTo(total - plan.total, 6) : null)),
          );
        }

        const routeOf = ({ source, destination }) =>
          network.from.findIndex((from, k) => from === source && network.to[k] === destination);
        const totalOf = ({ shipments }, costs) => sum(shipments.map((one) => one.quantity * costs[routeOf(one)]));
        function holdsAt(route, cost) {
          const costs = network.costs.with(route, cost);
          return Math.abs(again({ costs }).total - totalOf(plan, costs)) < 1e-5;
        }
        const edges = [
          ...found.unused.map(({ route, breakEven }) => [route, breakEven ?? -Infinity, -1]),
          ...found.used.flatMap(({ route, lowest, highest }) => [
            [route, lowest, -1],
            [route, highest, 1],
          ]),
        ];
        for (const [route, edge, beyond] of edges) {
          if (!Number.isFinite(edge)) expect(holdsAt(route, beyond * 1e5)).toBe(true);
          else
            expect([holdsAt(route, edge - beyond * 1e-8), holdsAt(route, edge + beyond * 0.01)]).toEqual([true, false]);
        }
        if (!found.otherPlan) return;
        const other = found.otherPlan.plan;
        expect([other.status, totalOf(other, network.costs)]).toEqual(["optimal", expect.closeTo(plan.total, 6)]);
        expect(triples(other)).not.toEqual(triples(plan));
      }),
      runs(400),
    );
    expect(complete).toBeGreaterThan(80);
  },
);
