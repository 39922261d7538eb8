import { type Context, descend } from "../term/context.ts";
import { childOf, type Direction, withChild } from "../term/path.ts";
import type { Term } from "../term/term.ts";
import { isEtaRedex } from "./eta.ts";
import { CHOICES, type Choices, RULED_OUT, type Strategy } from "./strategies.ts";

/**
 * Moves through a term from one redex to the next. The caller contracts `focus` in place and asks again, so
 * the search goes on from where it was, and a step costs what it changes.
 */
export abstract class Walker {
  context: Context;
  focus: Term;

  constructor(term: Term) {
    this.focus = term;
  }

  /** Moves to the next redex. If there is none, it returns false with the whole term in focus. */
  abstract findRedex(): boolean;

  protected down(direction: Direction): void {
    this.context = descend(this.context, this.focus, direction);
    this.focus = childOf(this.focus, direction);
  }

  /** Returns the direction that it came back from, or nothing at the root. */
  protected up(): Direction | undefined {
    if (this.context === undefined) return undefined;
    const { parent, direction, outer } = this.context;
    this.focus = withChild(parent, direction, this.focus);
    this.context = outer;
    return direction;
  }
}

/** The one walker behind all seven strategies. */
export class BetaWalker extends Walker {
  private choices: Choices;
  /** The choices in force at each node around the focus. */
  private readonly outerChoices: Choices[] = [];

  constructor(term: Term, strategy: Strategy) {
    super(term);
    this.choices = CHOICES[strategy];
  }

  findRedex(): boolean {
    for (;;) {
      const { focus, choices } = this;
      if (isFinished(focus, choices)) {
        if (this.up() === undefined) return false;
        this.choices = this.outerChoices.pop() as Choices;
      } else if (focus.kind === "application") {
        const operator = CHOICES[choices.operator];
        if (!isFinished(focus.fn, operator)) this.enter("fn", operator);
        else if (focus.fn.kind !== "lambda") this.enter(isFinished(focus.fn, choices) ? "arg" : "fn", choices);
        else if (choices.strict && !isFinished(focus.arg, choices)) this.enter("arg", choices);
        else return true;
      } else this.enter("body", choices);
    }
  }

  private enter(direction: Direction, choices: Choices): void {
    this.outerChoices.push(this.choices);
    this.choices = choices;
    this.down(direction);
  }
}

function isFinished(term: Term, choices: Choices): boolean {
  return (term.holds & RULED_OUT[choices.form]) === 0;
}

/** Finds η-redexes, innermost first. An η step makes new ones only around itself, so one pass finds them all. */
export class EtaWalker extends Walker {
  private started = false;

  findRedex(): boolean {
    if (!this.started) this.downToFirstLeaf();
    this.started = true;
    for (let from = this.up(); from !== undefined; from = this.up()) {
      if (from === "fn") {
        this.down("arg");
        this.downToFirstLeaf();
      } else if (isEtaRedex(this.focus)) return true;
    }
    return false;
  }

  private downToFirstLeaf(): void {
    while (this.focus.size > 1) this.down(this.focus.kind === "lambda" ? "body" : "fn");
  }
}
