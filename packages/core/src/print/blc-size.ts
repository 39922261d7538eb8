import { TermError } from "../errors.ts";
import { BOUND, type FlatTerm, FREE, operandOf, tagOf } from "../term/flat.ts";

/** Lambdas and applications take two bits; a variable takes two more than its index. */
const BITS_PER_NODE = 2;

/** The length of a term in binary lambda calculus. */
export function blcSize({ cells, names }: FlatTerm): number {
  let bits = BITS_PER_NODE * cells.length;
  for (let at = 0; at < cells.length; at++) {
    const tag = tagOf(cells[at]);
    if (tag === BOUND) bits += operandOf(cells[at]);
    else if (tag === FREE) {
      throw new TermError(`binary lambda calculus has no free variables, and "${names[operandOf(cells[at])]}" is free`);
    }
  }
  return bits;
}
