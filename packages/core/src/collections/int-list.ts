const SLAB_WORDS = 1 << 14;
const MAX_SHARED_WORDS = 1 << 11;
const FIRST_CAPACITY = 32;
/** Untouched pages cost nothing, and copying does. */
const GROWTH = 4;

let slab = new Int32Array(0);
let slabUsed = 0;

/** A zeroed array. Small ones are cut from a shared slab, since a buffer of its own costs more than a tiny term. */
export function allocateInts(length: number): Int32Array {
  if (length > MAX_SHARED_WORDS) return new Int32Array(length);
  if (slabUsed + length > slab.length) {
    slab = new Int32Array(SLAB_WORDS);
    slabUsed = 0;
  }
  slabUsed += length;
  return slab.subarray(slabUsed - length, slabUsed);
}

/** A growable list of 32-bit integers: half the memory of an array, and no work for the garbage collector. */
export class IntList {
  items: Int32Array = allocateInts(FIRST_CAPACITY);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.reserve(GROWTH * this.length);
    this.items[this.length++] = value;
  }

  pop(): number {
    return this.items[--this.length];
  }

  private reserve(capacity: number): void {
    const larger = allocateInts(capacity);
    larger.set(this.items);
    this.items = larger;
  }

  /** A view of the items, with no copy. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
