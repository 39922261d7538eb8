import { BetaetaError } from "@betaeta/core";

/** The exit statuses. Where the terms of one run differ, the highest wins. */
export const Exit = {
  Done: 0,
  /** The answer is no. */
  No: 1,
  BadInput: 2,
  /** A loop or a limit. */
  NoResult: 3,
} as const;

export type Exit = (typeof Exit)[keyof typeof Exit];

export function worstOf(first: Exit, second: Exit): Exit {
  return first > second ? first : second;
}

/** A fault in the arguments, or in a file that they name. */
export class UsageError extends BetaetaError {}
