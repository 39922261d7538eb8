import type { Command } from "../commands/command.ts";

/** A flag starts with a dash and a letter, unlike `->` and a comment. */
const FIRST_FLAG = /(?:^|\s)--?[a-z]/;
const LEADING_FLAG = /^--?([a-z]\S*)\s*/;
const LEADING_WORD = /^(?:"[^"]*"|\S+)\s*/;
const WORD = /"([^"]*)"|(\S+)/g;

/**
 * The arguments in the rest of a line such as `:graph S K K -o out.svg`. Terms need no quotes. Where a command
 * takes several, they are set apart by ` == `, or are each a name or in brackets.
 */
export function argumentsOf(rest: string, command: Command): string[] {
  const { operands } = command;
  const leading = leadingFlag(rest, command);
  if (leading !== undefined) return [...wordsOf(leading), ...argumentsOf(rest.slice(leading.length), command)];
  if (rest.startsWith('"') || operands.startsWith("FILE")) return wordsOf(rest);
  const flagsAt = rest.search(FIRST_FLAG);
  const terms = (flagsAt < 0 ? rest : rest.slice(0, flagsAt)).trim();
  const flags = flagsAt < 0 ? [] : wordsOf(rest.slice(flagsAt));
  if (terms === "") return flags;
  if (!operands.includes(" ")) return [terms, ...flags];
  return [...(terms.includes(" == ") ? terms.split(" == ") : atomsOf(terms)), ...flags];
}

/** The flag that starts the text, with its value if it takes one, and the spaces after it. */
function leadingFlag(text: string, { flags }: Command): string | undefined {
  const [written, name] = text.match(LEADING_FLAG) ?? [];
  if (written === undefined) return undefined;
  const [, flag] = Object.entries(flags).find(([key, { alias }]) => key === name || alias === name) ?? [];
  if (flag === undefined || flag.type === "boolean") return written;
  return written + (text.slice(written.length).match(LEADING_WORD)?.[0] ?? "");
}

/** The words up to a comment. */
export function wordsOf(text: string): string[] {
  const words: string[] = [];
  for (const [, quoted, bare] of text.matchAll(WORD)) {
    if (bare === "--" || bare?.startsWith("#")) break;
    words.push(quoted ?? bare);
  }
  return words;
}

/** Splits at the spaces that are in no brackets. */
function atomsOf(text: string): string[] {
  const atoms = [""];
  let depth = 0;
  for (const character of text) {
    if ("([".includes(character)) depth++;
    if (")]".includes(character)) depth--;
    if (depth === 0 && character.trim() === "") atoms.push("");
    else atoms[atoms.length - 1] += character;
  }
  return atoms.filter((atom) => atom !== "");
}
