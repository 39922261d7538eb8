import { alphaEqual } from "../term/equality.ts";
import { DEFAULT_HINT, WILDCARD } from "../term/names.ts";
import { childOf, type Direction, type Path } from "../term/path.ts";
import { mapLoose } from "../term/substitution.ts";
import { boundAt, Free, type Term } from "../term/term.ts";
import { freeVariables } from "../term/variables.ts";

/** Where two terms first differ. */
export interface Difference {
  readonly status: "different";
  /** The way there. When comparing by β, each subterm on it is in head normal form. */
  readonly path: Path;
  /** The two subterms there. Variables that are bound above them are free names here. */
  readonly left: Term;
  readonly right: Term;
}

/** The way to a pair of subterms, from the end backwards. A step into a body has the binder's hint. */
export type Trail = { readonly direction: Direction; readonly hint?: string; readonly before: Trail } | undefined;

export function differenceAt(trail: Trail, left: Term, right: Term): Difference {
  const path: Direction[] = [];
  const hints: string[] = [];
  for (let step = trail; step; step = step.before) {
    path.push(step.direction);
    if (step.hint !== undefined) hints.push(step.hint === WILDCARD ? DEFAULT_HINT : step.hint);
  }

  const taken = new Set([...freeVariables(left), ...freeVariables(right)]);
  const variables: Free[] = [];
  const variableFor = (index: number, depth: number): Term => {
    if (index >= hints.length) return boundAt(index - hints.length + depth);
    if (variables[index] === undefined) {
      const name = taken.has(hints[index]) ? `${hints[index]}'${index + 1}` : hints[index];
      taken.add(name);
      variables[index] = new Free(name);
    }
    return variables[index];
  };
  return {
    status: "different",
    path: path.reverse(),
    left: mapLoose(left, variableFor),
    right: mapLoose(right, variableFor),
  };
}

/** The first place, in reading order, where two terms differ in more than the names of binders. */
export function syntacticDifference(leftRoot: Term, rightRoot: Term): Difference | undefined {
  if (alphaEqual(leftRoot, rightRoot)) return undefined;
  let [left, right] = [leftRoot, rightRoot];
  let trail: Trail;
  for (;;) {
    if (left.kind === "lambda" && right.kind === "lambda")
      trail = { direction: "body", hint: left.hint, before: trail };
    else if (left.kind === "application" && right.kind === "application") {
      trail = { direction: alphaEqual(left.fn, right.fn) ? "arg" : "fn", before: trail };
    } else return differenceAt(trail, left, right);
    [left, right] = [childOf(left, trail.direction), childOf(right, trail.direction)];
  }
}
