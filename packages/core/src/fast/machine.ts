import type { Budget, Limits } from "../reduce/limits.ts";
import { limitReached, type Stopped } from "../reduce/outcome.ts";
import { type Cells, MAX_FLAT_SIZE } from "../term/flat.ts";
import { MIB } from "../term/footprint.ts";
import { Heap } from "./heap/heap.ts";
import type { Image } from "./heap/image.ts";
import { Code, Register, Status, WORD_BYTES } from "./heap/layout.ts";
import type { Memory } from "./heap/memory.ts";
import type { Bytecode } from "./interpreter/bytecode.ts";
import { interpret } from "./interpreter/interpret.ts";
import { Output } from "./output.ts";
import { type Evaluator, readBack } from "./read-back.ts";

/** Contractions between two looks at the clock. */
const FUEL_PER_TURN = 1 << 20;

/** Thrown to end a run, through the read-back. It is no `Error`, since it needs no stack trace. */
export class Halt {
  constructor(readonly outcome: Stopped) {}
}

/** What a run needs. Without `compiled`, all of it is interpreted. */
export interface Program {
  readonly image: Image;
  readonly bytecode: Bytecode;
  readonly memory: Memory;
  readonly root: number;
  readonly compiled?: () => number;
}

/** Lets the caller look in on a long run. It may throw to end the run. */
export interface Checkpoint {
  readonly afterSteps: number;
  /** Returns the next checkpoint, if any. */
  readonly visit: () => Checkpoint | undefined;
}

/** One run of a program. It passes control among the interpreter, compiled code and the collector, within limits. */
export class Machine implements Evaluator {
  readonly heap: Heap;
  /** All the fuel handed out so far. */
  private granted = 0;
  private readonly output = new Output();

  constructor(
    private readonly program: Program,
    private readonly budget: Budget,
    private checkpoint: Checkpoint | undefined,
  ) {
    this.heap = new Heap(program.memory, program.image);
  }

  get steps(): number {
    return this.granted === 0 ? 0 : this.granted - this.heap.words[Register.Fuel];
  }

  /** The cells of the normal form. Throws a `Halt` if there is a loop or a limit instead. */
  run(): Cells {
    if (!this.heap.start(this.program.root, this.maxHeapWords())) this.halt("maxMemory");
    this.refuel();
    readBack(this);
    if (this.steps > this.budget.maxSteps) this.halt("maxSteps");
    return this.output.view();
  }

  evaluate(): boolean {
    const { compiled, bytecode, image } = this.program;
    let isInterpreting = compiled === undefined;
    for (;;) {
      const status =
        compiled && !isInterpreting
          ? compiled()
          : interpret(this.heap.words, bytecode.instructions.items, image.layout);
      if (status === Status.Value || status === Status.Finished) return status === Status.Value;
      if (status === Status.Loop) throw new Halt({ status: "loop", steps: Math.min(this.steps, this.budget.maxSteps) });
      if (status === Status.Foreign) isInterpreting = !isInterpreting;
      else this.resume();
    }
  }

  ensureRoom(): void {
    if (this.heap.isFull()) this.resume();
  }

  hintsOf(node: number): readonly number[] {
    const { words } = this.heap;
    if (words[node] !== Code.Closure) return this.program.image.hints[words[node]];
    return [this.program.bytecode.instructions.items[~words[node + 1] + 1]];
  }

  flushOutput(): void {
    const { words, layout } = this.heap;
    const end = words[Register.Output];
    const maxSize = Math.min(this.budget.maxSize, MAX_FLAT_SIZE);
    if (this.output.length + end - layout.outputStart > maxSize) this.halt("maxSize");
    if (this.output.length > 0 && this.budget.isOutOfTime(this.steps)) this.halt("timeout");
    this.output.append(words, layout.outputStart, end, maxSize);
    words[Register.Output] = layout.outputStart;
    if (this.heap.extent > this.maxHeapWords()) this.halt("maxMemory");
  }

  /** Gives a paused machine what it lacks. */
  private resume(): void {
    const { heap, budget, steps } = this;
    if (steps > budget.maxSteps) this.halt("maxSteps");
    if (budget.isOutOfTime(steps)) this.halt("timeout");
    if (this.checkpoint && steps >= this.checkpoint.afterSteps) this.checkpoint = this.checkpoint.visit();
    if (heap.isFull() && !heap.makeRoom(this.maxHeapWords(), steps)) this.halt("maxMemory");
    this.refuel();
  }

  /** Fuel runs out one step past the limit, since a term that needs exactly the limit must finish. */
  private refuel(): void {
    const { steps } = this;
    const nextStop = Math.min(this.budget.maxSteps + 1, this.checkpoint?.afterSteps ?? Infinity);
    const fuel = Math.max(1, Math.min(FUEL_PER_TURN, nextStop - steps));
    this.heap.words[Register.Fuel] = fuel;
    this.granted = steps + fuel;
  }

  private maxHeapWords(): number {
    const bytes = this.budget.maxMemory * MIB - this.output.bytes;
    return Math.floor(bytes / WORD_BYTES) - this.program.bytecode.instructions.length;
  }

  private halt(limit: keyof Limits): never {
    throw new Halt(limitReached(limit, Math.max(0, Math.min(this.steps, this.budget.maxSteps))));
  }
}
