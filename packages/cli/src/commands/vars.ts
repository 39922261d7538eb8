import { boundVariables, freeVariables } from "@betaeta/core";
import { Exit } from "../exit.ts";
import { FILE_FLAG, toggle } from "../flags.ts";
import { TermInput } from "../input/terms.ts";
import { answerEach, type Command, termOperand } from "./command.ts";

export const varsCommand: Command = {
  name: "vars",
  operands: "[TERM]",
  summary: "List the free and bound names of terms, as written",
  flags: { ...FILE_FLAG, json: toggle("Print one JSON object for each term", { group: "Output:" }) },
  examples: [['"λx. x y"', "x is bound, and y is free"]],

  run(invocation) {
    const { flags, console } = invocation;
    return answerEach(new TermInput(invocation, false), termOperand(invocation), ({ term }) => {
      const free = freeVariables(term);
      const bound = boundVariables(term);
      console.writeLine([
        flags.json ? JSON.stringify({ free, bound }) : `free: ${listed(free)}; bound: ${listed(bound)}`,
      ]);
      return Exit.Done;
    });
  },
};

function listed(names: readonly string[]): string {
  return names.join(" ") || "(none)";
}
