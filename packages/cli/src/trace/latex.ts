import { free, type Located, type Outcome, print, type Redex, type Step, type Term } from "@betaeta/core";
import type { Console } from "../io/console.ts";
import type { Trace } from "./trace.ts";
import type { View } from "./view.ts";

/** An `align*` derivation for amsmath, with each redex underlined. */
export class LatexTrace implements Trace {
  private relation = "";

  constructor(
    private term: Term,
    private readonly view: View,
    private readonly console: Console,
  ) {
    console.write("\\begin{align*}\n");
  }

  step(step: Step): void {
    const opened = this.view.opened(this.term, step);
    const { text, spans } = opened;
    const [{ start, end }] = spans;
    this.writeFoldedBefore(opened);
    this.writeRow(`${text.slice(0, start)}\\underline{${text.slice(start, end)}}${text.slice(end)} \\\\`);
    this.term = step.term;
    this.relation = arrowOf(step);
  }

  end({ status }: Outcome): void {
    const last = status === "done" ? this.view.expanded(this.term) : this.view.folded(this.term);
    this.writeFoldedBefore(last);
    this.writeRow(status === "done" ? last.text : `${last.text} \\\\\n  & \\cdots`);
    this.console.write("\\end{align*}\n");
  }

  private writeFoldedBefore(next: Located): void {
    const { text } = this.view.folded(this.term);
    if (text === next.text) return;
    this.writeRow(`${text} \\\\`);
    this.relation = "\\equiv";
  }

  private writeRow(text: string): void {
    this.console.write(`  ${this.relation === "" ? "" : `${this.relation}\\; `}& ${text}\n`);
  }
}

function arrowOf({ rule, origin }: Redex): string {
  return `\\to_{${origin ? `${print(free(origin.head), { to: "latex" })}{:}${origin.line}` : `\\${rule}`}}`;
}
