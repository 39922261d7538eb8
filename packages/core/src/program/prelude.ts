/// <reference path="./lam.d.ts" />
import type { Definitions } from "./definitions.ts";
import { parseProgram } from "./parse.ts";
import source from "./prelude.lam";
import { PRELUDE_FILE } from "./warnings.ts";

/** Combinators, booleans, pairs, arithmetic and lists. Pass it to `parse` as `definitions`. */
export const prelude: Definitions = parseProgram(source, { file: PRELUDE_FILE }).definitions;
