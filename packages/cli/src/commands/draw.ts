import { Exit } from "../exit.ts";
import { INPUT_FLAGS, text, toggle } from "../flags.ts";
import { TermInput } from "../input/terms.ts";
import { type Command, termOperand } from "./command.ts";
import { destinationFlags, destinationOf } from "./destination.ts";

const FORMATS = ["text", "svg", "png", "dot"] as const;

export const drawCommand: Command = {
  name: "draw",
  operands: "[TERM]",
  summary: "Draw a term as a syntax tree or a lambda diagram",
  flags: {
    ...INPUT_FLAGS,
    style: text("The kind of picture", { choices: ["tree", "diagram"], defaultDescription: "tree", group: "Output:" }),
    ...destinationFlags(FORMATS),
    eta: toggle("In a tree, mark η-redexes too", { group: "Output:" }),
    ascii: toggle("Draw with ASCII alone", { group: "Output:" }),
  },
  examples: [
    ['"λf x. f (f x)" --style diagram', "Draw Tromp's diagram"],
    ['"(λx. x x) y" -o tree.svg', "Draw the syntax tree"],
  ],

  async run(invocation) {
    const { style, eta, ascii } = invocation.flags;
    const destination = destinationOf(invocation, FORMATS);
    const { term } = await new TermInput(invocation).one(termOperand(invocation));
    const { drawTerm } = await import("@betaeta/viz");
    await destination.write([await drawTerm(term, destination.format, { style, eta, ascii })]);
    return Exit.Done;
  },
};
