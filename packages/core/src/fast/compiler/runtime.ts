// The part of the compiled machine that is the same for every program: the objects of `Code`, and updates.

import type { Image } from "../heap/image.ts";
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
  less,
  load,
  plus,
  repeat,
  set,
  store,
  type Wasm,
  when,
} from "../wasm/instructions.ts";
import { readBackCases } from "./fast-read-back.ts";
import {
  type Case,
  ENTER,
  exit,
  FIRST_TEMPORARY,
  FRAME,
  HEAP,
  NODE,
  PAUSE,
  pauseIfNurseryIsFull,
  pauseIfStackIsFull,
  READ_FUNCTION,
  READ_NEUTRAL,
  RETURN_FUNCTION,
  RETURN_SMALL_FUNCTION,
  readRegister,
  STACK,
  VALUE,
  writeRegister,
} from "./locals.ts";

const THUNK = FIRST_TEMPORARY;
const ARGUMENT = FIRST_TEMPORARY + 1;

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

const hasNoFrame = equal(get(FRAME), readRegister(Register.Base));
const popFrame = [set(FRAME, load(get(FRAME), FRAME_PREVIOUS)), increase(STACK, -FRAME_SIZE)];

export function runtimeCases(image: Image): Case[] {
  const { layout } = image;
  return [
    { label: "indirection", body: [set(NODE, load(get(NODE), 1)), jump(ENTER)] },
    { label: "partial", body: unwindPartial() },
    { label: RETURN_SMALL_FUNCTION, body: returnSmallFunction(layout) },
    { label: RETURN_FUNCTION, body: [jumpIf(hasNoFrame, READ_FUNCTION), returnValue(Code.Partial, layout)] },
    { label: "return neutral", body: [jumpIf(hasNoFrame, READ_NEUTRAL), returnValue(Code.Neutral, layout)] },
    ...readBackCases(image),
    { label: VALUE, body: exit(Status.Value) },
    { label: "loop", body: exit(Status.Loop) },
    { label: "foreign", body: exit(Status.Foreign) },
    { label: PAUSE, body: exit(Status.Paused) },
  ];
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

/** The thunk becomes a copy of the function, which saves each later use an indirection. */
function returnSmallFunction(layout: Layout): Wasm {
  return [
    jumpIf(greater(get(STACK), get(FRAME)), RETURN_FUNCTION),
    jumpIf(hasNoFrame, READ_FUNCTION),
    takeThunk(layout),
    Array.from({ length: PAIR_SIZE }, (_, word) => store(get(THUNK), word, load(get(NODE), word))),
    popFrame,
    jump(ENTER),
  ];
}

/** `NODE` cannot take the arguments above the top frame. The frame's thunk becomes `NODE` applied to them. */
function returnValue(code: number, layout: Layout): Wasm {
  const applyInto = (target: number): Wasm => [
    increase(STACK, -1),
    set(ARGUMENT, load(get(STACK))),
    store(get(target), 0, constant(code)),
    store(get(target), 1, get(NODE)),
    store(get(target), 2, get(ARGUMENT)),
  ];
  // Entering a partial application would only push its argument again.
  const goOn =
    code === Code.Partial ? [store(get(STACK), 0, get(ARGUMENT)), increase(STACK, 1)] : set(NODE, get(THUNK));
  return [
    repeat(
      greater(get(STACK), plus(get(FRAME), 1)),
      pauseIfNurseryIsFull,
      applyInto(HEAP),
      set(NODE, get(HEAP)),
      increase(HEAP, PAIR_SIZE),
    ),
    takeThunk(layout),
    when(greater(get(STACK), get(FRAME)), applyInto(THUNK), popFrame, goOn, jump(ENTER)),
    store(get(THUNK), 0, constant(Code.Indirection)),
    store(get(THUNK), 1, get(NODE)),
    popFrame,
    jump(ENTER),
  ];
}

/** Loads the top frame's thunk. One outside the nursery is remembered, and the watermark drops past its frame. */
function takeThunk(layout: Layout): Wasm {
  const remembered = readRegister(Register.Remembered);
  const previous = load(get(FRAME), FRAME_PREVIOUS);
  return [
    set(THUNK, load(get(FRAME), FRAME_THUNK)),
    when(
      atLeast(get(THUNK), constant(layout.nurseryEnd)),
      jumpIf(atLeast(remembered, constant(layout.outputStart)), PAUSE),
      store(remembered, 0, get(THUNK)),
      writeRegister(Register.Remembered, plus(remembered, 1)),
      when(less(previous, readRegister(Register.Watermark)), writeRegister(Register.Watermark, previous)),
    ),
  ];
}
