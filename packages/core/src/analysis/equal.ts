import { type ReduceOptions, reduce } from "../engine.ts";
import { BetaetaError } from "../errors.ts";
import type { Definitions } from "../program/definitions.ts";
import { Budget, type WorkOptions } from "../reduce/limits.ts";
import { flatOf, type Outcome, type Stopped } from "../reduce/outcome.ts";
import { RuleFacts } from "../rules/facts.ts";
import { alphaEqual } from "../term/equality.ts";
import type { Term } from "../term/term.ts";
import { LazyComparison } from "./bohm.ts";
import { type Difference, flatDifference, syntacticDifference } from "./difference.ts";

/** What counts as equal, and how long to try. */
export interface EqualOptions extends WorkOptions {
  /** Default `beta`. */
  readonly by?: "alpha" | "beta" | "beta-eta";
  /** Where their rewrite rules apply, the results of normal order are compared. */
  readonly definitions?: Definitions;
}

/** A loop or a limit leaves the question undecided. */
export type Equality = { readonly status: "equal" } | Difference | Stopped;

const FIRST_WORK = 2000;
const GROWTH = 8;
/** The normaliser gets this many contractions for each step of the lazy comparison: about the same time. */
const NORMALISER_SHARE = 200;

/**
 * Whether two terms are equal. `different` is always a proof, and needs no normal form.
 *
 * Two methods take ever longer turns. Comparing head normal forms finds a difference between terms that never
 * end, and the normaliser settles heavy terms that do.
 */
export function equal(left: Term, right: Term, options: EqualOptions = {}): Equality {
  const { by = "beta" } = options;
  if (!["alpha", "beta", "beta-eta"].includes(by)) throw new BetaetaError(`"${by}" is not alpha, beta or beta-eta`);
  const budget = new Budget(options);
  if (by === "alpha") return syntacticDifference(left, right) ?? { status: "equal" };

  const eta = by === "beta-eta";
  if ([left, right].some((term) => RuleFacts.for(term, options.definitions?.rules)))
    return compareResults(left, right, { ...options, eta }, budget);
  const lazy = new LazyComparison(left, right, eta, budget);
  const outcomes: (Outcome | undefined)[] = [undefined, undefined];
  for (let work = FIRST_WORK; ; work *= GROWTH) {
    const verdict = lazy.advance(work);
    if (verdict?.status === "equal" || verdict?.status === "different" || verdict?.status === "loop") return verdict;

    const steps = verdict ? Infinity : NORMALISER_SHARE * work;
    for (const [side, term] of [left, right].entries()) {
      const { maxMemory, secondsLeft: timeout } = budget;
      const limits = {
        maxSteps: Math.min(budget.maxSteps, steps),
        maxSize: Math.min(budget.maxSize, steps),
        maxMemory,
        timeout,
      };
      if (mayYetEnd(outcomes[side])) outcomes[side] = reduce(term, { ...limits, eta, onProgress: options.onProgress });
    }
    const [a, b] = outcomes;
    if (a?.status === "done" && b?.status === "done")
      return flatDifference(flatOf(a), flatOf(b), budget.maxMemory) ?? { status: "equal" };
    if (verdict) return verdict;
  }
}

function compareResults(left: Term, right: Term, options: ReduceOptions, budget: Budget): Equality {
  if (alphaEqual(left, right)) return { status: "equal" };
  const a = reduce(left, options);
  if (a.status !== "done") return a;
  const b = reduce(right, { ...options, timeout: budget.secondsLeft });
  return b.status === "done" ? (syntacticDifference(a.term, b.term) ?? { status: "equal" }) : b;
}

function mayYetEnd(outcome: Outcome | undefined): boolean {
  return outcome === undefined || (outcome.status === "limit" && outcome.limit !== "maxMemory");
}
