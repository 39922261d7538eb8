import { isInvisible, isLambdaSign, isNameCharacter } from "../term/names.ts";
import type { Dialect } from "./dialect.ts";
import { isLineEnd, type Source } from "./source.ts";
import { describeStray } from "./stray.ts";
import type { Token } from "./token.ts";

const SYMBOLS: ReadonlyMap<string, Token> = new Map<string, Token>([
  ["\\", "λ"],
  [".", "."],
  ["→", "."],
  ["=", "="],
  ["(", "("],
  [")", ")"],
  ["[", "["],
  ["]", "]"],
  ["}", "}"],
  ["⇒", "=>"],
  [",", ","],
  [";", ";"],
]);

const DIGRAPHS: ReadonlyMap<string, Token> = new Map<string, Token>([
  ["->", "."],
  [":=", "="],
  ["=>", "=>"],
]);

const DIGRAPH_STARTS = "-:=";
const TAB_STOP = 8;
const MAX_SPLIT_RUN = 256;
const ASCII = 128;
const IS_ASCII_NAME: readonly boolean[] = Array.from({ length: ASCII }, (_, code) =>
  isNameCharacter(String.fromCharCode(code)),
);

/** Shared by a lexer and its forks. */
interface Reach {
  /** Whether the text's end was looked at, so that more text could change what was read. */
  touchedEnd: boolean;
}

/** Reads one token at a time; its fields describe the current one. Fork it to look ahead. */
export class Lexer {
  token: Token = "end";
  /** For a name: its text, with accents composed and invisible characters dropped. For a string: its content. */
  name = "";
  start = 0;
  end = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  startsLine = false;
  /** The indentation of the token's line. */
  indent = 0;
  private readonly text: string;

  constructor(
    readonly source: Source,
    readonly dialect: Dialect,
    readonly reach: Reach = { touchedEnd: false },
  ) {
    this.text = source.text;
  }

  /** A lexer that is one token further on. */
  peek(): Lexer {
    const fork = new Lexer(this.source, this.dialect, this.reach);
    fork.end = this.end;
    fork.indent = this.indent;
    fork.advance();
    return fork;
  }

  advance(): void {
    this.previousEnd = this.end;
    this.startsLine = false;
    this.start = this.skipBlank(this.end);
    this.end = this.start;
    if (this.start < this.text.length) {
      this.token = this.readOwn() ?? this.readName() ?? this.readString() ?? this.readHole() ?? this.readSymbol();
    } else this.token = "end";
    if (this.end >= this.text.length && this.token !== ";") this.reach.touchedEnd = true;
  }

  /** Tells the token's kind. Unlike a comparison, it does not narrow the field's type across `advance`. */
  is(token: Token): boolean {
    return this.token === token;
  }

  /** Whether the token is the `name` of `name =`. */
  startsBinding(): boolean {
    return this.token === "name" && this.peek().token === "=";
  }

  private readOwn(): Token | undefined {
    const own = this.dialect.readToken?.(this.source, this.start);
    if (own === undefined) return undefined;
    this.name = own.name;
    this.end = own.end;
    return own.token;
  }

  private readName(): Token | undefined {
    const { text } = this;
    let at = this.start;
    // Where a run of letters is many names, reading all of it for each would take quadratic time.
    const limit = this.dialect.nameLength ? at + MAX_SPLIT_RUN : text.length;
    while (at < limit && IS_ASCII_NAME[text.charCodeAt(at)] === true) at++;
    let name = text.slice(this.start, at);
    if (text.charCodeAt(at) >= ASCII && text[at] !== "λ") {
      while (at < Math.min(limit, text.length)) {
        const character = this.characterAt(at);
        if (isNameCharacter(character)) name += character;
        else if (!isInvisible(character)) break;
        at += character.length;
      }
      name = name.normalize();
    }
    if (name === "") return undefined;
    const length = this.dialect.nameLength?.(name) ?? name.length;
    if (length < name.length) {
      name = name.slice(0, length);
      at = this.endOfPrefix(name, at);
    }
    if (text[at] === "#") throw this.source.error(at, 'a name cannot hold "#"; put a space before a comment');
    this.end = at;
    this.name = name;
    return this.dialect.keywords.get(name) ?? "name";
  }

  /** Where a name that starts the token ends in the text, which may spell it with other code units. */
  private endOfPrefix(name: string, runEnd: number): number {
    for (let end = this.start + 1; end < runEnd; end++) {
      const visible = [...this.text.slice(this.start, end)].filter(
        (character) => character <= "~" || !isInvisible(character),
      );
      if (visible.join("").normalize() === name) return end;
    }
    return runEnd;
  }

