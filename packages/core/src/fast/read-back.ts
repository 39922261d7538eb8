import { IntList } from "../collections/int-list.ts";
import { APPLICATION, BOUND, cellOf, FREE, LAMBDA } from "../term/flat.ts";
import type { Heap } from "./heap/heap.ts";
import { Code, Register, VARIABLE_SIZE } from "./heap/layout.ts";

/** What the read-back needs of a running machine. Each method may collect, and throws when the run must stop. */
export interface Evaluator {
  readonly heap: Heap;
  /** Evaluates the node in the registers to a value. */
  evaluate(): void;
  /** Makes sure of the layout's slack in the nursery and on the stack. */
  ensureRoom(): void;
  /** The hints of a function's parameters. */
  hintsOf(node: number): readonly number[];
  /** Called before the output passes `length` cells. Returns how long it may get before the next call. */
  allowOutput(output: IntList, length: number): number;
}

/**
 * Reads the normal form of the node in the registers, as the cells of a flat term. A function is applied to
 * fresh variables. A variable's arguments stay on the machine's stack, first on top, until their turn comes.
 */
export function readBack(machine: Evaluator): Int32Array {
  return new Reader(machine).read();
}

class Reader {
  private readonly heap: Heap;
  private readonly output = new IntList();
  private allowed = 0;
  /** The number of lambdas around the term being read. */
  private depth = 0;
  /** Pairs of a stack height and a depth: the depth of the arguments that wait from that height up. */
  private readonly depths = new IntList();

  constructor(private readonly machine: Evaluator) {
    this.heap = machine.heap;
  }

  read(): Int32Array {
    const { heap, machine } = this;
    for (;;) {
      if (!isNeutral(heap.words[heap.words[Register.Node]])) machine.evaluate();
      if (!isNeutral(heap.words[heap.words[Register.Node]])) this.enterFunction();
      else {
        this.readNeutral();
        if (!this.takeNextArgument()) return this.output.view();
      }
    }
  }

  /** Writes a function's lambdas, and puts a fresh variable for each under the arguments that it already has. */
  private enterFunction(): void {
    this.machine.ensureRoom();
    const hints = this.machine.hintsOf(this.heap.words[Register.Node]);
    const { words } = this.heap;
    const base = words[Register.Base];
    const supplied = words[Register.Stack] - base;
    const missing = hints.length - supplied;
    this.reserve(missing);

    for (let at = base + supplied - 1; at >= base; at--) words[at + missing] = words[at];
    for (let parameter = supplied; parameter < hints.length; parameter++) {
      const variable = words[Register.Heap];
      words[Register.Heap] += VARIABLE_SIZE;
      words[variable] = Code.Variable;
      words[variable + 1] = ~this.depth++;
      words[base + hints.length - 1 - parameter] = variable;
      this.output.items[this.output.length++] = cellOf(LAMBDA, hints[parameter]);
    }
    words[Register.Stack] += missing;
    // Taking a fresh variable is no contraction.
    words[Register.Fuel] += missing;
  }

  /** Moves a neutral term's arguments to the stack, and writes its applications and its head. */
  private readNeutral(): void {
    const { heap, output } = this;
    let { words } = heap;
    let node = words[Register.Node];
    while (words[node] !== Code.Variable && words[node] !== Code.Name) {
      if (words[node] === Code.Neutral) words[words[Register.Stack]++] = words[node + 2];
      node = words[node + 1];
      if (words[Register.Stack] > words[Register.StackLimit]) {
        words[Register.Node] = node;
        this.machine.ensureRoom();
        words = heap.words;
        node = words[Register.Node];
      }
    }

    const base = words[Register.Base];
    const count = words[Register.Stack] - base;
    this.reserve(count + 1);
    for (let left = count; left > 0; left--) output.items[output.length++] = APPLICATION;
    const operand = ~words[node + 1];
    output.items[output.length++] =
      words[node] === Code.Name ? cellOf(FREE, operand) : cellOf(BOUND, this.depth - 1 - operand);

    const { depths } = this;
    if (count > 0 && (depths.length === 0 || depths.items[depths.length - 1] !== this.depth)) {
      depths.push(base);
      depths.push(this.depth);
    }
  }

  private takeNextArgument(): boolean {
    const { heap, depths } = this;
    const { words } = heap;
    const height = words[Register.Stack] - 1;
    if (height < heap.stackStart) return false;
    while (depths.items[depths.length - 2] > height) depths.length -= 2;
    this.depth = depths.items[depths.length - 1];
    words[Register.Node] = words[height];
    heap.setBase(height);
    return true;
  }

  private reserve(cells: number): void {
    const length = this.output.length + cells;
    if (length > this.allowed) this.allowed = this.machine.allowOutput(this.output, length);
  }
}

function isNeutral(code: number): boolean {
  return code >= Code.Neutral && code <= Code.Name;
}
