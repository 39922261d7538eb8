import { ROOT } from "./run.mjs";
import { importTypeScript } from "./typescript.mjs";

const { main } = /** @type {typeof import("../bench/main.ts")} */ (await importTypeScript("bench/main.ts"));
process.exitCode = await main(process.argv.slice(2), ROOT);
