import { TermError } from "../errors.ts";
import { isElsaName, unreadableName } from "../notation/elsa.ts";
import { print } from "../print/print.ts";
import type { Definitions } from "../program/definitions.ts";
import { fold } from "../program/fold.ts";
import { literalOf } from "../program/literals.ts";
import { contract } from "../reduce/redexes.ts";
import type { Step } from "../reduce/stepper.ts";
import { alphaEqual } from "../term/equality.ts";
import type { Path } from "../term/path.ts";
import { Free, Holds, type Term } from "../term/term.ts";
import { freeVariables } from "../term/variables.ts";
import { unfold } from "./lets.ts";
import type { Line } from "./report.ts";

const ARROWS: ReadonlyMap<string, string> = new Map([
  ["beta", "=b>"],
  ["eta", "=e>"],
]);
const INDENT = "  ";

/** Writes reductions as the proofs of one file that `checkDerivations` accepts. */
export class DerivationWriter {
  #proofs = 0;
  readonly #lets = new Map<string, Term>();
  /** A `let` holds for the whole file, so none may take the name of a variable that is free in any proof. */
  readonly #variables = new Set<string>();
  #unwritten: string[] = [];

  /**
   * The lines of the next proof, after the `let`s that it adds. Closed terms of `definitions` stay folded until a
   * step needs them. Throws a `TermError` for a free name or a step that the format lacks.
   */
  write(start: Term, steps: readonly Step[], definitions?: Definitions): Iterable<string> {
    const foreign = steps.find(({ rule }) => !ARROWS.has(rule));
    if (foreign) throw new TermError(`a derivation has only β and η steps, and step ${foreign.number} is neither`);
    const variables = new Set(freeVariables(start));
    for (const name of variables) {
      if (!isElsaName(name)) throw unreadableName(name);
      if (this.#lets.has(name)) throw new TermError(`${name} is free here, and defined for an earlier proof`);
      this.#variables.add(name);
    }

    const show = (term: Term, open?: Path): Term =>
      definitions ? this.#withLets(fold(term, definitions, open), variables, definitions) : term;
    const isFinished = ((steps.at(-1)?.term ?? start).holds & Holds.Redex) === 0;
    const lines = linesOf(start, steps, show, isFinished);
    const lets = this.#unwritten;
    this.#unwritten = [];
    return textOf(lets, `${isFinished ? "eval" : "conf"} term${++this.#proofs} :`, lines);
  }

  /** Gives each folded name a `let`, or unfolds it again if it is not closed. */
  #withLets(folded: Term, variables: ReadonlySet<string>, definitions: Definitions): Term {
    const replacements = new Map<string, Term>();
    for (const name of freeVariables(folded)) {
      if (variables.has(name)) continue;
      const value = definitions.get(name) ?? literalOf(name);
      replacements.set(name, value.holds & Holds.FreeName ? value : new Free(this.#letFor(name, value)));
    }
    return unfold(folded, replacements);
  }

  /** A name that is made up holds `#`, which no name of the source language does. */
  #letFor(original: string, value: Term): string {
    const stem = isElsaName(original) ? original : `n#${original}`;
    for (let count = 1; ; count++) {
      const name = count === 1 ? stem : `${stem}#${count}`;
      if (this.#variables.has(name)) continue;
      const known = this.#lets.get(name);
      if (known === undefined) {
        this.#lets.set(name, value);
        this.#unwritten.push(`let ${name} = ${print(value, { to: "elsa" })}`);
      }
      if (known === undefined || alphaEqual(known, value)) return name;
    }
  }
}

/** The first line has no arrow. `show` folds a term, except along a path. */
function linesOf(
  start: Term,
  steps: readonly Step[],
  show: (term: Term, open?: Path) => Term,
  isFinished: boolean,
): Line[] {
  const lines: Line[] = [{ arrow: "", term: show(start) }];
  const refold = (term: Term): void => {
    if (!alphaEqual(lines[lines.length - 1].term, term)) lines.push({ arrow: "=d>", term });
  };
  let current = start;
  for (const step of steps) {
    const opened = show(current, step.rule === "beta" ? [...step.path, "fn"] : step.path);
    refold(opened);
    lines.push({ arrow: ARROWS.get(step.rule) as string, term: contract(opened, step) });
    current = step.term;
  }
  if (isFinished) refold(current);
  return lines;
}

function* textOf(lets: readonly string[], heading: string, lines: readonly Line[]): Generator<string, void> {
  yield* lets;
  if (lets.length > 0) yield "";
  yield heading;
  for (const { arrow, term } of lines) yield `${INDENT}${arrow.padEnd("=b>".length)} ${print(term, { to: "elsa" })}`;
}
