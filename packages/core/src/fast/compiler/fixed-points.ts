import { identical } from "../../term/equality.ts";
import type { Term } from "../../term/term.ts";
import { walk } from "../../term/traverse.ts";

/**
 * If `fn arg` is `(λx. B) (λx. B)`, where `B` uses `x` only as `x x`, returns `B`. The term is then the `r`
 * with `r = B[x x := r]`. Every usual fixed-point combinator comes down to this, as recursive definitions do.
 */
export function fixedPointBody(fn: Term, arg: Term): Term | undefined {
  if (fn.kind !== "lambda" || arg.kind !== "lambda") return undefined;
  const isSame = isSelfApplication(fn.body, 0) || identical(fn.body, arg.body);
  return isSame && usesOnlySelfApplied(arg.body) ? arg.body : undefined;
}

function isSelfApplication(term: Term, index: number): boolean {
  return term.kind === "application" && isIndex(term.fn, index) && isIndex(term.arg, index);
}

function isIndex(term: Term, index: number): boolean {
  return term.kind === "bound" && term.index === index;
}

function usesOnlySelfApplied(body: Term): boolean {
  let holds = true;
  walk(body, (term, depth) => {
    if (isIndex(term, depth)) holds = false;
    return holds && term.reach > depth && !isSelfApplication(term, depth);
  });
  return holds;
}