  /** A string has no escapes, so that a Windows path can stand as it is. */
  private readString(): Token | undefined {
    const { text, start } = this;
    if (text[start] !== '"') return undefined;
    const lineEnd = this.lineEnd(start);
    const close = text.indexOf('"', start + 1);
    if (close < 0 || close > lineEnd) {
      if (lineEnd === text.length) this.reach.touchedEnd = true;
      throw this.source.error(start, "this string is not closed on its line");
    }
    this.name = text.slice(start + 1, close);
    this.end = close + 1;
    return "string";
  }

  /** `?name`, with the `{` of its binders if that follows at once. */
  private readHole(): Token | undefined {
    const { text } = this;
    if (text[this.start] !== "?") return undefined;
    this.start++;
    const hasName = this.readName() !== undefined;
    this.start--;
    if (!hasName) return undefined;
    this.name = `?${this.name}`;
    if (text[this.end] !== "{" || this.spells("{-", this.end)) return "?name";
    this.end++;
    return "?name{";
  }

  private readSymbol(): Token {
    const { text, start } = this;
    const character = this.characterAt(start);
    const mayGoOn = DIGRAPH_STARTS.includes(character);
    const second = mayGoOn ? this.visibleAfter(start) : start + 1;
    const digraph = mayGoOn ? DIGRAPHS.get(character + text[second]) : undefined;
    const token = digraph ?? SYMBOLS.get(character) ?? (isLambdaSign(character) ? "λ" : undefined);
    if (token === undefined) {
      if (second >= text.length) this.reach.touchedEnd = true;
      throw this.source.error(start, describeStray(character));
    }
    this.end = digraph ? second + 1 : start + character.length;
    return token;
  }

  /** Skips space and comments, and notes the line breaks among them. */
  private skipBlank(from: number): number {
    const { text } = this;
    let at = from === 0 ? this.beginLine(0) : from;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      const character = text[at];
      if (character === " ") at++;
      else if (code < ASCII && IS_ASCII_NAME[code]) break;
      else if (isLineEnd(code)) at = this.beginLine(at + 1);
      else if (character === "#" && this.dialect.hasPlainComments) break;
      else if (character === "#" || this.spells("--", at)) at = this.lineEnd(at);
      else if (this.spells("{-", at)) at = this.skipBlockComment(at);
      else if (this.isBlank(at)) at += this.characterAt(at).length;
      else break;
    }
    return at;
  }

  private isBlank(at: number): boolean {
    const character = this.characterAt(at);
    if (character === "λ" || SYMBOLS.has(character)) return false;
    return character.trim() === "" || (character.charCodeAt(0) >= ASCII && isInvisible(character));
  }

  /** Measures the indentation of the line that starts here, and returns where it ends. */
  private beginLine(start: number): number {
    const { text } = this;
    let at = start;
    this.startsLine = true;
    this.indent = 0;
    while (at < text.length && !isLineEnd(text.charCodeAt(at)) && this.isBlank(at)) {
      const character = this.characterAt(at);
      if (character === "\t") this.indent += TAB_STOP - (this.indent % TAB_STOP);
      else if (character === " " || !isInvisible(character)) this.indent++;
      at += character.length;
    }
    return at;
  }

  private lineEnd(from: number): number {
    let at = from;
    while (at < this.text.length && !isLineEnd(this.text.charCodeAt(at))) at++;
    return at;
  }

  /** Block comments nest. */
  private skipBlockComment(start: number): number {
    const { text } = this;
    let depth = 0;
    let at = start;
    while (at < text.length) {
      const opens = this.spells("{-", at) && (depth === 0 || !this.dialect.hasPlainComments);
      if (opens || this.spells("-}", at)) {
        depth += opens ? 1 : -1;
        at = this.visibleAfter(at) + 1;
        if (depth === 0) return at;
      } else at = isLineEnd(text.charCodeAt(at)) ? this.beginLine(at + 1) : at + 1;
    }
    this.reach.touchedEnd = true;
    throw this.source.error(start, 'this comment is never closed with "-}"', true);
  }

  /** Whether a sign of two characters starts here. */
  private spells(sign: string, at: number): boolean {
    return this.text[at] === sign[0] && this.text[this.visibleAfter(at)] === sign[1];
  }

  /** Where the next character stands, after the one here and any invisible ones. */
  private visibleAfter(at: number): number {
    let next = at + 1;
    while (this.text.charCodeAt(next) >= ASCII && isInvisible(this.characterAt(next))) {
      next += this.characterAt(next).length;
    }
    return next;
  }

  private characterAt(at: number): string {
    if (this.text.charCodeAt(at) < ASCII) return this.text[at];
    return String.fromCodePoint(this.text.codePointAt(at) as number);
  }
}
