import type { Command } from "./command.ts";
import { drawCommand } from "./draw.ts";
import { graphCommand } from "./graph.ts";
import { reduceCommand } from "./reduce.ts";
import { substCommand } from "./subst.ts";
import { varsCommand } from "./vars.ts";

/** In the order that the help lists them. */
export const COMMANDS: readonly Command[] = [reduceCommand, graphCommand, drawCommand, varsCommand, substCommand];
