// Binary lambda calculus: 00 is a lambda, 01 an application, and n + 1 ones and a zero the index n.

import { IntList } from "../collections/int-list.ts";
import { TermError } from "../errors.ts";
import { MAX_BUILT_NODES, TERM_TOO_LARGE } from "../syntax/capacity.ts";
import { isLineEnd, type Source } from "../syntax/source.ts";
import { describeStray } from "../syntax/stray.ts";
import { APPLICATION, BOUND, cellOf, type FlatTerm, FREE, LAMBDA, operandOf, tagOf, unflatten } from "../term/flat.ts";
import { HINT_CYCLE, isInvisible } from "../term/names.ts";
import type { Item } from "./item.ts";
import { CHUNK_LENGTH } from "./write.ts";

/** Lambdas and applications take two bits; a variable takes two more than its index. */
const BITS_PER_NODE = 2;
/** A JavaScript engine optimises a function that is called often better than one long loop. */
const CELLS_PER_CALL = 1 << 14;

/** Throws if the term has a free variable. */
export function blcSize(flat: FlatTerm): number {
  const { length } = flat.cells;
  let bits = BITS_PER_NODE * length;
  for (let start = 0; start < length; start += CELLS_PER_CALL) {
    bits += sumOfIndices(flat, start, Math.min(length, start + CELLS_PER_CALL));
  }
  return bits;
}

function sumOfIndices({ cells, names }: FlatTerm, start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at++) {
    const cell = cells[at];
    if (tagOf(cell) === BOUND) sum += operandOf(cell);
    else if (tagOf(cell) === FREE) {
      throw new TermError(`binary lambda calculus has no free variables, and "${names[operandOf(cell)]}" is free`);
    }
  }
  return sum;
}

export function* writeBlc({ cells }: FlatTerm): Generator<string, void> {
  let bits = "";
  for (const cell of cells) {
    if (tagOf(cell) === BOUND) bits += `${"1".repeat(operandOf(cell) + 1)}0`;
    else bits += cell === APPLICATION ? "01" : "00";
    if (bits.length < CHUNK_LENGTH) continue;
    yield bits;
    bits = "";
  }
  yield bits;
}

/** A term's bits say where it ends. Space and line ends may stand among them, but each term starts a line. */
export function readBlc(source: Source, from: number, isWhole: boolean): Item | undefined {
  const bits = new Bits(source, from);
  const cells = new IntList();
  /** The depths of the arguments that are still to come. */
  const waiting = [0];
  if (bits.isAtEnd()) return undefined;
  const start = bits.at;
  let builtNodes = 0;

  for (let depth = waiting.pop(); depth !== undefined; ) {
    bits.isAtEnd();
    const nodeStart = bits.at;
    let ones = 0;
    let bit = bits.next();
    for (; bit === "1"; bit = bits.next()) ones++;
    if (ones === 0 && bit !== undefined) bit = bits.next();
    if (bit === undefined) {
      if (isWhole) throw source.error(source.text.trimEnd().length, "the bits end in the middle of a term", true);
      return undefined;
    }
    if (ones > depth) {
      throw source.error(nodeStart, `index ${ones - 1} has no binder: the lambdas around it number ${depth}`);
    }
    if (ones === 0 && ++builtNodes > MAX_BUILT_NODES) throw source.error(start, TERM_TOO_LARGE);
    if (ones > 0) {
      cells.push(cellOf(BOUND, ones - 1));
      depth = waiting.pop();
    } else if (bit === "0") cells.push(cellOf(LAMBDA, depth++ % HINT_CYCLE.length));
    else {
      cells.push(APPLICATION);
      waiting.push(depth);
    }
  }

  const end = bits.at;
  const isLast = bits.isAtEnd();
  if (isLast && !isWhole && !bits.passedBreak) return undefined;
  if (!isLast && !bits.passedBreak) {
    throw source.error(bits.at, "the term ends before this, and more stands on its line");
  }
  return { term: unflatten({ cells: cells.view(), names: HINT_CYCLE }), start, end };
}

class Bits {
  /** Whether a line end or a `;` has come since the last bit. */
  passedBreak = false;

  constructor(
    private readonly source: Source,
    public at: number,
  ) {}

  /** Skips what is blank. */
  isAtEnd(): boolean {
    const { text } = this.source;
    for (; this.at < text.length; this.at++) {
      const character = text[this.at];
      if (character === "0" || character === "1") return false;
      if (character === ";" || isLineEnd(text.charCodeAt(this.at))) this.passedBreak = true;
      else if (character.trim() !== "" && !isInvisible(character)) return false;
    }
    return true;
  }

  next(): string | undefined {
    if (this.isAtEnd()) return undefined;
    const character = String.fromCodePoint(this.source.text.codePointAt(this.at) as number);
    if (character !== "0" && character !== "1") {
      throw this.source.error(this.at, `only 0 and 1 are bits: ${describeStray(character)}`);
    }
    this.at++;
    this.passedBreak = false;
    return character;
  }
}
