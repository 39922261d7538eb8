// Input is never read in a notation that was not asked for. These only find the hint to give.

import { type Scopes, UNBOUND } from "../syntax/scopes.ts";
import { Node, type SyntaxTree } from "../syntax/tree.ts";

const SAMPLE_LENGTH = 400;
const MAX_LETTERS = 5;

const LOOKS: readonly { readonly from: string; readonly description: string; readonly pattern: RegExp }[] = [
  { from: "json", description: "JSON", pattern: /^\{\s*"/ },
  { from: "blc", description: "binary lambda calculus", pattern: /^0[01]{3,}\s*(?:[;\n]|$)/ },
  {
    from: "debruijn",
    description: "de Bruijn indices",
    pattern: /^[^.>\u2192=\n]*(?:\\|\u03bb)[\s(]*(?:[0-9][^.>\u2192\n]*(?:\n|$)|(?:\\|\u03bb))/,
  },
  {
    from: "named",
    description: "the source language",
    pattern: /^[^"{\n]*(?:\\|\u03bb)\s*[^\s\d(\\\u03bb][^\n]*(?:\.|->)/,
  },
];

/** A hint, if the statement that starts at `offset` looks like another notation than the one it is read in. */
export function notationHint(text: string, offset: number, readAs: string): string | undefined {
  const sample = text
    .slice(offset, offset + SAMPLE_LENGTH)
    .trimStart()
    .replaceAll("\r", "");
  const look = LOOKS.find(({ pattern }) => pattern.test(sample));
  if (
    look === undefined ||
    look.from === readAs ||
    (look.from === "named" && ["letters", "ait", "ski"].includes(readAs))
  )
    return undefined;
  return `this looks like ${look.description}: read it with --from ${look.from}`;
}

/**
 * The node of a free name that is probably several one-letter names run together, or is one letter of a binder
 * that is: `λx.xx`, `λxy.x`. Either way a binder goes unused, which is what gives it away.
 */
export function runTogetherName(
  tree: SyntaxTree,
  scopes: Scopes,
  isDefined: (name: string) => boolean,
): number | undefined {
  const frees = [...scopes.outer].filter(
    ([name]) => name.length <= MAX_LETTERS && /^[a-z]+$/.test(name) && !isDefined(name),
  );
  if (frees.length === 0 || tree.length > SAMPLE_LENGTH) return undefined;

  const unused = new Set<number>();
  const letters = new Set<string>();
  for (let node = 0; node < tree.length; node++) {
    if (tree.kind(node) === Node.Binder) {
      unused.add(node);
      for (const letter of tree.name(node)) letters.add(letter);
    } else if (tree.kind(node) === Node.Name && scopes.binders[node] !== UNBOUND) unused.delete(scopes.binders[node]);
  }

  const fits = (binder: string, name: string): boolean => {
    if (name === binder || binder.length > MAX_LETTERS || new Set(binder).size < binder.length) return false;
    const sharesLetter = [...name].some((letter) => binder.includes(letter));
    return (
      sharesLetter && ([...name].every((letter) => letters.has(letter)) || (name.length === 2 && name[0] === binder))
    );
  };
  return frees.find(([name, use]) => [...unused].some((binder) => binder < use && fits(tree.name(binder), name)))?.[1];
}
