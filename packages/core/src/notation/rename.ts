import { NameTable } from "../collections/name-table.ts";
import type { TermError } from "../errors.ts";
import { cellOf, type FlatTerm, FREE, LAMBDA, operandOf, tagOf } from "../term/flat.ts";

/**
 * A term for a notation that has fewer names than the source language. `nearest` gives the name to use for a hint.
 * A free name cannot be changed, so one that would be is refused.
 */
export function withNames(
  flat: FlatTerm,
  nearest: (name: string) => string,
  refusal: (name: string) => TermError,
): FlatTerm {
  const { cells, names } = flat;
  const newNames = names.map(nearest);
  if (newNames.every((name, id) => name === names[id])) return flat;
  const table = new NameTable();
  const renamed = Int32Array.from(cells, (cell) => {
    const [tag, id] = [tagOf(cell), operandOf(cell)];
    if (tag !== FREE && tag !== LAMBDA) return cell;
    if (tag === FREE && newNames[id] !== names[id]) throw refusal(names[id]);
    return cellOf(tag, table.idOf(newNames[id]));
  });
  return { cells: renamed, names: table.names };
}
