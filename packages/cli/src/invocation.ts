import type { Definitions, ProgramTerm } from "@betaeta/core";
import type { Flags } from "./flags/values.ts";
import type { Console } from "./io/console.ts";

/** All that a command is run with. */
export interface Invocation {
  readonly operands: readonly string[];
  readonly flags: Flags;
  readonly console: Console;
  /** Present if the REPL runs the command. */
  readonly host?: Host;
}

/** What the REPL lends to a command. */
export interface Host {
  /** Where the command stands in its input. */
  readonly place: { readonly file: string; readonly line: number };
  readonly definitions: Definitions;
  /** These stand in for standard input. */
  readonly terms: readonly ProgramTerm[];
  /** Runs long work so that Ctrl-C stops only that. */
  interruptibly<Result>(work: () => Result): Result;
}

export function compute<Result>({ host }: Invocation, work: () => Result): Result {
  return host ? host.interruptibly(work) : work();
}
