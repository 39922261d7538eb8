import { Collector } from "./collector.ts";
import type { Image } from "./image.ts";
import { type Layout, NURSERY_START, PAIR_SIZE, Register } from "./layout.ts";
import { MAX_WORDS, type Memory } from "./memory.ts";

/** The old generation may grow to this many times its live size before it is collected again. */
const OLD_GROWTH = 3;
/** It may always grow to this many nurseries. */
const LEAST_OLD_NURSERIES = 2;
/** The part of the nursery that is used at first: 256 KiB, which fits in a processor's cache. */
const LEAST_ALLOWANCE = 1 << 16;
/** That part doubles after a collection whose work is over this share of it, and halves under the next. */
const COSTLY_SHARE = 1 / 32;
const CHEAP_SHARE = 1 / 256;
const STACK_GROWTH = 4;
/** With less than this share of a region free after collecting, the run would do little but collect. */
const LEAST_FREE_SHARE = 1 / 8;

/** Decides when to collect and how large each region is. Methods that return false have run out of memory. */
export class Heap {
  readonly layout: Layout;
  readonly stackStart: number;
  private oldStart: number;
  private oldTop: number;
  /** The size of the old generation at which it is collected. */
  private oldQuota: number;
  private collector: Collector | undefined;
  /** The words of the nursery that are used between collections. */
  private allowance: number;
  private lastContractions = 0;

  constructor(
    private readonly memory: Memory,
    private readonly image: Image,
  ) {
    this.layout = image.layout;
    this.stackStart = image.end;
    this.oldStart = this.stackStart + this.layout.nurserySize;
    this.oldTop = this.oldStart;
    this.oldQuota = LEAST_OLD_NURSERIES * this.layout.nurserySize;
    this.allowance = Math.min(LEAST_ALLOWANCE, this.layout.nurserySize);
  }

  /** Replaced whenever the memory grows. */
  get words(): Int32Array {
    return this.memory.words;
  }

  /** The words that the regions span. */
  get extent(): number {
    return this.oldTop;
  }

  /** Loads the image and sets the registers, to enter `root`. */
  start(root: number, maxWords: number): boolean {
    if (this.oldStart > maxWords || !this.memory.reserve(this.oldStart)) return false;
    const { words } = this;
    words.set(this.image.statics, this.layout.staticStart);
    words[Register.Node] = root;
    words[Register.Fuel] = 0;
    words[Register.Depth] = 0;
    words[Register.Output] = this.layout.outputStart;
    words[Register.Stack] = this.stackStart;
    words[Register.Frame] = this.stackStart;
    words[Register.Base] = this.stackStart;
    this.reopen();
    return true;
  }

  /** Starts an evaluation on top of a stack of this height. */
  setBase(height: number): void {
    const { words } = this;
    words[Register.Stack] = height;
    words[Register.Frame] = height;
    words[Register.Base] = height;
    if (height < words[Register.Watermark]) words[Register.Watermark] = height;
    if (height < words[Register.Floor]) words[Register.Floor] = height;
  }

  /** Whether a machine could not make its next move. */
  isFull(): boolean {
    const { words, layout } = this;
    const rememberedIsFull = words[Register.Remembered] >= layout.outputStart;
    return words[Register.Heap] > words[Register.HeapLimit] || rememberedIsFull || this.stackIsFull();
  }

  /** Empties the nursery, and grows what needs it, within `maxWords` in all. `contractions` is the count so far. */
  makeRoom(maxWords: number, contractions: number): boolean {
    const limit = Math.min(maxWords, MAX_WORDS);
    const oldSize = this.oldTop - this.oldStart + this.layout.nurserySize;
    const oldIsFull = oldSize > this.oldQuota || this.oldStart + 2 * oldSize > limit;
    // While all else is tiny, collecting it too costs nothing, and no dead old thunk can keep young objects alive.
    const rest = this.oldTop - this.oldStart + this.words[Register.Stack] - this.layout.staticStart;
    const isMajor = oldIsFull || this.stackIsFull() || rest < COSTLY_SHARE * this.allowance;
    const succeeded = isMajor ? this.collectAll(limit) : this.collectYoung(contractions);
    this.adaptAllowance(this.collector?.work ?? 0);
    this.lastContractions = contractions;
    this.reopen();
    return succeeded;
  }

