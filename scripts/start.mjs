// npm runs scripts in the project's root, but file names are meant from where the command was typed.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "./run.mjs";

process.chdir(process.env.INIT_CWD ?? process.cwd());
await import(pathToFileURL(join(ROOT, "dist/betaeta.cjs")).href);
