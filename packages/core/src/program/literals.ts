import type { Scopes } from "../syntax/scopes.ts";
import type { SyntaxTree } from "../syntax/tree.ts";
import { isDigits, WILDCARD } from "../term/names.ts";
import { Application, boundAt, Free, Lambda, type Term } from "../term/term.ts";
import { labelled } from "./labels.ts";

/** A numeral takes a node for each unit, so this one takes about 1.4 GB. */
const MAX_NUMERAL = 20_000_000;

/** Gives names that are neither bound nor defined their meaning: a Church numeral or a free variable. */
export class Literals {
  /** `f (… (f x))` for each count so far. Numerals share these, so many cost no more than the largest. */
  private readonly bodies: Term[] = [boundAt(0)];

  meaningOf(name: string): Term {
    // Only the notation `ait` can leave "_" free, and it would not read back.
    if (!isDigits(name)) return new Free(name === WILDCARD ? WILDCARD + WILDCARD : name);
    const { bodies } = this;
    const value = Number(name);
    while (bodies.length <= value) bodies.push(new Application(boundAt(1), bodies[bodies.length - 1]));
    return labelled(new Lambda("f", new Lambda("x", bodies[value])), name);
  }
}

/** Refuses a numeral that is too large to build, before any work is done. */
export function checkLiterals(tree: SyntaxTree, scopes: Scopes, isDefined: (name: string) => boolean): void {
  for (const [name, node] of scopes.outer) {
    if (isDigits(name) && Number(name) > MAX_NUMERAL && !isDefined(name)) {
      throw tree.source.error(tree.offset(node), `this numeral is too large to build: the largest is ${MAX_NUMERAL}`);
    }
  }
}
