import { mix } from "./hash.ts";
import { childOf, type Direction, type Path, withChild } from "./path.ts";
import type { Term } from "./term.ts";

/**
 * A term with a hole, as a list from the hole outwards (a zipper); `undefined` is the hole alone.
 * It is immutable, so keeping one costs nothing, and the whole term is built only when someone asks.
 */
export type Context = Frame | undefined;

export interface Frame {
  /** The node around the hole. Its child in `direction` is out of date, and is ignored. */
  readonly parent: Term;
  readonly direction: Direction;
  readonly outer: Context;
  /** The same for contexts that are equal up to renaming. */
  readonly hash: number;
}

/** The context of `parent`'s child, given the context of `parent`. */
export function descend(outer: Context, parent: Term, direction: Direction): Frame {
  let sibling = 0;
  if (parent.kind === "application") sibling = direction === "fn" ? parent.arg.hash : ~parent.fn.hash;
  return { parent, direction, outer, hash: mix(outer?.hash ?? 0, sibling) };
}

/** The whole term, with `term` in the hole. */
export function plug(context: Context, term: Term): Term {
  let whole = term;
  for (let frame = context; frame; frame = frame.outer) whole = withChild(frame.parent, frame.direction, whole);
  return whole;
}

export function pathOf(context: Context): Path {
  const path: Direction[] = [];
  for (let frame = context; frame; frame = frame.outer) path.push(frame.direction);
  return path.reverse();
}

/** A subterm with its context. */
export interface Focus {
  readonly context: Context;
  readonly term: Term;
}

export function focusAt(root: Term, path: Path): Focus {
  let context: Context;
  let term = root;
  for (const direction of path) {
    context = descend(context, term, direction);
    term = childOf(term, direction);
  }
  return { context, term };
}
