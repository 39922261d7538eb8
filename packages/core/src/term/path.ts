import { TermError } from "../errors.ts";
import { Application, Lambda, type Term } from "./term.ts";

/** The field to follow from a node to one of its children. */
export type Direction = "fn" | "arg" | "body";

/** The way from a term's root to a subterm. The empty path is the root. */
export type Path = readonly Direction[];

export function childOf(term: Term, direction: Direction): Term {
  if (term.kind === "lambda" && direction === "body") return term.body;
  if (term.kind === "application" && direction !== "body") return term[direction];
  throw new TermError(`the path leaves the term: a node of kind "${term.kind}" has no "${direction}"`);
}

/** `parent` with another child in that direction, or `parent` itself if the child is the same. */
export function withChild(parent: Term, direction: Direction, child: Term): Term {
  if (parent.kind === "lambda") return child === parent.body ? parent : new Lambda(parent.hint, child);
  const { fn, arg } = parent as Application;
  if (direction === "fn") return child === fn ? parent : new Application(child, arg);
  return child === arg ? parent : new Application(fn, child);
}

/** The subterm at the end of a path. Its indices may point outside it. Throws a `TermError` if the path leaves the term. */
export function subtermAt(term: Term, path: Path): Term {
  return path.reduce(childOf, term);
}

/**
 * How many nodes come before the subterm at `path`, in reading order. It is the subterm's cell in a flat term.
 * A path that runs into a free name ends there.
 */
export function positionOf(term: Term, path: Path): number {
  let position = 0;
  let node = term;
  for (const direction of path) {
    if (node.kind === "free") break;
    position += direction === "arg" ? 1 + childOf(node, "fn").size : 1;
    node = childOf(node, direction);
  }
  return position;
}

/** The inverse of `positionOf`. */
export function pathTo(term: Term, position: number): Path {
  const path: Direction[] = [];
  let node = term;
  for (let left = position; left > 0; left--) {
    let direction: Direction = node.kind === "lambda" ? "body" : "fn";
    if (node.kind === "application" && left > node.fn.size) {
      left -= node.fn.size;
      direction = "arg";
    }
    path.push(direction);
    node = childOf(node, direction);
  }
  return path;
}
