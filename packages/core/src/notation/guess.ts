// Input is never read in a notation that was not asked for. These only find the hint to give.

import type { Scopes } from "../syntax/scopes.ts";
import { Node, type SyntaxTree } from "../syntax/tree.ts";
import { isLambdaSign } from "../term/names.ts";

const SAMPLE_LENGTH = 400;
const FEW_LETTERS = /^[a-z]{1,5}$/;
/** So `λx.xy` gets a hint, and `λn. no` does not. */
const USUAL_VARIABLES = /^(?:[a-c]|[u-z]+)$/;

interface Look {
  readonly from: string;
  readonly description: string;
  /** Matches the start of a statement, in which every lambda is a backslash and every line end a line feed. */
  readonly pattern: RegExp;
  /** Other notations in which a text may rightly look like this. */
  readonly sharedWith?: readonly string[];
}

const LOOKS: readonly Look[] = [
  { from: "json", description: "JSON", pattern: /^\{\s*"/ },
  { from: "blc", description: "binary lambda calculus", pattern: /^0[01](?: ?[01]){2,}[ \t]*(?:[;\n]|$)/ },
  {
    from: "debruijn",
    description: "de Bruijn indices",
    // Before any dot, a lambda has no binder, or has a number and no dot after it.
    pattern: /^[^.>\u2192=\n]*\\[\s(]*(?:[0-9][^.>\u2192\n]*(?:\n|$)|\\|\.[\s(]*[0-9\\])/,
    sharedWith: ["ait"],
  },
  {
    from: "named",
    description: "the source language",
    pattern: /^[^"{\n]*\\\s*[^\s\d(.\\][^\n\\]*(?:\.|->|\u2192)/,
    sharedWith: ["letters", "ait", "ski"],
  },
];

/** A hint, if the statement that starts at `offset` looks like another notation than the one it is read in. */
export function notationHint(text: string, offset: number, readAs: string): string | undefined {
  const characters = [...text.slice(offset, offset + SAMPLE_LENGTH).trimStart()];
  const sample = characters
    .map((character) => (isLambdaSign(character) ? "\\" : character))
    .join("")
    .replaceAll("\r", "\n");
  const look = LOOKS.find(({ pattern }) => pattern.test(sample));
  if (look === undefined || look.from === readAs || look.sharedWith?.includes(readAs)) return undefined;
  return `this looks like ${look.description}: read it with --from ${look.from}`;
}

/**
 * The node of a free name that is probably several one-letter names run together, or is one letter of a binder
 * that is: `λx.xx`, `λxy.x`. What gives it away is that the binder goes unused, or that there are no spaces.
 */
export function runTogetherName(
  tree: SyntaxTree,
  scopes: Scopes,
  isDefined: (name: string) => boolean,
): number | undefined {
  const frees = [...scopes.outer].filter(([name]) => FEW_LETTERS.test(name) && !isDefined(name));
  if (frees.length === 0 || tree.length > SAMPLE_LENGTH) return undefined;

  const binders: number[] = [];
  const used = new Set<number>();
  for (let node = 0; node < tree.length; node++) {
    if (tree.kind(node) === Node.Binder && FEW_LETTERS.test(tree.name(node))) binders.push(node);
    else if (tree.kind(node) === Node.Name) used.add(scopes.binders[node]);
  }
  const letters = binders.map((binder) => tree.name(binder)).join("");

  for (const [name, use] of frees) {
    for (const binder of binders) {
      if (binder > use || !looksRunTogether(tree.name(binder), name, letters)) continue;
      if (!used.has(binder) || (tree.name(binder).length > 1 && isUnspaced(tree, binder, use))) return use;
    }
  }
  return undefined;
}

function looksRunTogether(binder: string, name: string, boundLetters: string): boolean {
  if (name === binder || new Set(binder).size < binder.length) return false;
  if (![...name].some((letter) => binder.includes(letter))) return false;
  if ([...name].every((letter) => boundLetters.includes(letter))) return true;
  return name[0] === binder && USUAL_VARIABLES.test(name.slice(1));
}

/** Whether no space stands between a binder and a use, other than after the dot: `λfx. f(fx)`. */
function isUnspaced(tree: SyntaxTree, binder: number, use: number): boolean {
  const end = tree.offset(use) + tree.name(use).length + 1;
  return !/[^.] /.test(tree.source.text.slice(tree.offset(binder), end));
}
