import type { Budget } from "../reduce/limits.ts";
import { type Done, ReductionError } from "../reduce/outcome.ts";
import { RULED_OUT, type Strategy } from "../reduce/strategies.ts";
import { alphaEqual } from "../term/equality.ts";
import type { Term } from "../term/term.ts";
import type { Arrow, ResultForm } from "./arrows.ts";
import { type Lets, unfold } from "./lets.ts";
import { isResult, reaches, reachesBy, reduceWithin } from "./reach.ts";
import { outOfRoom, roomIn, successorBy, successors } from "./successors.ts";

/** One of the two terms of a step. */
export interface Side {
  readonly written: Term;
  readonly unfolded: Term;
}

/** A step: `left ARROW right`. */
export interface Claim {
  readonly arrow: Arrow;
  readonly left: Side;
  readonly right: Side;
}

export function sideOf(written: Term, lets: Lets): Side {
  return { written, unfolded: unfold(written, lets) };
}

/** The terms of a step in the order that reduction takes. */
export function endsOf({ arrow, left, right }: Claim): { source: Side; target: Side } {
  return arrow.isReversed ? { source: right, target: left } : { source: left, target: right };
}

export function isInForm({ unfolded }: Side, form: ResultForm): boolean {
  return (unfolded.holds & RULED_OUT[form]) === 0;
}

/** Whether a step is right. Throws a `ReductionError` if a loop or a limit leaves that open. */
export function holds(claim: Claim, lets: Lets, budget: Budget): boolean {
  const { form } = claim.arrow;
  return relates(claim, lets, budget) && (form === undefined || isInForm(claim.right, form));
}

/** Like `holds`, but for the form of the result. */
export function relates(claim: Claim, lets: Lets, budget: Budget): boolean {
  const { relation, form } = claim.arrow;
  const { source, target } = endsOf(claim);
  if (relation === "a") return alphaEqual(source.written, target.written);
  if (relation === "b" && isOneStep("beta", source.written, target.written, budget)) return true;
  if (relation === "b" && form === undefined) return false;

  const [from, to] = [source.unfolded, target.unfolded];
  if (Math.max(from.size, to.size) > roomIn(budget)) throw new ReductionError(outOfRoom(budget, 0));
  switch (relation) {
    case "b":
      // Where the arrow demands a form, Elsa unfolds both results before it compares them.
      return some(successors(source.written, "beta", to.size, budget), (next) => alphaEqual(unfold(next, lets), to));
    case "e":
      // A step that holds with the definitions folded holds with them unfolded too, and Elsa asks only for that.
      return isOneStep("eta", from, to, budget);
    case "d":
      return alphaEqual(from, to);
    case "n":
      return isNextStep("normal", from, to, budget);
    case "p":
      return isNextStep("applicative", from, to, budget);
    case "n*":
      return reachesBy("normal", from, to, budget);
    case "p*":
      return reachesBy("applicative", from, to, budget);
    case "*":
      return reaches(from, to, budget);
    case "~":
      return isResult(normalFormOf(from, budget), to);
  }
}

export function isOneStep(rule: "beta" | "eta", source: Term, target: Term, budget: Budget): boolean {
  return some(successors(source, rule, target.size, budget), (next) => alphaEqual(next, target));
}

function isNextStep(strategy: Strategy, source: Term, target: Term, budget: Budget): boolean {
  const next = successorBy(strategy, source, budget);
  return next !== undefined && alphaEqual(next, target);
}

export function normalFormOf(term: Term, budget: Budget): Done {
  const outcome = reduceWithin(term, budget);
  if (outcome.status !== "done") throw new ReductionError(outcome);
  return outcome;
}

function some(terms: Iterable<Term>, test: (term: Term) => boolean): boolean {
  for (const term of terms) if (test(term)) return true;
  return false;
}
