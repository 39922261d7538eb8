import type { Flags } from "./flags.ts";
import type { Console } from "./io/console.ts";

/** All that a command is run with. */
export interface Invocation {
  readonly operands: readonly string[];
  readonly flags: Flags;
  readonly console: Console;
}
