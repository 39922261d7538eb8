import {
  type Outcome,
  type PrintOptions,
  type ProgramTerm,
  printChunks,
  type ReduceOptions,
  reduce,
} from "@betaeta/core";
import { Exit, UsageError } from "../exit.ts";
import {
  checkRules,
  INPUT_FLAGS,
  LIMIT_FLAGS,
  limitsOf,
  PRINT_FLAGS,
  printOptionsOf,
  RULE_FLAGS,
  STRATEGY_FLAG,
  text,
  toggle,
} from "../flags.ts";
import { TermInput } from "../input/terms.ts";
import type { Invocation } from "../invocation.ts";
import type { Console } from "../io/console.ts";
import { placeOf } from "../report/diagnostics.ts";
import { describeStop } from "../report/outcomes.ts";
import { JsonTrace, TextTrace, type Trace } from "../report/trace.ts";
import { answerEach, type Command, termOperand } from "./command.ts";

/** A trace prints every term, so its defaults are far smaller. */
const TRACE_LIMITS = { maxSteps: 1000, maxSize: 100_000 };

export const reduceCommand: Command = {
  name: "reduce",
  operands: "[TERM]",
  summary: "Reduce terms",
  flags: {
    ...INPUT_FLAGS,
    ...STRATEGY_FLAG,
    ...RULE_FLAGS,
    trace: toggle(`Show each step, up to ${TRACE_LIMITS.maxSteps}; implies normal order`, {
      alias: "t",
      group: "Output:",
    }),
    json: toggle("Print one JSON object for each term", { group: "Output:" }),
    to: text("The notation of the results", {
      choices: ["named", "blc-size"],
      defaultDescription: "named",
      group: "Output:",
    }),
    ...PRINT_FLAGS,
    ...LIMIT_FLAGS,
  },
  examples: [
    ['"(λx. x) y"', "Print the normal form"],
    ['"(\\x. x x) ((\\y. y) z)" --trace', "Show each step"],
    ['"2 2" --strategy value', "Stop where call by value does"],
  ],

  run(invocation) {
    const options = reduceOptionsOf(invocation);
    const operand = termOperand(invocation);
    return answerEach(new TermInput(invocation), operand, (term) => reduceOne(term, options, invocation));
  },
};

function reduceOptionsOf({ flags, console }: Invocation): ReduceOptions {
  const { strategy, beta, eta, trace } = flags;
  checkRules(flags);
  const options = { strategy, beta, eta, ...limitsOf(flags), onProgress: console.onProgress };
  if (!trace) return options;
  if (strategy === "fast")
    throw new UsageError("the strategy fast shares work and has no steps to trace; use --strategy normal");
  return {
    ...options,
    maxSteps: flags.maxSteps ?? TRACE_LIMITS.maxSteps,
    maxSize: flags.maxSize ?? TRACE_LIMITS.maxSize,
  };
}

function reduceOne(input: ProgramTerm, options: ReduceOptions, { flags, console }: Invocation): Exit {
  const printOptions = printOptionsOf(flags);
  let trace: Trace | undefined;
  if (flags.trace && input.term.size <= (options.maxSize as number)) {
    if (flags.json) console.write("{");
    trace = flags.json ? new JsonTrace(console, printOptions) : new TextTrace(input.term, console, printOptions);
  }
  const outcome = reduce(input.term, trace ? { ...options, onStep: (step) => trace.step(step) } : options);
  trace?.end();

  if (flags.json) console.writeLine(jsonOf(outcome, printOptions, trace !== undefined));
  else if (outcome.status === "done" && !trace) console.writeLine(printChunks(outcome, printOptions));
  return report(outcome, input, options, flags.json ?? false, console);
}

function report(outcome: Outcome, input: ProgramTerm, options: ReduceOptions, isJson: boolean, console: Console): Exit {
  const { colors } = console.messages;
  if (outcome.status !== "done") {
    console.tell(
      `${placeOf(input.position)}: ${colors.bold(colors.red("no result:"))} ${describeStop(outcome, options)}`,
    );
    return Exit.NoResult;
  }
  if (outcome.form !== "normal form" && !isJson) {
    console.tell(colors.dim(`note: this is in ${outcome.form}; it has β-redexes that the strategy leaves`));
  }
  return Exit.Done;
}

/** Streams the object, since its term may be too long for a string. `isOpen` says that a trace began it. */
function* jsonOf(outcome: Outcome, options: PrintOptions, isOpen: boolean): Generator<string, void> {
  const opening = isOpen ? "" : "{";
  if (outcome.status !== "done") {
    yield opening + JSON.stringify(outcome).slice(1);
    return;
  }
  // The opening waits for the first piece, so that a term which cannot be written leaves no half line.
  let before = `${opening}"status":"done","term":"`;
  for (const chunk of printChunks(outcome, options)) {
    yield before + JSON.stringify(chunk).slice(1, -1);
    before = "";
  }
  yield `","steps":${outcome.steps},"form":"${outcome.form}"}`;
}
