// One letter a name, as textbooks write: λxyz.xz(yz). Digits, subscripts and primes stay with their letter.

import { NameTable } from "../collections/name-table.ts";
import { TermError } from "../errors.ts";
import type { Dialect } from "../syntax/dialect.ts";
import { cellOf, type FlatTerm, FREE, LAMBDA, operandOf, tagOf } from "../term/flat.ts";
import { DEFAULT_HINT, isDigits } from "../term/names.ts";

let firstName: RegExp | undefined;

function nameLength(run: string): number {
  firstName ??= new RegExp("^(?:[0-9]+|_|[^][\\p{M}0-9₀-₉']*)", "u");
  return (run.match(firstName) as string[])[0].length;
}

export const LETTERS: Dialect = { nameLength, keywords: new Map(), hasStatements: true };

/** Cuts each hint down to its first letter. A free name cannot be changed, so a longer one is refused. */
export function withLetterNames({ cells, names }: FlatTerm): FlatTerm {
  const table = new NameTable();
  const letters = names.map((name) =>
    new RegExp("^[\\p{L}_]", "u").test(name) ? name.slice(0, nameLength(name)) : DEFAULT_HINT,
  );
  const renamed = Int32Array.from(cells, (cell) => {
    const [tag, id] = [tagOf(cell), operandOf(cell)];
    if (tag === FREE && (letters[id] !== names[id] || isDigits(names[id]))) {
      throw new TermError(`the notation letters has one letter a name, and the free name "${names[id]}" is not one`);
    }
    return tag === FREE || tag === LAMBDA ? cellOf(tag, table.idOf(letters[id])) : cell;
  });
  return { cells: renamed, names: table.names };
}
