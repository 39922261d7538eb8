// Terms as they stand in a derivation: \f x -> f (f x).

import { NameTable } from "../collections/name-table.ts";
import { TermError } from "../errors.ts";
import { cellOf, type FlatTerm, FREE, LAMBDA, operandOf, tagOf } from "../term/flat.ts";
import { DEFAULT_HINT, isNameCharacter } from "../term/names.ts";
import type { Spelling } from "./write.ts";

export const ELSA_KEYWORDS: ReadonlySet<string> = new Set(["let", "eval", "conf"]);

let firstLetter: RegExp | undefined;

export function isElsaNameCharacter(character: string): boolean {
  return character === "#" || isNameCharacter(character);
}

/** Whether a name starts with a letter, holds only what a name may, and is no keyword. */
export function isElsaName(name: string): boolean {
  firstLetter ??= new RegExp("^\\p{L}", "u");
  return firstLetter.test(name) && !ELSA_KEYWORDS.has(name) && [...name].every(isElsaNameCharacter);
}

export function unreadableName(name: string): TermError {
  const reason = ELSA_KEYWORDS.has(name) ? "is a keyword there" : "does not start with a letter";
  return new TermError(`the notation elsa cannot write the free name "${name}", which ${reason}`);
}

export function elsaSpelling(everyParenthesis: boolean): Spelling {
  return { lambda: "\\", nextBinder: " ", dot: " -> ", gap: " ", everyParenthesis };
}

/** Replaces the hints that Elsa cannot read. A free name cannot be changed, so such a one is refused. */
export function withElsaNames(flat: FlatTerm): FlatTerm {
  const { cells, names } = flat;
  const isReadable = names.map(isElsaName);
  if (!isReadable.includes(false)) return flat;
  const table = new NameTable();
  const renamed = Int32Array.from(cells, (cell) => {
    const [tag, id] = [tagOf(cell), operandOf(cell)];
    if (tag !== FREE && tag !== LAMBDA) return cell;
    if (tag === FREE && !isReadable[id]) throw unreadableName(names[id]);
    return cellOf(tag, table.idOf(isReadable[id] ? names[id] : DEFAULT_HINT));
  });
  return { cells: renamed, names: table.names };
}
