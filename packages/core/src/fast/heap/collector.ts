import { IntList } from "../../collections/int-list.ts";
import type { Image } from "./image.ts";
import { Code, FRAME_PREVIOUS, FRAME_SIZE, FRAME_THUNK, NIL, Register } from "./layout.ts";

/** What one collection covers, and where it puts what it keeps. */
export interface Plan {
  /** Old objects from here on are collected too. For a minor collection, it is beyond them all. */
  readonly oldFrom: number;
  /** Where old objects are copied to. */
  readonly copyTo: number;
  /** The address that the first of them will have, once the caller has slid them into place. */
  readonly settleAt: number;
  /** The stack below this holds nothing that is collected. */
  readonly stackFrom: number;
}

/**
 * A copying collector (Cheney's). An object moves from the nursery to a survivor space, and only from there to
 * the old generation. Without that stop, one promoted thunk of a lazy stream would, once updated, keep alive
 * all that the stream produces next, and then promote its next thunk in turn.
 */
export class Collector {
  /** After a collection: the end of the copied old objects, before any sliding. */
  oldTop = 0;
  /** After a collection: the lowest word of the stack that points to a survivor. */
  youngOnStack = 0;
  /** After a collection: the words that it copied or scanned. */
  work = 0;
  /** Objects outside the young generation that point into it. */
  private elders = new IntList();
  private visitedElders = new IntList();
  private readonly frames = new IntList();
  private words: Int32Array = new Int32Array(0);
  private readonly sizes: Int32Array;
  private readonly nurseryEnd: number;
  private readonly youngEnd: number;
  private survivorStart: number;
  private survivorTop = 0;
  private oldFrom = 0;
  private slide = 0;

  constructor(private readonly image: Image) {
    this.sizes = Int32Array.from(image.sizes);
    this.nurseryEnd = image.layout.nurseryEnd;
    this.youngEnd = image.layout.youngEnd;
    this.survivorStart = this.nurseryEnd;
    this.youngOnStack = image.end;
  }

  collect(words: Int32Array, plan: Plan, isMajor: boolean): void {
    this.words = words;
    this.survivorStart =
      this.survivorStart === this.nurseryEnd ? (this.nurseryEnd + this.youngEnd) >> 1 : this.nurseryEnd;
    this.survivorTop = this.survivorStart;
    this.oldFrom = plan.oldFrom;
    this.oldTop = plan.copyTo;
    this.slide = plan.settleAt - plan.copyTo;
    [this.elders, this.visitedElders] = [this.visitedElders, this.elders];
    this.elders.length = 0;

    this.hideFrames(plan.stackFrom);
    this.forwardRange(Register.Node, Register.Node + 1);
    this.forwardRange(plan.stackFrom, words[Register.Stack]);
    if (isMajor) this.scanElders(Int32Array.from(this.image.staticThunks));
    else {
      this.scanElders(this.visitedElders.view());
      this.scanElders(words.subarray(this.youngEnd, words[Register.Remembered]));
    }
    this.drain(plan.copyTo);
    this.squeezeFrames();
    this.findYoungOnStack(plan.stackFrom);
    this.work =
      this.survivorTop - this.survivorStart + this.oldTop - plan.copyTo + words[Register.Stack] - plan.stackFrom;
  }

  private isCollected(address: number): boolean {
    return address >= this.oldFrom || (address >= 0 && address < this.youngEnd && !this.isNewSurvivor(address));
  }

  private isNewSurvivor(address: number): boolean {
    return address >= this.survivorStart && address < this.survivorTop;
  }

  /** Copies an object unless that is done, and returns its new address. The old copy's code becomes `~address`. */
  private forward(start: number): number {
    const { words } = this;
    let address = start;
    let code = words[address];
    while (code === Code.Indirection) {
      address = words[address + 1];
      if (!this.isCollected(address)) return address;
      code = words[address];
    }
    if (code < 0) return ~code;

    const size = this.sizes[code];
    const isFresh = address < this.nurseryEnd;
    const copy = isFresh ? this.survivorTop : this.oldTop;
    if (isFresh) this.survivorTop += size;
    else this.oldTop += size;
    words[copy] = code;
    // A black hole's fields are dead: that is what frees a running thunk's captures.
    for (let field = 1; field < size; field++) {
      words[copy + field] = code === Code.Blackhole ? NIL : words[address + field];
    }
    const moved = isFresh ? copy : copy + this.slide;
    words[address] = ~moved;
    return moved;
  }

  /** Forwards each word of a range, and says whether any now points to a survivor. */
  private forwardRange(start: number, end: number): boolean {
    const { words } = this;
    let pointsToYoung = false;
    for (let at = start; at < end; at++) {
      if (!this.isCollected(words[at])) continue;
      const moved = this.forward(words[at]);
      words[at] = moved;
      if (moved < this.youngEnd) pointsToYoung = true;
    }
    return pointsToYoung;
  }

  private scanElders(objects: Int32Array): void {
    const { words } = this;
    for (let at = 0; at < objects.length; at++) {
      const object = objects[at];
      if (object < this.youngEnd || words[object] === Code.Blackhole) continue;
      if (this.forwardRange(object + 1, object + this.sizes[words[object]])) this.elders.push(object);
    }
  }

  /** Scans what has been copied, until that copies nothing more. */
  private drain(firstOld: number): void {
    const { words, sizes } = this;
    let survivor = this.survivorStart;
    let old = firstOld;
    while (survivor < this.survivorTop || old < this.oldTop) {
      while (survivor < this.survivorTop) {
        const end = survivor + sizes[words[survivor]];
        this.forwardRange(survivor + 1, end);
        survivor = end;
      }
      while (old < this.oldTop) {
        const end = old + sizes[words[old]];
        if (this.forwardRange(old + 1, end)) this.elders.push(old + this.slide);
        old = end;
      }
    }
  }

  /** Keeps frames from holding their thunks alive, by storing each as its complement. */
  private hideFrames(stackFrom: number): void {
    const { words, frames } = this;
    const floor = Math.max(words[Register.Base], stackFrom + 1);
    for (let frame = words[Register.Frame]; frame > floor; frame = words[frame + FRAME_PREVIOUS]) {
      words[frame + FRAME_THUNK] = ~words[frame + FRAME_THUNK];
      frames.push(frame);
    }
  }

  /**
   * Drops each hidden frame whose thunk nothing else points to, since nobody would see its update.
   * A loop of tail calls through thunks therefore runs in constant space.
   */
  private squeezeFrames(): void {
    const { words, frames } = this;
    if (frames.length === 0) return;
    let read = frames.items[frames.length - 1] - FRAME_SIZE;
    let write = read;
    let previous = words[read];
    while (frames.length > 0) {
      const frame = frames.pop();
      while (read < frame - FRAME_SIZE) words[write++] = words[read++];
      read = frame;
      let thunk = ~words[frame + FRAME_THUNK];
      if (this.isCollected(thunk)) {
        if (words[thunk] >= 0) continue;
        thunk = ~words[thunk];
      }
      words[write++] = previous;
      words[write++] = thunk;
      previous = write;
    }
    const top = words[Register.Stack];
    words.copyWithin(write, read, top);
    words[Register.Stack] = write + top - read;
    words[Register.Frame] = previous;
  }

  private findYoungOnStack(stackFrom: number): void {
    const { words, youngEnd } = this;
    const top = words[Register.Stack];
    let at = stackFrom;
    while (at < top && words[at] >>> 0 >= youngEnd) at++;
    this.youngOnStack = at;
  }
}
