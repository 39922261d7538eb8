import { APPLICATION, type FlatTerm, FREE, LAMBDA, operandOf, subtermEnds, tagOf } from "../term/flat.ts";
import { type Renaming, renamedBinders } from "./binder-names.ts";

/** How one notation spells the parts of a term. */
export interface Spelling {
  readonly lambda: string;
  /** What stands before a binder that directly follows another. */
  readonly nextBinder: string;
  readonly dot: string;
  /** What stands between a function and its argument. */
  readonly gap: string;
  /** Whether to write the parentheses that precedence makes needless. */
  readonly everyParenthesis?: boolean;
  readonly renaming?: Renaming;
}

/** A stretch of text, in UTF-16 code units, with `end` just past it. */
export interface Span {
  start: number;
  end: number;
}

/** Text is handed over in pieces of about this length, so that no result is too long for a string. */
export const CHUNK_LENGTH = 1 << 14;

/**
 * Writes a term, piece by piece. For each position that is a key of `spans`, it fills in where that subterm
 * stands in the text, without its parentheses.
 */
export function* writeTerm(flat: FlatTerm, spelling: Spelling, spans?: Map<number, Span>): Generator<string, void> {
  const writer = new TermWriter(flat, spelling, spans);
  while (!writer.isFinished) yield writer.nextChunk();
}

class TermWriter {
  private readonly ends: Int32Array;
  private readonly renamed: Map<number, string>;
  private readonly scope: string[] = [];
  /** The positions of the nodes around this one that need something done where they end. */
  private readonly open: number[] = [];
  private at = 0;
  private written = 0;
  private text = "";

  constructor(
    private readonly flat: FlatTerm,
    private readonly spelling: Spelling,
    private readonly spans: Map<number, Span> | undefined,
  ) {
    this.ends = subtermEnds(flat.cells);
    this.renamed = renamedBinders(flat, this.ends, spelling.renaming);
  }

  get isFinished(): boolean {
    return this.at === this.flat.cells.length && this.open.length === 0;
  }

  nextChunk(): string {
    const { open, ends } = this;
    while (this.text.length < CHUNK_LENGTH && !this.isFinished) {
      if (open.length > 0 && ends[open[open.length - 1]] === this.at) this.close(open.pop() as number);
      else this.begin(this.at++);
    }
    const chunk = this.text;
    this.written += chunk.length;
    this.text = "";
    return chunk;
  }

  private begin(at: number): void {
    const { cells, names } = this.flat;
    const tag = tagOf(cells[at]);
    const operand = operandOf(cells[at]);
    const parenthesised = this.isParenthesised(at);
    const span = this.spans?.get(at);
    if (this.isArgument(at)) this.text += this.spelling.gap;
    if (parenthesised) this.text += "(";
    if (span) span.start = this.written + this.text.length;
    if (parenthesised || span || tag === LAMBDA) this.open.push(at);

    if (tag === LAMBDA) {
      const name = this.renamed.get(at) ?? names[operand];
      this.scope.push(name);
      this.text += (this.joinsBinders(at) ? this.spelling.nextBinder : this.spelling.lambda) + name;
      if (!this.joinsBinders(at + 1)) this.text += this.spelling.dot;
    } else if (tag !== APPLICATION) {
      this.text += tag === FREE ? names[operand] : this.scope[this.scope.length - 1 - operand];
    }
  }

  private close(at: number): void {
    const span = this.spans?.get(at);
    if (span) span.end = this.written + this.text.length;
    if (this.tagAt(at) === LAMBDA) this.scope.pop();
    if (this.isParenthesised(at)) this.text += ")";
  }

  private tagAt(at: number): number {
    return tagOf(this.flat.cells[at]);
  }

  /** In reading order, what follows a variable is always an argument. */
  private isArgument(at: number): boolean {
    return at > 0 && this.tagAt(at - 1) > LAMBDA;
  }

  private isParenthesised(at: number): boolean {
    const tag = this.tagAt(at);
    if (tag > LAMBDA) return false;
    if (this.spelling.everyParenthesis || this.isArgument(at)) return true;
    return tag === LAMBDA && at > 0 && this.tagAt(at - 1) === APPLICATION;
  }

  /** Whether the lambda here is written as a further binder of the one before it. */
  private joinsBinders(at: number): boolean {
    if (at === 0 || this.tagAt(at) !== LAMBDA || this.tagAt(at - 1) !== LAMBDA) return false;
    return !this.spelling.everyParenthesis && !this.spans?.has(at);
  }
}
