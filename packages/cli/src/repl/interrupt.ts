import { Script } from "node:vm";
import { codeOf } from "../io/system-errors.ts";

export class Interrupted extends Error {}

const CALL = new Script("work()");

/** Runs work that never yields, and throws `Interrupted` on Ctrl-C. V8 stops it, in WebAssembly too. */
export function interruptibly<Result>(work: () => Result): Result {
  try {
    return CALL.runInNewContext({ work }, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    throw codeOf(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED" ? new Interrupted() : error;
  }
}
