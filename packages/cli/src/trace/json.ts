import { type PrintOptions, print, type Step, type Term } from "@betaeta/core";
import type { Console } from "../io/console.ts";
import type { Trace } from "./trace.ts";
import { newRenamings, type View } from "./view.ts";

/** Opens the term's JSON object and writes its `trace` field. */
export class JsonTrace implements Trace {
  constructor(
    private term: Term,
    private readonly view: View,
    private readonly console: Console,
    private readonly options: PrintOptions,
  ) {
    console.write(`{"start":${JSON.stringify(print(term, options))},"trace":[`);
  }

  step(step: Step): void {
    const { number, rule, origin, path, term } = step;
    const [before, after] = [this.view.opened(this.term, step), this.view.folded(term)];
    const redex = before.text.slice(before.spans[0].start, before.spans[0].end);
    const fields = {
      number,
      rule,
      origin,
      path,
      redex,
      term: print(term, this.options),
      shown: after.text,
      renamed: newRenamings(before, after),
    };
    this.console.write(`${number > 1 ? "," : ""}${JSON.stringify(fields)}`);
    this.term = term;
  }

  end(): void {
    this.console.write("],");
  }
}
