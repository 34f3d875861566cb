import { solveChain } from "../../src/solver/index.ts";
import { randomChain } from "../support/chains.js";

const QUANTITIES = [
  ...["supply", "demand", "throughput", "min-if-open", "opening-stock", "max-stock"],
  ...["limit", "minimum", "min-if-used", "truck-size"],
];
const PAID_ONCE = ["fixed-cost", "charge", "truck-cost"];
const PAID_BY_UNIT = ["cost", "unit-cost", "penalty", "holding-cost"];
const POWERS = Array.from({ length: 16 }, (_, k) => k - 6);
const SEEDS = 48;

/** As if each figure of these roles were typed with its decimal point moved. */
function shifted(chain, roles, power) {
  const moved = (value) => (Number.isFinite(value) ? Number(`${value}e${power}`) : value);
  const inAll = (figures) =>
    Object.fromEntries(
      Object.entries(figures).map(([role, layers]) => [
        role,
        roles.includes(role) ? layers.map((layer) => ({ ...layer, values: layer.values.map(moved) })) : layers,
      ]),
    );
  return { ...chain, atPlaces: inAll(chain.atPlaces), onRoutes: inAll(chain.onRoutes) };
}

async function outcomeOf(chain, factor) {
  const { fault, message, status, total } = await solveChain(chain, { timeLimit: 10 }).catch((error) => error);
  return [fault ?? message ?? status, total / factor];
}

test.each([
  ["quantities, and what is paid once,", [...QUANTITIES, ...PAID_ONCE]],
  ["costs", [...PAID_BY_UNIT, ...PAID_ONCE]],
])(
  "multiplying all %s by a power of ten changes the total by just that factor",
  async (_, roles) => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const chain = randomChain(1000 + seed);
      const [status, total] = await outcomeOf(chain, 1);
      for (const power of new Set([-6, 9, POWERS[seed % POWERS.length]]))
        expect([seed, power, ...(await outcomeOf(shifted(chain, roles, power), 10 ** power))]).toEqual([
          ...[seed, power, status],
          Number.isNaN(total) ? NaN : expect.closeTo(total, 5),
        ]);
    }
  },
  180_000,
);
