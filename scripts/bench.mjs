// Bundles the benchmark in memory and runs it, since Node 20 cannot run TypeScript.

import { build } from "esbuild";
import { ROOT } from "./run.mjs";

const { outputFiles } = await build({
  absWorkingDir: ROOT,
  entryPoints: ["bench/main.ts"],
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  write: false,
});

/** @type {typeof import("../bench/main.ts")} */
const { main } = await import(
  `data:text/javascript,${encodeURIComponent(`${outputFiles[0].text}//# sourceURL=bench.js`)}`
);
process.exitCode = await main(process.argv.slice(2), ROOT);
