import { type Difference, equal, type Path, type PrintOptions, printChunks, type Term } from "@betaeta/core";
import { Exit, UsageError } from "../exit.ts";
import {
  DEFINITION_FLAGS,
  LIMIT_FLAGS,
  limitsOf,
  NOTATION_FLAGS,
  PRINT_FLAGS,
  printOptionsOf,
  text,
} from "../flags.ts";
import { TermInput } from "../input/terms.ts";
import { compute } from "../invocation.ts";
import { describeStop } from "../report/outcomes.ts";
import type { Command } from "./command.ts";

const MAX_SHOWN_LENGTH = 200;
const MAX_SHOWN_SIZE = 10_000_000;
const MAX_SHOWN_TURNS = 6;
const PLACES = { body: "body", fn: "function", arg: "argument" };

export const equalCommand: Command = {
  name: "equal",
  operands: "A B",
  summary: "Tell whether two terms are equal",
  flags: {
    ...NOTATION_FLAGS,
    ...DEFINITION_FLAGS,
    by: text("Which equality", {
      choices: ["alpha", "beta", "beta-eta"],
      defaultDescription: "beta",
      group: "Reduction:",
    }),
    ...PRINT_FLAGS,
    ...LIMIT_FLAGS,
  },
  examples: [
    ['"S K K" I', "Equal by β"],
    ['"λx. f x" f --by beta-eta', "Equal by η"],
  ],

  async run(invocation) {
    const { operands, flags, console } = invocation;
    if (operands.length !== 2) {
      const example = invocation.host ? ":equal S K K == I" : 'equal "S K K" I';
      throw new UsageError(`equal needs two terms, as in: ${example}`);
    }
    const input = new TermInput(invocation);
    const [left, right] = [await input.one(operands[0]), await input.one(operands[1])];
    // One side may be a file that has the rules for both.
    const definitions =
      left.definitions.names().length > right.definitions.names().length ? left.definitions : right.definitions;
    const options = { by: flags.by, definitions, ...limitsOf(flags), onProgress: console.onProgress };
    const verdict = compute(invocation, () => equal(left.term, right.term, options));

    if (verdict.status === "equal") {
      console.writeLine(["equal"]);
      return Exit.Done;
    }
    if (verdict.status === "different") {
      console.writeLine(["not equal"]);
      console.tell(describeDifference(verdict, printOptionsOf(flags)));
      return Exit.No;
    }
    console.tell(`undecided: ${describeStop(verdict, options)}`);
    return Exit.NoResult;
  },
};

function describeDifference({ path, left, right }: Difference, options: PrintOptions): string {
  return `they first differ ${describePath(path)}:\n  left:  ${startOf(left, options)}\n  right: ${startOf(right, options)}`;
}

/** Such as "at body (2 times), then argument". */
function describePath(path: Path): string {
  const turns: { place: string; count: number }[] = [];
  for (const direction of path) {
    const last = turns.at(-1);
    if (last?.place === PLACES[direction]) last.count++;
    else turns.push({ place: PLACES[direction], count: 1 });
  }
  if (turns.length === 0) return "at the top";
  const words = turns
    .slice(0, MAX_SHOWN_TURNS)
    .map(({ place, count }) => `the ${place}${count > 1 ? ` (${count} times)` : ""}`);
  return `in ${words.join(", then ")}${turns.length > MAX_SHOWN_TURNS ? `, and on to depth ${path.length}` : ""}`;
}

function startOf(term: Term, options: PrintOptions): string {
  if (term.size > MAX_SHOWN_SIZE) return "a term too large to show";
  let shown = "";
  for (const chunk of printChunks(term, options)) {
    shown += chunk;
    if (shown.length > MAX_SHOWN_LENGTH) return `${[...shown].slice(0, MAX_SHOWN_LENGTH).join("")}…`;
  }
  return shown;
}
