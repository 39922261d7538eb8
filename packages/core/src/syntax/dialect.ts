import type { Token } from "./token.ts";

/** How a notation that is made of names, lambdas and parentheses departs from the source language. */
export interface Dialect {
  /** Given a run of name characters, the length of the name that it starts with. Default all of it. */
  readonly nameLength?: (run: string) => number;
  readonly keywords: ReadonlyMap<string, Token>;
  /** Whether a text is statements that layout sets apart, or one term. */
  readonly hasStatements: boolean;
  /** Lambdas have no binders, and a number is a de Bruijn index that counts from this. */
  readonly indexBase?: number;
  /** Each lambda binds one name and needs no dot, and `_` is a name like any other. */
  readonly bindsOne?: boolean;
  /** A recursive `let` goes through a fixed-point combinator, rather than by self-application. */
  readonly usesFixedPoint?: boolean;
  /** `S`, `K` and `I` are the combinators, whatever is defined. */
  readonly hasCombinators?: boolean;
}

export const NAMED: Dialect = {
  keywords: new Map<string, Token>([
    ["let", "let"],
    ["in", "in"],
  ]),
  hasStatements: true,
};
