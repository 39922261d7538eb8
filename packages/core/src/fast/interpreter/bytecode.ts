import { IntList } from "../../collections/int-list.ts";
import type { Term } from "../../term/term.ts";
import type { Image } from "../heap/image.ts";
import { Code, NIL } from "../heap/layout.ts";

/**
 * A term is one instruction for each node, in reading order. An instruction is two words: its operation with
 * the number of binders around it, and an operand.
 */
export const Operation = {
  /** The function follows, and the operand is where the argument is. */
  Apply: 0,
  /** The body follows, and the operand is the hint. */
  Lambda: 1,
  /** The operand is the depth of the environment that binds it. */
  Local: 2,
  /** The operand is a static address. */
  Global: 3,
} as const;

export const INSTRUCTION_SIZE = 2;
export const OPERATION_BITS = 2;
export const OPERATION_MASK = 3;

/** The interpreter's program. Loading takes time in proportion to the term, and does nothing clever. */
export class Bytecode {
  readonly instructions: IntList = new IntList();
  private readonly addresses = new Map<Term, number>();
  private readonly unloaded: Term[] = [];

  constructor(
    private readonly image: Image,
    private readonly globals: ReadonlySet<Term>,
  ) {}

  /** A static object that evaluates a closed term. Unless `isShared`, it does not keep the value. */
  load(root: Term, isShared: boolean): number {
    const address = this.addressOf(root, isShared);
    for (let term = this.unloaded.pop(); term; term = this.unloaded.pop()) {
      this.image.setField(this.addresses.get(term) as number, 1, ~this.instructions.length);
      this.emit(term);
    }
    return address;
  }

  private addressOf(term: Term, isShared: boolean): number {
    let address = this.addresses.get(term);
    if (address === undefined) {
      const isThunk = isShared && term.kind === "application";
      address = isThunk
        ? this.image.addStaticThunk(Code.Suspension, NIL, NIL)
        : this.image.addStatic(Code.Closure, NIL, NIL);
      this.addresses.set(term, address);
      this.unloaded.push(term);
    }
    return address;
  }

  private emit(root: Term): void {
    const { instructions, image, globals } = this;
    /** The `Apply` instructions whose arguments are still to come, and those arguments. */
    const applications: number[] = [];
    const args: Term[] = [];
    let term = root;
    let depth = 0;
    for (;;) {
      if (term.reach === 0 && term !== root && globals.has(term)) {
        this.add(Operation.Global, depth, this.addressOf(term, true));
      } else if (term.kind === "lambda") {
        this.add(Operation.Lambda, depth++, image.names.idOf(term.hint));
        term = term.body;
        continue;
      } else if (term.kind === "application") {
        applications.push(instructions.length);
        args.push(term.arg);
        this.add(Operation.Apply, depth, 0);
        term = term.fn;
        continue;
      } else if (term.kind === "free") this.add(Operation.Global, depth, image.freeName(term.name));
      else this.add(Operation.Local, depth, depth - term.index);

      const application = applications.pop();
      if (application === undefined) return;
      instructions.items[application + 1] = instructions.length;
      depth = instructions.items[application] >>> OPERATION_BITS;
      term = args.pop() as Term;
    }
  }

  private add(operation: number, depth: number, operand: number): void {
    this.instructions.push((depth << OPERATION_BITS) | operation);
    this.instructions.push(operand);
  }
}
