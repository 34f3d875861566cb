// npm run bench [-- PART...]
import { cpus } from "node:os";
import { benchAgain } from "./again.js";
import { benchChains, benchProducts } from "./chains.js";
import { benchDepots } from "./depots.js";
import { benchDesigns } from "./designs.js";
import { benchFiles } from "./files.js";
import { benchMap } from "./map.js";
import { benchMemory } from "./memory.js";
import { benchModels } from "./models.js";
import { benchNetworks } from "./networks.js";
import { benchGeneralSolvers, benchOptimum } from "./optimum.js";
import { benchPane } from "./pane.js";
import { MISSING } from "./peers.js";
import { benchReading } from "./reading.js";
import { benchScenarios } from "./scenarios.js";
import { benchPrices, benchStart } from "./start.js";

const PARTS = {
  memory: benchMemory,
  optimum: benchOptimum,
  again: benchAgain,
  start: benchStart,
  prices: benchPrices,
  networks: benchNetworks,
  products: benchProducts,
  reading: benchReading,
  models: benchModels,
  scenarios: benchScenarios,
  // These come after our own timings: once HiGHS has grown its memory, V8 adds a check to every typed array access.
  chains: benchChains,
  general: benchGeneralSolvers,
  designs: benchDesigns,
  depots: benchDepots,
  files: benchFiles,
  pane: benchPane,
  map: benchMap,
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!asked.every((name) => name in PARTS)) throw new Error(`Choose from: ${Object.keys(PARTS).join(", ")}`);
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}`);
for (const peer of MISSING) console.log(`Not installed: ${peer}`);
for (const name of asked) await PARTS[name]();
