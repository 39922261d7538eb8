import { allocateInts } from "../collections/int-list.ts";
import type { Cells } from "../term/flat.ts";

const FIRST_CAPACITY = 64;
/** Untouched pages cost nothing, and copying does, so the output grows in large strides. */
const GROWTH = 16;
/** From this length on, cells are kept as bytes for as long as they fit. Most results have few names and binders. */
const LEAST_NARROW = 4096;
const MAX_BYTE = 0xff;

/** The cells of a result, as they are read back. */
export class Output {
  length = 0;
  private cells: Cells = allocateInts(FIRST_CAPACITY);
  /** All cells so far, or-ed together. */
  private bits = 0;

  get bytes(): number {
    return this.length * this.cells.BYTES_PER_ELEMENT;
  }

  /** Adds `words[start..end]`. The output will never pass `maxLength`. */
  append(words: Int32Array, start: number, end: number, maxLength: number): void {
    const length = this.length + end - start;
    this.bits |= unionOf(words, start, end);
    const outgrowsBytes = this.bits > MAX_BYTE && this.cells instanceof Uint8Array;
    if (length > this.cells.length || outgrowsBytes) this.move(Math.min(maxLength, GROWTH * length));
    this.cells.set(words.subarray(start, end), this.length);
    this.length = length;
  }

  private move(capacity: number): void {
    const moved = this.bits <= MAX_BYTE && capacity >= LEAST_NARROW ? new Uint8Array(capacity) : allocateInts(capacity);
    moved.set(this.view());
    this.cells = moved;
  }

  view(): Cells {
    return this.cells.subarray(0, this.length);
  }
}

function unionOf(words: Int32Array, start: number, end: number): number {
  let bits = 0;
  for (let at = start; at < end; at++) bits |= words[at];
  return bits;
}
