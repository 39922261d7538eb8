// npm runs scripts in the project's root, but file names are meant from where the command was typed.

import { createRequire } from "node:module";

process.chdir(process.env.INIT_CWD ?? process.cwd());
createRequire(import.meta.url)("../dist/betaeta.cjs").start();
