// Equality up to renaming for flat terms, since a result may be far too large to build as objects.

import { BOUND, type FlatTerm, FREE, operandOf, tagOf } from "./flat.ts";
import { hashName, mix } from "./hash.ts";

/** The first position where two terms differ in more than a binder's name. Nothing if they are equal. */
export function firstDifference(left: FlatTerm, right: FlatTerm): number | undefined {
  // No term is the start of another, so the shorter cannot end before a difference.
  for (let at = 0; at < left.cells.length; at++) {
    const a = left.cells[at];
    const b = right.cells[at];
    if (tagOf(a) !== tagOf(b) || (tagOf(a) === BOUND && a !== b)) return at;
    if (tagOf(a) === FREE && left.names[operandOf(a)] !== right.names[operandOf(b)]) return at;
  }
  return undefined;
}

/** The same for terms that are equal up to renaming. */
export function hashOfFlat({ cells, names }: FlatTerm): number {
  const nameHashes: number[] = [];
  let hash = 0;
  for (let at = 0; at < cells.length; at++) {
    const tag = tagOf(cells[at]);
    const operand = operandOf(cells[at]);
    if (tag === FREE) nameHashes[operand] ??= hashName(names[operand]);
    hash = mix(hash, tag === FREE ? nameHashes[operand] : tag === BOUND ? cells[at] : tag);
  }
  return hash;
}
