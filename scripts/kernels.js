// Assembles the solver's WebAssembly kernels into a TypeScript module, so that no consumer needs a .wasm loader.
import { readFileSync, writeFileSync } from "node:fs";
import loadWabt from "wabt";

const folder = new URL("../src/solver/scan/", import.meta.url);
const target = new URL("kernel-bytes.ts", folder);

const wabt = await loadWabt();
const module = wabt.parseWat("kernels.wat", readFileSync(new URL("kernels.wat", folder), "utf8"), { simd: true });
module.validate();
const base64 = Buffer.from(module.toBinary({}).buffer).toString("base64");
const text = `// Made from kernels.wat by \`npm run kernels\`.\nexport const KERNEL_BYTES =\n  "${base64}";\n`;

if (!process.argv.includes("--check")) writeFileSync(target, text);
else if (readFileSync(target, "utf8") !== text)
  throw new Error("kernel-bytes.ts is out of date: run `npm run kernels`.");
