import { TermError } from "../errors.ts";
import { notationFor, type PrintOptions } from "../notation/table.ts";
import { joined, type Spelling, writeTerm } from "../notation/write.ts";
import { type Done, flatOf, type Outcome, ReductionError } from "../reduce/outcome.ts";
import { checkTerm, type Term } from "../term/term.ts";

/**
 * A term as text. Binders keep their hints unless that would capture, and with no definitions in scope the
 * text reads back as the same term. Throws a `TermError` for a term that the notation cannot express.
 */
export function print(subject: Term | Done, options: PrintOptions = {}): string {
  return joined(printChunks(subject, options));
}

/** The text of `print` in pieces, for results too large to hold as one string. */
export function printChunks(subject: Term | Done, options: PrintOptions = {}): Iterable<string> {
  checkSubject(subject);
  const { write, prepare, spelling } = notationFor("isOutput", options.to);
  if (!("status" in subject) && subject.reach > 0)
    throw new TermError(`index ${subject.reach - 1} has no binder in the term`);
  const flat = flatOf(subject);
  return write ? write(flat, options) : writeTerm(prepare?.(flat) ?? flat, spelling?.(options) as Spelling);
}

/** Plain JavaScript may pass an outcome that has no result, or no term at all. */
function checkSubject(subject: Term | Outcome): void {
  if (typeof subject !== "object" || subject === null || !("status" in subject)) checkTerm(subject);
  else if (subject.status !== "done") throw new ReductionError(subject);
}
