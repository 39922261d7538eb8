// The locals and labels that all parts of the compiled machine share.

import { Register } from "../heap/layout.ts";
import { constant, get, greater, jumpIf, type Label, leave, load, store, type Wasm } from "../wasm/instructions.ts";

// The first locals are the registers of the same numbers.
export const NODE: number = Register.Node;
export const STACK: number = Register.Stack;
export const FRAME: number = Register.Frame;
export const HEAP: number = Register.Heap;
export const FUEL: number = Register.Fuel;
export const REGISTER_LOCALS: readonly number[] = [NODE, STACK, FRAME, HEAP, FUEL];
/** This local and those after it are free for each case's own use. */
export const FIRST_TEMPORARY: number = REGISTER_LOCALS.length;

/** Jumps by the code of `NODE`. */
export const ENTER = "enter";
export const PAUSE = "pause";
export const VALUE = "value";
/** Where a function goes when it finds too few arguments above the top frame. */
export const RETURN_FUNCTION = "return function";
/** The same, for a function whose object would fit in any thunk. */
export const RETURN_SMALL_FUNCTION = "return small function";
export const READ_FUNCTION = "read function";
export const READ_NEUTRAL = "read neutral";

/** A piece of code, and the label that leads to it. It can jump to `ENTER`, and to the cases after it. */
export interface Case {
  readonly label: Label;
  readonly body: Wasm;
}

export const readRegister = (register: number): Wasm => load(constant(0), register);
export const writeRegister = (register: number, value: Wasm): Wasm => store(constant(0), register, value);

export const pauseIfStackIsFull: Wasm = jumpIf(greater(get(STACK), readRegister(Register.StackLimit)), PAUSE);
export const pauseIfNurseryIsFull: Wasm = jumpIf(greater(get(HEAP), readRegister(Register.HeapLimit)), PAUSE);

export function exit(status: number): Wasm {
  return [REGISTER_LOCALS.map((register) => writeRegister(register, get(register))), leave(constant(status))];
}
