// The read-back of `../read-back.ts`, as cases of the compiled machine. For a result of millions of nodes,
// leaving WebAssembly for each would cost several times the evaluation. A case that lacks room changes
// nothing, and leaves its node to the general read-back.

import { APPLICATION, BOUND, cellOf, FREE, LAMBDA, TAG_BITS } from "../../term/flat.ts";
import type { Image } from "../heap/image.ts";
import { Code, Register, Status, VARIABLE_SIZE } from "../heap/layout.ts";
import {
  add,
  atLeast,
  choose,
  complement,
  constant,
  equal,
  get,
  greater,
  increase,
  jump,
  jumpIf,
  less,
  load,
  minus,
  plus,
  repeat,
  set,
  shiftLeft,
  store,
  type Wasm,
  when,
} from "../wasm/instructions.ts";
import {
  type Case,
  ENTER,
  exit,
  FIRST_TEMPORARY,
  FRAME,
  FUEL,
  HEAP,
  NODE,
  pauseIfNurseryIsFull,
  pauseIfStackIsFull,
  READ_FUNCTION,
  READ_NEUTRAL,
  readRegister,
  STACK,
  VALUE,
  writeRegister,
} from "./locals.ts";

const OUTPUT = FIRST_TEMPORARY;
const AT = FIRST_TEMPORARY + 1;
const MISSING = FIRST_TEMPORARY + 2;
const HINT = FIRST_TEMPORARY + 3;
const BASE = FIRST_TEMPORARY + 4;
export const READ_BACK_LOCALS = 5;

const DEPTH = readRegister(Register.Depth);

/** This adds a table to the image, and then nothing else may be added: the stack starts where the image ends. */
export function readBackCases(image: Image): Case[] {
  const lambdas = image.hints.map((hints) =>
    image.addStatic(hints.length, ...hints.map((hint) => cellOf(LAMBDA, hint))),
  );
  const [table] = lambdas.map((address) => image.addStatic(address));
  return [
    { label: READ_FUNCTION, body: enterFunction(table, image.layout.staticStart) },
    { label: READ_NEUTRAL, body: [readNeutral(image.layout.staticStart), takeNextArgument(image.end)] },
  ];
}

/** `table` has, by code, the address of a function's arity and the cells of its lambdas. */
function enterFunction(table: number, outputEnd: number): Wasm {
  const supplied = minus(get(STACK), get(FRAME));
  return [
    pauseIfNurseryIsFull,
    pauseIfStackIsFull,
    set(HINT, load(load(get(NODE)), table)),
    set(MISSING, minus(load(get(HINT)), supplied)),
    set(HINT, add(get(HINT), supplied)),
    reserveOutput(get(MISSING), outputEnd),
    set(BASE, add(get(FRAME), atLeast(load(get(FRAME), -1), constant(0)))),

    set(AT, supplied),
    set(STACK, add(add(get(BASE), get(MISSING)), get(AT))),
    repeat(
      greater(get(AT), constant(0)),
      increase(AT, -1),
      store(add(add(get(BASE), get(MISSING)), get(AT)), 0, load(add(get(FRAME), get(AT)))),
    ),
    when(greater(get(BASE), get(FRAME)), store(get(FRAME), 0, complement(DEPTH))),
    set(FUEL, add(get(FUEL), get(MISSING))),
    repeat(
      greater(get(MISSING), constant(0)),
      increase(MISSING, -1),
      increase(HINT, 1),
      store(get(HEAP), 0, constant(Code.Variable)),
      store(get(HEAP), 1, complement(DEPTH)),
      store(add(get(BASE), get(MISSING)), 0, get(HEAP)),
      increase(HEAP, VARIABLE_SIZE),
      writeRegister(Register.Depth, plus(DEPTH, 1)),
      write(load(get(HINT))),
    ),
    writeRegister(Register.Output, get(OUTPUT)),
    set(FRAME, get(BASE)),
    writeRegister(Register.Base, get(BASE)),
    jump(ENTER),
  ];
}

function readNeutral(outputEnd: number): Wasm {
  const operand = complement(load(get(NODE), 1));
  const cell = (tag: number, value: Wasm): Wasm => plus(shiftLeft(value, TAG_BITS), tag);
  const isFree = equal(load(get(NODE)), constant(Code.Name));
  return [
    repeat(
      equal(load(get(NODE)), constant(Code.Neutral)),
      pauseIfStackIsFull,
      store(get(STACK), 0, load(get(NODE), 2)),
      increase(STACK, 1),
      set(NODE, load(get(NODE), 1)),
    ),
    reserveOutput(plus(minus(get(STACK), get(FRAME)), 1), outputEnd),
    repeat(less(get(FRAME), get(STACK)), write(constant(APPLICATION)), increase(FRAME, 1)),
    write(choose(isFree, cell(FREE, operand), cell(BOUND, minus(plus(DEPTH, -1), operand)))),
    writeRegister(Register.Output, get(OUTPUT)),
  ];
}

function takeNextArgument(stackStart: number): Wasm {
  const lower = (register: number): Wasm =>
    when(less(get(STACK), readRegister(register)), writeRegister(register, get(STACK)));
  return [
    repeat(
      greater(get(STACK), constant(stackStart)),
      increase(STACK, -1),
      set(NODE, load(get(STACK))),
      when(
        atLeast(get(NODE), constant(0)),
        set(FRAME, get(STACK)),
        writeRegister(Register.Base, get(STACK)),
        lower(Register.Watermark),
        lower(Register.Floor),
        jump(ENTER),
      ),
      writeRegister(Register.Depth, complement(get(NODE))),
    ),
    exit(Status.Finished),
  ];
}

function reserveOutput(cells: Wasm, outputEnd: number): Wasm {
  return [
    set(OUTPUT, readRegister(Register.Output)),
    jumpIf(greater(add(get(OUTPUT), cells), constant(outputEnd)), VALUE),
  ];
}

function write(cell: Wasm): Wasm {
  return [store(get(OUTPUT), 0, cell), increase(OUTPUT, 1)];
}
