import type { Lexer } from "./lexer.ts";
import { SourceError } from "./source.ts";
import type { Token } from "./token.ts";

const ENDS_TERM: ReadonlySet<Token> = new Set<Token>(["name", "string", "?name", "}", ")", "]"]);

/**
 * A statement that starts with `let` is a definition, unless an `in` follows its bindings. That can lie far
 * ahead, so this looks for it. One look settles every `let` that it passes, so a file of them takes linear time.
 */
export class LetScanner {
  private readonly definitions = new Set<number>();

  /** `isWhole` says whether the text is all there is. */
  constructor(private readonly isWhole: boolean) {}

  /** Whether the `let` at the lexer starts a term. Gives nothing if only more text can tell. */
  startsTerm(lexer: Lexer): boolean | undefined {
    if (this.definitions.has(lexer.start)) return false;
    const { touchedEnd } = lexer.reach;
    const waiting = [lexer.start];
    const passedTerm = scan(lexer, waiting);
    if (waiting.length === 0) return true;
    // In a stream, a line that reads as a term must get its answer: an `in` that has not come yet is not awaited.
    if (lexer.reach.touchedEnd && !this.isWhole && !passedTerm) return undefined;
    lexer.reach.touchedEnd = touchedEnd;
    for (const offset of waiting) this.definitions.add(offset);
    return false;
  }
}

/**
 * Pairs each `let` with an `in`, until `waiting` is empty or nothing in it can be paired any more.
 * Returns whether it passed a line that, by layout, is a term of its own.
 */
function scan(start: Lexer, waiting: number[]): boolean {
  let passedTerm = false;
  let brackets = 0;
  let previous: Token = "let";
  try {
    for (const lexer = start.peek(); !lexer.is("end") && brackets >= 0; lexer.advance()) {
      const { token } = lexer;
      const startsLine = lexer.startsLine && lexer.indent <= start.indent && brackets === 0 && ENDS_TERM.has(previous);
      if (token === "in") {
        waiting.pop();
        if (waiting.length === 0) break;
      } else if (previous === ";" && !lexer.startsBinding()) break;
      else if (token === "let") waiting.push(lexer.start);
      else if (startsLine && token !== ";" && !lexer.startsBinding()) {
        passedTerm ||= lexer.end < lexer.source.text.length;
      }
      if (token === "(" || token === "[") brackets++;
      if (token === ")" || token === "]") brackets--;
      previous = token;
    }
  } catch (error) {
    // The parser will meet the same fault, after the statements before it.
    if (!(error instanceof SourceError)) throw error;
  }
  return passedTerm;
}
