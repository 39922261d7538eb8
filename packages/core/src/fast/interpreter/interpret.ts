import {
  Code,
  ENVIRONMENT_SIZE,
  FRAME_PREVIOUS,
  FRAME_SIZE,
  FRAME_THUNK,
  type Layout,
  NIL,
  PAIR_SIZE,
  Register,
  Status,
} from "../heap/layout.ts";
import { INSTRUCTION_SIZE, OPERATION_BITS, OPERATION_MASK, Operation } from "./bytecode.ts";

const ENCLOSING = 2;
const SHORTCUT = 3;
/** Not a status: the machine has a node to enter. */
const RUNNING = -1;

/** A lazy Krivine machine. It enters the node in the registers, and runs until it has a `Status` to report. */
export function interpret(words: Int32Array, instructions: Int32Array, layout: Layout): number {
  for (;;) {
    const node = words[Register.Node];
    const code = words[node];
    if (code === Code.Indirection) words[Register.Node] = words[node + 1];
    else if (code === Code.Blackhole) return Status.Loop;
    else if (code === Code.Suspension || code === Code.Closure) {
      const status = evaluate(words, instructions, layout);
      if (status !== RUNNING) return status;
    } else if (code !== Code.Neutral && code !== Code.Variable && code !== Code.Name) return Status.Foreign;
    else if (words[Register.Frame] === words[Register.Base]) return Status.Value;
    else if (words[Register.Heap] > words[Register.HeapLimit] || isRememberedFull(words, layout)) return Status.Paused;
    else returnNeutral(words, layout);
  }
}

/** Runs the instructions of a suspension or closure, up to the variable at their head. */
function evaluate(words: Int32Array, instructions: Int32Array, layout: Layout): number {
  const node = words[Register.Node];
  const stackLimit = words[Register.StackLimit];
  const heapLimit = words[Register.HeapLimit];
  let stack = words[Register.Stack];
  let heap = words[Register.Heap];
  let at = ~words[node + 1];
  let environment = words[node + 2];
  if (heap > heapLimit || stack > stackLimit) return Status.Paused;
  if (words[node] === Code.Suspension) {
    words[node] = Code.Blackhole;
    words[stack++] = words[Register.Frame];
    words[stack++] = node;
    words[Register.Frame] = stack;
  }

  let status: number = Status.Paused;
  while (heap <= heapLimit && stack <= stackLimit) {
    const operation = instructions[at] & OPERATION_MASK;
    if (operation === Operation.Apply) {
      const arg = instructions[at + 1];
      const argOperation = instructions[arg] & OPERATION_MASK;
      if (argOperation >= Operation.Local) words[stack++] = lookUp(words, instructions, arg, environment);
      else {
        words[stack++] = heap;
        writePair(words, heap, argOperation === Operation.Lambda ? Code.Closure : Code.Suspension, ~arg, environment);
        heap += PAIR_SIZE;
      }
      at += INSTRUCTION_SIZE;
    } else if (operation !== Operation.Lambda) {
      words[Register.Node] = lookUp(words, instructions, at, environment);
      status = RUNNING;
      break;
    } else if (stack > words[Register.Frame]) {
      if (words[Register.Fuel] <= 0) break;
      words[Register.Fuel]--;
      bind(words, heap, words[--stack], environment, instructions[at] >>> OPERATION_BITS);
      environment = heap;
      heap += ENVIRONMENT_SIZE;
      at += INSTRUCTION_SIZE;
    } else if (stack === words[Register.Base]) {
      status = Status.Value;
      break;
    } else {
      if (isRememberedFull(words, layout)) break;
      writePair(words, popFrame(words, layout), Code.Closure, ~at, environment);
      stack -= FRAME_SIZE;
    }
  }

  if (status !== RUNNING) {
    words[Register.Node] = heap;
    writePair(words, heap, Code.Closure, ~at, environment);
    heap += PAIR_SIZE;
  }
  words[Register.Stack] = stack;
  words[Register.Heap] = heap;
  return status;
}

/** Gives a neutral value one more argument, or updates the top frame's thunk with it. */
function returnNeutral(words: Int32Array, layout: Layout): void {
  const node = words[Register.Node];
  const frame = words[Register.Frame];
  const argumentCount = words[Register.Stack] - frame;
  if (argumentCount > 1) {
    const applied = words[Register.Heap];
    writePair(words, applied, Code.Neutral, node, words[--words[Register.Stack]]);
    words[Register.Heap] += PAIR_SIZE;
    words[Register.Node] = applied;
    return;
  }
  const thunk = popFrame(words, layout);
  words[Register.Stack] = frame - FRAME_SIZE;
  if (argumentCount === 0) writePair(words, thunk, Code.Indirection, node, NIL);
  else {
    writePair(words, thunk, Code.Neutral, node, words[frame]);
    words[Register.Node] = thunk;
  }
}

/** Unlinks the top frame and returns its thunk, remembering it if it lies outside the nursery. */
function popFrame(words: Int32Array, layout: Layout): number {
  const frame = words[Register.Frame];
  const thunk = words[frame + FRAME_THUNK];
  const previous = words[frame + FRAME_PREVIOUS];
  words[Register.Frame] = previous;
  if (thunk >= layout.nurseryEnd) {
    words[words[Register.Remembered]++] = thunk;
    if (previous < words[Register.Watermark]) words[Register.Watermark] = previous;
  }
  return thunk;
}

function isRememberedFull(words: Int32Array, layout: Layout): boolean {
  return words[Register.Remembered] >= layout.outputStart;
}

function writePair(words: Int32Array, address: number, code: number, first: number, second: number): void {
  words[address] = code;
  words[address + 1] = first;
  words[address + 2] = second;
}

/** An environment has a shortcut to the one at this depth, as in a Fenwick tree, so no look-up takes long. */
function shortcutDepth(depth: number): number {
  return depth & (depth - 1);
}

/** Writes the environment that adds `value` to `enclosing`, which is `depth` deep. */
function bind(words: Int32Array, address: number, value: number, enclosing: number, depth: number): void {
  const target = shortcutDepth(depth + 1);
  let shortcut = enclosing;
  for (let reached = depth; reached > target; reached = shortcutDepth(reached)) shortcut = words[shortcut + SHORTCUT];
  writePair(words, address, Code.Environment, value, enclosing);
  words[address + SHORTCUT] = shortcut;
}

/** The value of the `Local` or `Global` instruction at `at`. */
function lookUp(words: Int32Array, instructions: Int32Array, at: number, innermost: number): number {
  const target = instructions[at + 1];
  if ((instructions[at] & OPERATION_MASK) === Operation.Global) return target;
  let environment = innermost;
  for (let depth = instructions[at] >>> OPERATION_BITS; depth > target; ) {
    const canSkip = shortcutDepth(depth) >= target;
    environment = words[environment + (canSkip ? SHORTCUT : ENCLOSING)];
    depth = canSkip ? shortcutDepth(depth) : depth - 1;
  }
  return words[environment + 1];
}
