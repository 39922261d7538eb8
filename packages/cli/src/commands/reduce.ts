import {
  type Decoded,
  type Done,
  decode,
  free,
  type Outcome,
  type PrintOptions,
  type ProgramTerm,
  printChunks,
  type ReduceOptions,
  ReductionError,
  reduce,
} from "@betaeta/core";
import { Exit, UsageError } from "../exit.ts";
import {
  checkRules,
  EXPAND_FLAG,
  INPUT_FLAGS,
  JSON_FLAG,
  LIMIT_FLAGS,
  limitsOf,
  PRINT_FLAGS,
  printOptionsOf,
  RULE_FLAGS,
  STRATEGY_FLAG,
  TO_FLAG,
  text,
  toggle,
} from "../flags.ts";
import type { Invocation } from "../invocation.ts";
import { formatVerdict } from "../report/diagnostics.ts";
import { normalOrderHint, recognise } from "../report/notes.ts";
import { describeStop } from "../report/outcomes.ts";
import { startTrace } from "../trace/start.ts";
import { answerEach, type Command } from "./command.ts";

/** A trace prints every term, so its defaults are far smaller. */
const TRACE_LIMITS = { maxSteps: 1000, maxSize: 100_000 };

/** After a trace that is a document, the value must be a comment in it. */
const COMMENT_MARKS: Readonly<Record<string, string | undefined>> = { elsa: "-- ", latex: "% " };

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
    ...EXPAND_FLAG,
    as: text("Print results as data: nat, scott, bool, names, [T] or (T,U)", { group: "Output:" }),
    ...JSON_FLAG,
    ...TO_FLAG,
    ...PRINT_FLAGS,
    ...LIMIT_FLAGS,
  },
  examples: [
    ['"(λx. x) y"', "Print the normal form"],
    ['"S K K" --trace', "Show each step"],
    ['"(λxy.yx)ab" --from letters', "Read one letter a name, as in textbooks"],
    ['"mul 6 7" --as nat', "Print a result as a number"],
    ['"2 2" --strategy value', "Stop where call by value does"],
  ],

  run(invocation) {
    const options = reduceOptionsOf(invocation);
    let count = 0;
    return answerEach(invocation, (term) => {
      const { trace, json } = invocation.flags;
      if (trace && !json && count++ > 0) invocation.console.write("\n");
      return reduceOne(term, options, invocation);
    });
  },
};

function reduceOptionsOf({ flags, console }: Invocation): ReduceOptions {
  const { strategy, beta, eta, trace } = flags;
  checkRules(flags);
  // This refuses a wrong shape before any work is done.
  if (flags.as !== undefined) decode(free("x"), flags.as);
  const options = { strategy, beta, eta, ...limitsOf(flags), onProgress: console.onProgress };
  if (!trace) return options;
  if (strategy === "fast")
    throw new UsageError("the strategy fast shares work and has no steps to trace; use --strategy normal");
  const limits = { maxSteps: flags.maxSteps ?? TRACE_LIMITS.maxSteps, maxSize: flags.maxSize ?? TRACE_LIMITS.maxSize };
  return { ...options, ...limits, strategy: strategy ?? "normal" };
}

function reduceOne(input: ProgramTerm, given: ReduceOptions, invocation: Invocation): Exit {
  const { flags, console } = invocation;
  const trace = flags.trace && input.term.size <= (given.maxSize as number) ? startTrace(input, invocation) : undefined;
  const options: ReduceOptions = {
    ...given,
    definitions: input.definitions,
    onStep: trace && ((step) => trace.step(step)),
  };
  const outcome = reduceOrStop(input, options);
  trace?.end(outcome);

  if (outcome.status !== "done") {
    if (flags.json) console.writeLine([trace ? "" : "{", JSON.stringify(outcome).slice(1)]);
    const reason = describeStop(outcome, options) + normalOrderHint(outcome, input, options);
    console.tell(formatVerdict(input.position, "no result", reason, console.messages.colors));
    return Exit.NoResult;
  }

  const { eta, timeout, maxMemory, onProgress } = options;
  const data =
    flags.as === undefined
      ? undefined
      : decode(outcome, flags.as, { definitions: input.definitions, eta, timeout, maxMemory, onProgress });
  if (flags.json) console.writeLine(jsonOf(outcome, data, printOptionsOf(flags), trace !== undefined));
  else if (data?.status === "fits") console.writeLine([(trace && COMMENT_MARKS[flags.to ?? "named"]) ?? "", data.text]);
  else if (!data && !trace) console.writeLine(printChunks(outcome, printOptionsOf(flags)));

  if (!flags.json) for (const note of notesOn(outcome, data, input, invocation)) console.note(note);
  if (data?.status !== "misfit") return Exit.Done;
  console.tell(formatVerdict(input.position, `not ${flags.as}`, data.reason, console.messages.colors));
  return Exit.No;
}

/** A trace can reach the size limit as it writes a step, in `ski`. It must still be closed. */
function reduceOrStop({ term }: ProgramTerm, options: ReduceOptions): Outcome {
  try {
    return reduce(term, options);
  } catch (error) {
    if (error instanceof ReductionError) return error.outcome;
    throw error;
  }
}

function* notesOn(
  result: Done,
  data: Decoded | undefined,
  input: ProgramTerm,
  { flags, console }: Invocation,
): Generator<string> {
  if (result.form !== "normal form") yield `note: this is in ${result.form}; it has β-redexes that the strategy leaves`;
  if (data?.status === "fits" && data.usedEta) yield "note: it has this shape only after η-expansion";
  const isWatched = console.results.isTerminal && console.messages.isTerminal;
  const known =
    isWatched && !data && (flags.to ?? "named") === "named" ? recognise(result, input, flags.eta) : undefined;
  if (known) yield known;
}

/** Streams the object, since its term may be too long for a string. `isOpen` says that a trace began it. */
function* jsonOf(
  result: Done,
  data: Decoded | undefined,
  options: PrintOptions,
  isOpen: boolean,
): Generator<string, void> {
  // The opening waits for the first piece, so that a term which cannot be written leaves no half line.
  let before = `${isOpen ? "" : "{"}"status":"done","term":"`;
  for (const chunk of printChunks(result, options)) {
    yield before + JSON.stringify(chunk).slice(1, -1);
    before = "";
  }
  yield `","steps":${result.steps},"form":"${result.form}"`;
  if (data)
    yield data.status === "fits"
      ? `,"value":${JSON.stringify(data.value)}`
      : `,"misfit":${JSON.stringify(data.reason)}`;
  yield "}";
}
