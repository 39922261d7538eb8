import type { Source } from "../syntax/source.ts";
import type { Term } from "../term/term.ts";

/** One term of a notation that has a reader of its own. */
export interface Item {
  readonly term: Term;
  readonly start: number;
  readonly end: number;
}

/** Reads the next term. Gives nothing if there is none, or if the text is not whole and ends inside it. */
export type ItemReader = (source: Source, from: number, isWhole: boolean) => Item | undefined;
