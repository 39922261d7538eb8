import { locate, type Path, type PrintOptions, print, type Step, type StepRule, type Term } from "@betaeta/core";
import type { Console } from "../io/console.ts";
import { displayWidth } from "./width.ts";

const NUMBER_WIDTH = 3;
const RULE_SIGNS: Readonly<Record<StepRule, string>> = { beta: "β", eta: "η" };

/** Shows a reduction as it goes. */
export interface Trace {
  step(step: Step): void;
  end(): void;
}

/** One line for each term, with the redex marked. A line waits for the next step, which says where that is. */
export class TextTrace implements Trace {
  private label: string;

  constructor(
    private term: Term,
    private readonly console: Console,
    private readonly options: PrintOptions,
  ) {
    this.label = this.labelFor(0, "");
  }

  step({ number, rule, path, term }: Step): void {
    this.writeMarked(path);
    this.label = this.labelFor(number, this.options.ascii ? rule : RULE_SIGNS[rule]);
    this.term = term;
  }

  end(): void {
    this.console.write(`${this.console.results.colors.dim(this.label)}${print(this.term, this.options)}\n`);
  }

  private labelFor(number: number, rule: string): string {
    return `${String(number).padStart(NUMBER_WIDTH)} ${rule.padEnd(this.options.ascii ? "beta".length : 1)}  `;
  }

  private writeMarked(path: Path): void {
    const { colors } = this.console.results;
    const { text, spans } = locate(this.term, [path], this.options);
    const before = text.slice(0, spans[0].start);
    const redex = text.slice(spans[0].start, spans[0].end);
    this.console.write(
      `${colors.dim(this.label)}${before}${colors.underline(colors.cyan(redex))}${text.slice(spans[0].end)}\n`,
    );
    if (colors.isColorSupported) return;
    this.console.write(`${" ".repeat(displayWidth(this.label + before))}${"^".repeat(displayWidth(redex))}\n`);
  }
}

/** Writes the `trace` field of the term's JSON object, which must be open. */
export class JsonTrace implements Trace {
  constructor(
    private readonly console: Console,
    private readonly options: PrintOptions,
  ) {
    console.write('"trace":[');
  }

  step({ number, rule, path, term }: Step): void {
    this.console.write(
      `${number > 1 ? "," : ""}${JSON.stringify({ number, rule, path, term: print(term, this.options) })}`,
    );
  }

  end(): void {
    this.console.write("],");
  }
}
