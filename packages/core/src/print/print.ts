import { type Done, flatOf } from "../reduce/outcome.ts";
import { APPLICATION, type FlatTerm, FREE, operandOf, tagOf } from "../term/flat.ts";
import { STATEMENT_KEYWORDS } from "../term/names.ts";
import type { Term } from "../term/term.ts";
import { blcSize } from "./blc-size.ts";
import { type Spelling, writeTerm } from "./write.ts";

/** How to write a term. */
export interface PrintOptions {
  /** Default `named`, the source language. `blc-size` is the number of bits in binary lambda calculus. */
  readonly to?: "named" | "blc-size";
  /** Write `\` for `λ`. */
  readonly ascii?: boolean;
  /** Write every parenthesis. */
  readonly parens?: boolean;
}

/**
 * A term as text. Binders keep their hints unless that would capture, and with no definitions in scope the
 * text reads back as the same term.
 */
export function print(subject: Term | Done, options: PrintOptions = {}): string {
  let text = "";
  for (const chunk of printChunks(subject, options)) text += chunk;
  return text;
}

/** The text of `print` in pieces, for results too large to hold as one string. */
export function* printChunks(subject: Term | Done, options: PrintOptions = {}): Generator<string, void> {
  const flat = flatOf(subject);
  if (options.to === "blc-size") {
    yield String(blcSize(flat));
    return;
  }
  const guarded = startsWithKeyword(flat);
  if (guarded) yield "(";
  yield* writeTerm(flat, namedSpelling(options));
  if (guarded) yield ")";
}

export function namedSpelling({ ascii, parens = false }: PrintOptions): Spelling {
  return { lambda: ascii ? "\\" : "λ", nextBinder: " ", dot: ". ", gap: " ", everyParenthesis: parens };
}

/** A term such as `const a b` would read back as a declaration, unless it is in parentheses. */
function startsWithKeyword({ cells, names }: FlatTerm): boolean {
  let at = 0;
  while (cells[at] === APPLICATION) at++;
  return tagOf(cells[at]) === FREE && STATEMENT_KEYWORDS.has(names[operandOf(cells[at])]);
}
