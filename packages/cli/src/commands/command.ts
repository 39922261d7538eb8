import { type ProgramTerm, ReductionError, SourceError, TermError } from "@betaeta/core";
import { Exit, UsageError, worstOf } from "../exit.ts";
import { type FlagTable, limitsOf } from "../flags.ts";
import { TermInput } from "../input/terms.ts";
import { compute, type Invocation } from "../invocation.ts";
import { formatVerdict } from "../report/diagnostics.ts";
import { describeStop } from "../report/outcomes.ts";

/** One row of the table of commands. */
export interface Command {
  readonly name: string;
  /** The operands as the help shows them, such as `[TERM] NAME VALUE`. */
  readonly operands: string;
  readonly summary: string;
  readonly flags: FlagTable;
  /** Pairs of arguments and what they show. */
  readonly examples: readonly (readonly [string, string])[];
  /** Ends its help. */
  readonly epilogue?: string;
  run(invocation: Invocation): Promise<Exit>;
}

/** The TERM operand, which is absent if the terms come from elsewhere. `others` operands follow it. */
export function termOperand({ operands, flags }: Invocation, others = 0): string | undefined {
  if (operands.length > others + 1) {
    throw new UsageError(
      `too many arguments; put each term in quotes, as in "${operands.slice(0, operands.length - others).join(" ")}"`,
    );
  }
  if (operands.length <= others) return undefined;
  if (flags.file !== undefined)
    throw new UsageError("give a term or --file, not both; to use a file's definitions, --load it");
  return operands[0];
}

/** Answers each term of the input. A term that cannot be written out ends the run, with its place. */
export async function answerEach(
  invocation: Invocation,
  answer: (term: ProgramTerm) => Exit,
  { asWritten = false, operandsAfter = 0 } = {},
): Promise<Exit> {
  let exit: Exit = Exit.Done;
  const operand = termOperand(invocation, operandsAfter);
  await new TermInput(invocation, asWritten).each(operand, (term) => {
    try {
      exit = worstOf(
        exit,
        compute(invocation, () => answer(term)),
      );
    } catch (error) {
      if (error instanceof TermError) throw new SourceError(error.message, term.position);
      if (!(error instanceof ReductionError)) throw error;
      const { console, flags } = invocation;
      if (flags.json) console.writeLine([JSON.stringify(error.outcome)]);
      console.tell(
        formatVerdict(
          term.position,
          "no result",
          describeStop(error.outcome, limitsOf(flags)),
          console.messages.colors,
        ),
      );
      exit = Exit.NoResult;
    }
  });
  return exit;
}
