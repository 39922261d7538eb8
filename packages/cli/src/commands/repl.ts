import { DEFINITION_FLAGS } from "../flags/shared.ts";
import type { Command } from "./command.ts";
import { reduceCommand } from "./reduce.ts";

/** `commands` are those that it offers after a colon. */
export function replCommand(commands: readonly Command[]): Command {
  const { file: _file, ...settings } = reduceCommand.flags;
  return {
    name: "repl",
    operands: "",
    summary: "Work interactively; a bare betaeta on a terminal does the same",
    flags: { ...DEFINITION_FLAGS, ...settings },
    examples: [["-l program.lam", "Start with a file's definitions"]],
    run: async (invocation) => (await import("../repl/repl.ts")).runRepl(invocation, commands),
  };
}