  private adaptAllowance(work: number): void {
    if (work > COSTLY_SHARE * this.allowance) this.allowance *= 2;
    else if (work < CHEAP_SHARE * this.allowance) this.allowance = Math.max(LEAST_ALLOWANCE, this.allowance >> 1);
    this.allowance = Math.min(this.allowance, this.layout.nurserySize);
  }

  private stackIsFull(): boolean {
    return this.words[Register.Stack] > this.words[Register.StackLimit];
  }

  private collectYoung(contractions: number): boolean {
    if (!this.memory.reserve(this.oldTop + this.layout.nurserySize)) return false;
    this.collector ??= new Collector(this.image);
    const changedFrom = this.lowestChange(contractions - this.lastContractions);
    const stackFrom = Math.min(changedFrom, this.collector.youngOnStack);
    const plan = { oldFrom: MAX_WORDS, copyTo: this.oldTop, settleAt: this.oldTop, stackFrom };
    this.collector.collect(this.words, plan, false);
    this.oldTop = this.collector.oldTop;
    return true;
  }

  /**
   * How far down the stack may have changed. The watermark moves from frame to frame, so inside a long run of
   * arguments a count is the closer bound: each word that was popped went to a contraction, to a new object or
   * to a remembered thunk.
   */
  private lowestChange(contractions: number): number {
    const { words, layout } = this;
    const remembered = words[Register.Remembered] - layout.youngEnd;
    const popped = contractions + words[Register.Heap] + PAIR_SIZE * remembered;
    return Math.max(words[Register.Watermark], words[Register.Floor] - popped);
  }

  /** Copies all that is live to above the old generation, and slides it down to just above the stack. */
  private collectAll(limit: number): boolean {
    const { nurserySize } = this.layout;
    const mostLive = this.oldTop - this.oldStart + nurserySize;
    const settleAt = this.stackStart + this.nextStackSize(limit - 2 * mostLive);
    const copyTo = Math.max(settleAt, this.oldTop);
    if (!this.memory.reserve(copyTo + mostLive)) return false;

    const { words } = this;
    this.collector ??= new Collector(this.image);
    this.collector.collect(words, { oldFrom: this.oldStart, copyTo, settleAt, stackFrom: this.stackStart }, true);
    const live = this.collector.oldTop - copyTo;
    if (copyTo > settleAt) words.copyWithin(settleAt, copyTo, copyTo + live);
    this.oldStart = settleAt;
    this.oldTop = settleAt + live;

    const height = words[Register.Stack] - this.stackStart;
    this.oldQuota = Math.max(LEAST_OLD_NURSERIES * nurserySize, OLD_GROWTH * live + height);
    const stackRoom = settleAt - this.stackStart - this.layout.slack;
    return leavesRoom(height, stackRoom) && leavesRoom(live + nurserySize, (limit - settleAt) / 2);
  }

  /** The stack grows once it is half full, as far as `maxEnd` allows. */
  private nextStackSize(maxEnd: number): number {
    const size = this.oldStart - this.stackStart;
    if (this.words[Register.Stack] - this.stackStart < size / 2) return size;
    const affordable = Math.floor((maxEnd - this.stackStart) * (1 - LEAST_FREE_SHARE));
    return Math.max(size, Math.min(STACK_GROWTH * size, affordable));
  }

  private reopen(): void {
    const { words, layout } = this;
    words[Register.Heap] = NURSERY_START;
    words[Register.Remembered] = layout.youngEnd;
    words[Register.StackLimit] = this.oldStart - layout.slack;
    words[Register.Watermark] = words[Register.Frame];
    words[Register.Floor] = words[Register.Stack];
    words[Register.HeapLimit] = NURSERY_START + this.allowance - layout.slack;
  }
}

function leavesRoom(used: number, capacity: number): boolean {
  return used <= capacity * (1 - LEAST_FREE_SHARE);
}
