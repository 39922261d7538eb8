const SLAB_WORDS = 1 << 14;
const FIRST_CAPACITY = 64;

let slab = new Int32Array(0);
let slabUsed = 0;

/** A zeroed array. Small ones are cut from a shared slab, since a buffer of its own costs more than a tiny term. */
export function allocateInts(length: number): Int32Array {
  if (length > SLAB_WORDS / 8) return new Int32Array(length);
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
    if (this.length === this.items.length) this.reserve(2 * this.length);
    this.items[this.length++] = value;
  }

  pop(): number {
    return this.items[--this.length];
  }

  /** Makes room for `capacity` items in all. */
  reserve(capacity: number): void {
    if (capacity <= this.items.length) return;
    const larger = allocateInts(capacity);
    larger.set(this.items);
    this.items = larger;
  }

  /** A view of the items, with no copy. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
