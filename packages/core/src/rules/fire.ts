import { applyAll, spineOf } from "../term/build.ts";
import { instantiate, shift } from "../term/substitution.ts";
import { Lambda, type Term } from "../term/term.ts";
import type { Firing } from "./choose.ts";
import type { Rule } from "./rule.ts";

/** A rule's right side with its variables filled in. Values are shifted under its binders, so none captures. */
export function fire({ rule, subjects, values }: Firing<Term, Rule>): Term {
  // This recurses only as far as the right side has variables, and that depth is checked when it is read.
  function fill(term: Term, depth: number): Term {
    if (term.reach <= depth) return term;
    if (term.kind === "lambda") return new Lambda(term.hint, fill(term.body, depth + 1));
    const { head, args } = spineOf(term);
    const filled = args.map((arg) => fill(arg, depth));
    if (head.kind !== "bound" || head.index < depth) return applyAll(fill(head, depth), filled);

    const slot = head.index - depth;
    let value = shift((subjects[slot] ?? values[slot]) as Term, depth);
    for (const arg of filled.splice(0, rule.arities[slot])) value = instantiate((value as Lambda).body, arg);
    return applyAll(value, filled);
  }
  return fill(rule.right, 0);
}
