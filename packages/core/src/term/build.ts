import { TermError } from "../errors.ts";
import { faultInBinderName, faultInFreeName } from "./names.ts";
import { Application, boundAt, checkTerm, Free, Lambda, type Term } from "./term.ts";

/** More binders than fit in memory, and few enough for an index to share a word with a tag. */
const MAX_INDEX = 2 ** 27;

/** The variable bound by the `index`-th enclosing lambda, counting outwards from 0. */
export function bound(index: number): Term {
  if (!Number.isInteger(index) || index < 0 || index > MAX_INDEX) {
    throw new TermError(`${index} is not a de Bruijn index: use a whole number from 0 to ${MAX_INDEX}`);
  }
  return boundAt(index);
}

/** A free variable. Throws a `TermError` for a name that would not read back as one, such as `2` or `a b`. */
export function free(name: string): Term {
  const fault = faultInFreeName(name);
  if (fault) throw new TermError(`${JSON.stringify(name)} cannot be a free name: ${fault}`);
  return new Free(name);
}

/** An abstraction whose variable is `bound(0)` in `body`, and prints as `hint` unless that would capture. */
export function lambda(hint: string, body: Term): Term {
  checkTerm(body);
  const fault = faultInBinderName(hint);
  if (fault) throw new TermError(`${JSON.stringify(hint)} cannot name a binder: ${fault}`);
  return new Lambda(hint, body);
}

/** `fn` applied to each argument in turn. */
export function apply(fn: Term, ...args: readonly Term[]): Term {
  for (const term of [fn, ...args]) checkTerm(term);
  return applyAll(fn, args);
}

export function applyAll(fn: Term, args: readonly Term[]): Term {
  let result = fn;
  for (const arg of args) result = new Application(result, arg);
  return result;
}

/** A term as its head, which is no application, and the arguments that the head is applied to. */
export function spineOf(term: Term): { head: Exclude<Term, Application>; args: Term[] } {
  const args: Term[] = [];
  let head = term;
  for (; head.kind === "application"; head = head.fn) args.push(head.arg);
  return { head, args: args.reverse() };
}
