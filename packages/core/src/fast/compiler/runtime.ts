// The part of the compiled machine that is the same for every program: the objects of `Code`, and updates.

import {
  Code,
  FRAME_PREVIOUS,
  FRAME_SIZE,
  FRAME_THUNK,
  type Layout,
  PAIR_SIZE,
  Register,
  Status,
} from "../heap/layout.ts";
import {
  atLeast,
  constant,
  equal,
  get,
  greater,
  increase,
  jump,
  jumpIf,
  type Label,
  leave,
  less,
  load,
  loop,
  plus,
  set,
  store,
  type Wasm,
  when,
} from "../wasm/instructions.ts";

// The first locals are the registers of the same numbers.
export const NODE: number = Register.Node;
export const STACK: number = Register.Stack;
export const FRAME: number = Register.Frame;
export const HEAP: number = Register.Heap;
export const FUEL: number = Register.Fuel;
export const REGISTER_LOCALS: readonly number[] = [NODE, STACK, FRAME, HEAP, FUEL];
/** This local and those after it are free for each block's own use. */
export const FIRST_TEMPORARY: number = REGISTER_LOCALS.length;
const THUNK = FIRST_TEMPORARY;

/** Jumps by the code of `NODE`. */
export const ENTER = "enter";
export const PAUSE = "pause";
/** Where a function goes when it finds too few arguments above the top frame. */
export const RETURN_FUNCTION = "return function";

/** A piece of code, and the label that leads to it. It never runs on into the next piece. */
export interface Case {
  readonly label: Label;
  readonly body: Wasm;
}

export const readRegister = (register: number): Wasm => load(constant(0), register);
const writeRegister = (register: number, value: Wasm): Wasm => store(constant(0), register, value);

export const pauseIfStackIsFull: Wasm = jumpIf(greater(get(STACK), readRegister(Register.StackLimit)), PAUSE);

export function pauseIfNurseryIsFull(layout: Layout): Wasm {
  return jumpIf(greater(get(HEAP), constant(layout.heapLimit)), PAUSE);
}

/** By code. */
export const BUILT_IN_LABELS: readonly Label[] = [
  "indirection",
  "loop",
  "partial",
  "return neutral",
  "return neutral",
  "return neutral",
  "foreign",
  "foreign",
  "foreign",
];

/** A case can jump only to those after it. */
export function runtimeCases(layout: Layout): Case[] {
  return [
    { label: "indirection", body: [set(NODE, load(get(NODE), 1)), jump(ENTER)] },
    { label: "partial", body: unwindPartial() },
    { label: RETURN_FUNCTION, body: returnValue(Code.Partial, layout) },
    { label: "return neutral", body: returnValue(Code.Neutral, layout) },
    { label: "value", body: exit(Status.Value) },
    { label: "loop", body: exit(Status.Loop) },
    { label: "foreign", body: exit(Status.Foreign) },
    { label: PAUSE, body: exit(Status.Paused) },
  ];
}

function exit(status: number): Wasm {
  return [REGISTER_LOCALS.map((register) => writeRegister(register, get(register))), leave(constant(status))];
}

function unwindPartial(): Wasm {
  return [
    pauseIfStackIsFull,
    store(get(STACK), 0, load(get(NODE), 2)),
    increase(STACK, 1),
    set(NODE, load(get(NODE), 1)),
    jump(ENTER),
  ];
}

/** `NODE` cannot take the arguments above the top frame. The frame's thunk becomes `NODE` applied to them. */
function returnValue(code: number, layout: Layout): Wasm {
  const applyInto = (target: number): Wasm => [
    increase(STACK, -1),
    store(get(target), 0, constant(code)),
    store(get(target), 1, get(NODE)),
    store(get(target), 2, load(get(STACK))),
    set(NODE, get(target)),
  ];
  return [
    jumpIf(equal(get(FRAME), readRegister(Register.Base)), "value"),
    loop(
      "wrap",
      when(
        greater(get(STACK), plus(get(FRAME), 1)),
        pauseIfNurseryIsFull(layout),
        applyInto(HEAP),
        increase(HEAP, PAIR_SIZE),
        jump("wrap"),
      ),
    ),
    set(THUNK, load(get(FRAME), FRAME_THUNK)),
    writeBarrier(layout),
    when(greater(get(STACK), get(FRAME)), applyInto(THUNK), popFrame()),
    store(get(THUNK), 0, constant(Code.Indirection)),
    store(get(THUNK), 1, get(NODE)),
    popFrame(),
  ];
}

function popFrame(): Wasm {
  return [set(FRAME, load(get(FRAME), FRAME_PREVIOUS)), increase(STACK, -FRAME_SIZE), jump(ENTER)];
}

/** Remembers `THUNK` if it lies outside the nursery, and lowers the watermark past its frame. */
function writeBarrier(layout: Layout): Wasm {
  const remembered = readRegister(Register.Remembered);
  const previous = load(get(FRAME), FRAME_PREVIOUS);
  return when(
    atLeast(get(THUNK), constant(layout.nurseryEnd)),
    jumpIf(atLeast(remembered, constant(layout.staticStart)), PAUSE),
    store(remembered, 0, get(THUNK)),
    writeRegister(Register.Remembered, plus(remembered, 1)),
    when(less(previous, readRegister(Register.Watermark)), writeRegister(Register.Watermark, previous)),
  );
}
