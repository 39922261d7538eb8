import { printChunks, type Step, type Term } from "@betaeta/core";
import type { Console } from "../io/console.ts";
import type { Trace } from "./trace.ts";
import type { View } from "./view.ts";

/** One line for each term, for the notations in which a redex cannot be marked. */
export class PlainTrace implements Trace {
  constructor(
    term: Term,
    private readonly view: View,
    private readonly console: Console,
  ) {
    this.writeRow("0", "", term);
  }

  step(step: Step): void {
    this.writeRow(String(step.number), this.view.sign(step), step.term);
  }

  end(): void {}

  private writeRow(number: string, sign: string, term: Term): void {
    const chunks = printChunks(term, this.view.options);
    this.console.write(this.console.results.colors.dim(this.view.label(number, sign)));
    this.console.writeLine(chunks);
  }
}
