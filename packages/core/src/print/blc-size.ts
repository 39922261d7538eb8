import { TermError } from "../errors.ts";
import { BOUND, type FlatTerm, FREE, operandOf, tagOf } from "../term/flat.ts";

/** Lambdas and applications take two bits; a variable takes two more than its index. */
const BITS_PER_NODE = 2;

/** A JavaScript engine optimises a function that is called often better than one long loop. */
const CELLS_PER_CALL = 1 << 14;

/** The length of a term in binary lambda calculus. */
export function blcSize(flat: FlatTerm): number {
  const { length } = flat.cells;
  let bits = BITS_PER_NODE * length;
  for (let start = 0; start < length; start += CELLS_PER_CALL)
    bits += sumOfIndices(flat, start, Math.min(length, start + CELLS_PER_CALL));
  return bits;
}

function sumOfIndices({ cells, names }: FlatTerm, start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at++) {
    const cell = cells[at];
    if (tagOf(cell) === BOUND) sum += operandOf(cell);
    else if (tagOf(cell) === FREE) throw notClosed(names[operandOf(cell)]);
  }
  return sum;
}

export function notClosed(name: string): TermError {
  return new TermError(`binary lambda calculus has no free variables, and "${name}" is free`);
}
