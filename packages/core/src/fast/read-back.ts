// Reads a normal form back as the cells of a flat term. A function is applied to fresh variables. A variable's
// arguments stay on the machine's stack, first on top, until their turn comes. Among them, a negative word `~n`
// says that the arguments below it are under n lambdas.
//
// `compiler/fast-read-back.ts` does the same without leaving WebAssembly, wherever there is room to.

import { APPLICATION, BOUND, cellOf, FREE, LAMBDA } from "../term/flat.ts";
import type { Heap } from "./heap/heap.ts";
import { Code, Register, VARIABLE_SIZE } from "./heap/layout.ts";

/** What the read-back needs of a running machine. Each method throws when the run must stop. */
export interface Evaluator {
  readonly heap: Heap;
  /** Evaluates the node in the registers to a value. Returns false if it read back all that was left instead. */
  evaluate(): boolean;
  /** Makes sure of the layout's slack in the nursery and on the stack. */
  ensureRoom(): void;
  /** The hints of a function's parameters. */
  hintsOf(node: number): readonly number[];
  /** Empties the buffer of cells. */
  flushOutput(): void;
}

export function readBack(machine: Evaluator): void {
  const { heap } = machine;
  while (machine.evaluate()) {
    const code = heap.words[heap.words[Register.Node]];
    if (code < Code.Neutral || code > Code.Name) enterFunction(machine);
    else {
      readNeutral(machine);
      if (!takeNextArgument(heap)) break;
    }
  }
  machine.flushOutput();
}

function write(machine: Evaluator, cell: number): void {
  const { words, layout } = machine.heap;
  if (words[Register.Output] === layout.staticStart) machine.flushOutput();
  words[words[Register.Output]++] = cell;
}

/** Writes a function's lambdas, and puts a fresh variable for each under the arguments that it already has. */
function enterFunction(machine: Evaluator): void {
  machine.ensureRoom();
  const { words } = machine.heap;
  const hints = machine.hintsOf(words[Register.Node]);
  const oldBase = words[Register.Base];
  const supplied = words[Register.Stack] - oldBase;
  const missing = hints.length - supplied;
  const base = words[oldBase - 1] < 0 ? oldBase : oldBase + 1;

  for (let at = supplied - 1; at >= 0; at--) words[base + missing + at] = words[oldBase + at];
  if (base > oldBase) words[oldBase] = ~words[Register.Depth];
  for (let parameter = supplied; parameter < hints.length; parameter++) {
    const variable = words[Register.Heap];
    words[Register.Heap] += VARIABLE_SIZE;
    words[variable] = Code.Variable;
    words[variable + 1] = ~words[Register.Depth]++;
    words[base + hints.length - 1 - parameter] = variable;
    write(machine, cellOf(LAMBDA, hints[parameter]));
  }
  words[Register.Base] = base;
  words[Register.Frame] = base;
  words[Register.Stack] = base + hints.length;
  // Taking a fresh variable is no contraction.
  words[Register.Fuel] += missing;
}

/** Moves a neutral term's arguments to the stack, and writes its applications and its head. */
function readNeutral(machine: Evaluator): void {
  let { words } = machine.heap;
  let node = words[Register.Node];
  for (; words[node] === Code.Neutral; node = words[Register.Node]) {
    words[words[Register.Stack]++] = words[node + 2];
    words[Register.Node] = words[node + 1];
    if (words[Register.Stack] <= words[Register.StackLimit]) continue;
    machine.ensureRoom();
    words = machine.heap.words;
  }
  for (let at = words[Register.Base]; at < words[Register.Stack]; at++) write(machine, APPLICATION);
  const operand = ~words[node + 1];
  write(
    machine,
    words[node] === Code.Name ? cellOf(FREE, operand) : cellOf(BOUND, words[Register.Depth] - 1 - operand),
  );
}

function takeNextArgument(heap: Heap): boolean {
  const { words } = heap;
  for (let height = words[Register.Stack] - 1; height >= heap.stackStart; height--) {
    if (words[height] < 0) words[Register.Depth] = ~words[height];
    else {
      words[Register.Node] = words[height];
      heap.setBase(height);
      return true;
    }
  }
  return false;
}
