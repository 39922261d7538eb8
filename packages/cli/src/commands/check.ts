import { BetaetaError, type ParseOptions, parseProgram, SourceError, type Warning } from "@betaeta/core";
import { Exit, UsageError, worstOf } from "../exit.ts";
import { DEFINITION_FLAGS, toggle } from "../flags.ts";
import { readText } from "../input/files.ts";
import { parseOptionsOf } from "../input/parse-options.ts";
import type { Invocation } from "../invocation.ts";
import { formatError, formatWarning } from "../report/diagnostics.ts";
import { counted } from "../report/outcomes.ts";
import type { Command } from "./command.ts";

export const checkCommand: Command = {
  name: "check",
  operands: "FILE...",
  summary: "Check source files for slips of scope and spelling",
  flags: {
    ...DEFINITION_FLAGS,
    strict: toggle("Fail on warnings", { group: "Output:" }),
    json: toggle("Print one JSON object for each file", { group: "Output:" }),
  },
  examples: [["program.lam --strict", "Fail if anything looks wrong"]],

  async run(invocation) {
    const { operands } = invocation;
    if (operands.length === 0) throw new UsageError("check needs at least one file");
    const options = parseOptionsOf(invocation);
    return operands.map((file) => checkFile(file, options, invocation)).reduce(worstOf);
  },
};

/** A fault in one file does not stop the others. */
function checkFile(file: string, options: ParseOptions, { flags, console }: Invocation): Exit {
  const warnings: Warning[] = [];
  let error: BetaetaError | undefined;
  try {
    parseProgram(readText(file), {
      ...options,
      file,
      warnOfHiding: true,
      onWarning: (warning) => warnings.push(warning),
    });
  } catch (thrown) {
    if (!(thrown instanceof BetaetaError)) throw thrown;
    error = thrown;
  }

  const { colors } = console.messages;
  if (flags.json) {
    const errorData =
      error instanceof SourceError ? { ...error.position, message: error.reason } : error && { message: error.message };
    console.writeLine([JSON.stringify({ file, warnings, error: errorData })]);
  } else {
    for (const warning of warnings) console.tell(formatWarning(warning, colors));
    if (error) console.tell(formatError(error, colors));
    else console.writeLine([`${file}: ${warnings.length === 0 ? "ok" : counted(warnings.length, "warning")}`]);
  }
  if (error) return Exit.BadInput;
  return flags.strict && warnings.length > 0 ? Exit.No : Exit.Done;
}
