import { notations, printChunks } from "@betaeta/core";
import { Exit } from "../exit.ts";
import { INPUT_FLAGS, PRINT_FLAGS, SPACE_FLAGS, TO_FLAG } from "../flags/shared.ts";
import { printOptionsOf } from "../flags/values.ts";
import { answerEach, reportStop } from "./answer-each.ts";
import type { Command } from "./command.ts";
import { lackOfRoom } from "./room.ts";

const NAME_WIDTH = 10;
/** The printer keeps a word for each node, and a few more where it renames binders. */
const BYTES_PER_NODE = 16;

function notationLine({ name, summary, isInput, isOutput }: (typeof notations)[number]): string {
  const direction = isInput === isOutput ? "" : ` (${isInput ? "input" : "output"} only)`;
  return `  ${name.padEnd(NAME_WIDTH)}${summary}${direction}`;
}

export const convertCommand: Command = {
  name: "convert",
  operands: "[TERM]",
  summary: "Write terms in another notation, without reducing",
  flags: { ...INPUT_FLAGS, ...TO_FLAG, ...PRINT_FLAGS, ...SPACE_FLAGS },
  examples: [
    ['"λf x. f (f x)" --to debruijn', "Print λ λ 1 (1 0)"],
    ['"λxy.yx" --from letters --to latex', "From a textbook to LaTeX"],
  ],
  epilogue: `Notations:\n${notations.map(notationLine).join("\n")}`,

  run(invocation) {
    const options = printOptionsOf(invocation.flags);
    return answerEach(invocation, ({ term, position }) => {
      const stop = lackOfRoom(term, invocation.flags, BYTES_PER_NODE);
      if (stop) return reportStop(stop, position, invocation);
      invocation.console.writeLine(printChunks(term, options));
      return Exit.Done;
    });
  },
};
