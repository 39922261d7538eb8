import { TermError } from "../errors.ts";
import { type Context, descend, type Focus, focusAt, pathOf, plug } from "../term/context.ts";
import type { Path } from "../term/path.ts";
import { Holds, type Term } from "../term/term.ts";
import { type BetaRedex, beta, isBetaRedex } from "./beta.ts";
import { type EtaShape, eta, isEtaRedex } from "./eta.ts";

/** What licenses a step. */
export type StepRule = "beta" | "eta";

/** A place in a term where a rule applies. */
export interface Redex {
  readonly rule: StepRule;
  /** The way from the term's root to the redex. */
  readonly path: Path;
}

/** Which rules apply. */
export interface RuleOptions {
  /** Default true. */
  readonly beta?: boolean;
  /** Default false. */
  readonly eta?: boolean;
}

/** A redex in its context, so that contracting it needs no search. */
export class FoundRedex implements Redex, Focus {
  constructor(
    readonly rule: StepRule,
    readonly context: Context,
    readonly term: Term,
    /** The number of nodes before it, in reading order. */
    readonly position: number,
  ) {}

  get path(): Path {
    return pathOf(this.context);
  }
}

export function* findRedexes(root: Term, options: RuleOptions): Generator<FoundRedex, void> {
  const { beta: withBeta = true, eta: withEta = false } = options;
  const pending: Focus[] = [{ context: undefined, term: root }];
  let position = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { context, term } = next;
    if (!withEta && !(term.holds & Holds.Redex)) {
      position += term.size;
      continue;
    }
    if (withBeta && isBetaRedex(term)) yield new FoundRedex("beta", context, term, position);
    if (withEta && isEtaRedex(term)) yield new FoundRedex("eta", context, term, position);
    position++;
    if (term.kind === "lambda") pending.push({ context: descend(context, term, "body"), term: term.body });
    if (term.kind === "application") {
      pending.push({ context: descend(context, term, "arg"), term: term.arg });
      pending.push({ context: descend(context, term, "fn"), term: term.fn });
    }
  }
}

/** What a redex of that rule turns into. */
export function contractum(rule: StepRule, redex: Term): Term {
  return rule === "beta" ? beta(redex as BetaRedex) : eta(redex as EtaShape);
}

/** Every redex of a term, lazily, leftmost and outermost first. */
export function* redexes(term: Term, options: RuleOptions = {}): Generator<Redex, void> {
  for (const { rule, path } of findRedexes(term, options)) yield { rule, path };
}

/** The term after contracting one redex. Throws a `TermError` if there is no such redex at that path. */
export function contract(term: Term, { rule, path }: Redex): Term {
  const focus = focusAt(term, path);
  const applies = rule === "beta" ? isBetaRedex(focus.term) : isEtaRedex(focus.term);
  if (!applies) throw new TermError(`there is no ${rule} redex at [${path.join(", ")}]`);
  return plug(focus.context, contractum(rule, focus.term));
}
