// Reads the examples of a Markdown page. docs/architecture.md describes the convention.

/** A fenced block. `line` is that of its opening fence. */
export interface Block {
  readonly line: number;
  readonly language: string;
  readonly title: string | undefined;
  readonly text: string;
}

/** One command of a `console` block, and the lines that it should print. */
export interface Exchange {
  readonly command: string;
  readonly expected: string;
}

const FENCED = /^( *)(`{3,})(.*)\n([\s\S]*?)^\1\2 *$/gm;
const ANY_LINES = "...";
const ASSERTION = /^(\s*)(\S.*); +\/\/ => (.+)$/;

export function blocksOf(page: string): Block[] {
  return [...page.matchAll(FENCED)].map(({ 1: indent, 3: info, 4: body, index }) => ({
    line: page.slice(0, index).split("\n").length,
    language: info.split(" ")[0],
    title: info.match(/title="([^"]+)"/)?.[1],
    text: body.replace(new RegExp(`^${indent}`, "gm"), ""),
  }));
}

/** Blank lines at the end of an exchange only set it apart from the next. */
export function exchangesOf(text: string): Exchange[] {
  const [before, ...parts] = text.split(/^\$ /m);
  if (before !== "" || parts.length === 0) throw new Error('a console block must start with "$ "');
  return parts.map((part) => {
    const [command, ...lines] = part.split("\n");
    return { command, expected: lines.join("\n").trimEnd() };
  });
}

/** Whether an output is the expected text, in which a line `...` stands for any lines, or none. */
export function matches(output: string, expected: string): boolean {
  const lines = expected
    .split("\n")
    .map((line) => (line === ANY_LINES ? "(?:[^\\n]*\\n)*" : `${line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}\\n`));
  return new RegExp(`^${lines.join("")}$`).test(`${output.trimEnd()}\n`);
}

/** A `js` block as a module in which each `expression; // => value` is an assertion. Lines keep their numbers. */
export function withAssertions(text: string): string {
  const lines = text.split("\n").map((line) => {
    if (ASSERTION.test(line)) return line.replace(ASSERTION, "$1assertShown(($2), ($3));");
    if (line.includes("// =>")) throw new Error(`write this as "expression; // => value": ${line}`);
    return line;
  });
  return `import { deepStrictEqual as assertShown } from "node:assert"; ${lines.join("\n")}`;
}
