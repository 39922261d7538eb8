import type { Image } from "../heap/image.ts";
import { Code, FIRST_COMPILED, FRAME_SIZE, NIL, PAIR_SIZE } from "../heap/layout.ts";
import {
  atMost,
  call,
  choose,
  constant,
  END,
  get,
  inBytes,
  increase,
  jump,
  jumpIf,
  jumpTable,
  type Label,
  later,
  leave,
  less,
  load,
  loadAt,
  loop,
  minus,
  open,
  plus,
  set,
  shiftRight,
  storeAt,
  tailCall,
  type Wasm,
} from "../wasm/instructions.ts";
import { instantiate, type WasmFunction } from "../wasm/module.ts";
import type { Block } from "./blocks.ts";
import type { Variable } from "./expression.ts";
import { READ_BACK_LOCALS } from "./fast-read-back.ts";
import {
  type Case,
  ENTER,
  FIRST_TEMPORARY,
  FRAME,
  FUEL,
  HEAP,
  NODE,
  PAUSE,
  pauseIfNurseryIsFull,
  pauseIfStackIsFull,
  REGISTER_LOCALS,
  RETURN_FUNCTION,
  RETURN_SMALL_FUNCTION,
  readRegister,
  STACK,
} from "./locals.ts";
import { BUILT_IN_LABELS, runtimeCases } from "./runtime.ts";

const OTHER_PART = "other part";

// A block turns each register that it reads or writes through into a byte address once.
const NODE_BYTES = FIRST_TEMPORARY;
const STACK_BYTES = FIRST_TEMPORARY + 1;
const HEAP_BYTES = FIRST_TEMPORARY + 2;
const FIRST_PARAMETER = FIRST_TEMPORARY + 3;
const FIND_NODE = set(NODE_BYTES, inBytes(get(NODE)));
const FIND_STACK = set(STACK_BYTES, inBytes(get(STACK)));
const FIND_HEAP = set(HEAP_BYTES, inBytes(get(HEAP)));

const PAUSE_IF_OUT_OF_FUEL = jumpIf(atMost(get(FUEL), constant(0)), PAUSE);
const PUSH_FRAME = [
  storeAt(get(NODE_BYTES), 0, constant(Code.Blackhole)),
  storeAt(get(STACK_BYTES), 0, get(FRAME)),
  storeAt(get(STACK_BYTES), 1, get(NODE)),
  set(FRAME, plus(get(STACK), FRAME_SIZE)),
];

/**
 * Makes the machine for a program: a function that runs from the registers and returns a `Status`.
 *
 * Blocks sit in one loop around a jump table, so that the registers stay in locals. The time to optimise such a
 * function grows faster than its size, so a large program is split into parts of 2^`partBits` blocks.
 */
export function emit(
  blocks: readonly Block[],
  image: Image,
  memory: WebAssembly.Memory,
  partBits: number,
): () => number {
  const partSize = 2 ** partBits;
  const runtime = runtimeCases(image);
  const parts: WasmFunction[] = [];
  for (let first = 0; first < blocks.length; first += partSize) {
    const otherPart = blocks.length > partSize ? tailCallByCode(partBits) : jump(PAUSE);
    parts.push(emitPart(blocks.slice(first, first + partSize), otherPart, runtime));
  }
  const main = { locals: 0, body: leave(call(0, REGISTER_LOCALS.map(readRegister))) };
  return instantiate(memory, REGISTER_LOCALS.length, parts, main);
}

function tailCallByCode(partBits: number): Wasm {
  return tailCall(shiftRight(plus(load(get(NODE)), -FIRST_COMPILED), partBits), REGISTER_LOCALS.map(get));
}

function emitPart(blocks: readonly Block[], otherPart: Wasm, runtime: readonly Case[]): WasmFunction {
  // Code mostly calls what was defined before it. In reverse order, such a call is a plain jump forwards.
  const earlierFunctions = new Map<Variable, Block>();
  const own = blocks.map((block) => {
    const next = earlierFunctions.get(block.head) ?? ENTER;
    if (!block.isThunk) earlierFunctions.set(block.self, block);
    return { label: block, body: later(() => emitBlock(block, next)) };
  });
  const cases: Case[] = [...own.reverse(), { label: OTHER_PART, body: otherPart }, ...runtime];
  const body = loop(
    ENTER,
    cases.toReversed().map(({ label }) => open(label)),
    jumpTable(tableIndex(blocks[0].code), [...BUILT_IN_LABELS, ...blocks], OTHER_PART),
    cases.map((entry) => [END, entry.body]),
  );
  return {
    locals: Math.max(
      READ_BACK_LOCALS,
      ...blocks.map((block) => FIRST_PARAMETER - FIRST_TEMPORARY + block.parameters.length),
    ),
    body,
  };
}

/** A part's table has the built-in codes and then its own. Any other code falls outside it. */
function tableIndex(firstCode: number): Wasm {
  const code = load(get(NODE));
  if (firstCode === FIRST_COMPILED) return code;
  const compiled = choose(less(code, constant(firstCode)), constant(-1), plus(code, FIRST_COMPILED - firstCode));
  return choose(less(code, constant(FIRST_COMPILED)), code, compiled);
}

function emitBlock(block: Block, next: Label): Wasm {
  const { parameters, captures, allocations, args, isThunk } = block;
  const values = new Map<Variable, Wasm>().set(block.self, get(NODE));
  const addressOf = (variable: Variable): Wasm =>
    variable.address === undefined ? (values.get(variable) as Wasm) : constant(variable.address);
  for (const [at, captured] of captures.entries()) values.set(captured, loadAt(get(NODE_BYTES), 1 + at));

  const code: Wasm[] = [
    emitChecks(block),
    increase(FUEL, -parameters.length),
    increase(STACK, -parameters.length),
    FIND_STACK,
  ];
  if (isThunk || captures.length > 0) code.push(FIND_NODE);
  parameters.forEach((parameter, at) => {
    values.set(parameter, get(FIRST_PARAMETER + at));
    code.push(set(FIRST_PARAMETER + at, loadAt(get(STACK_BYTES), parameters.length - 1 - at)));
  });
  if (isThunk) code.push(PUSH_FRAME);

  let allocated = 0;
  if (allocations.length > 0) code.push(FIND_HEAP);
  for (const object of allocations) {
    values.set(object.self, plus(get(HEAP), allocated));
    code.push(storeAt(get(HEAP_BYTES), allocated++, constant(object.code)));
    for (let field = 0; field < object.size - 1; field++) {
      const captured = object.captures[field];
      code.push(storeAt(get(HEAP_BYTES), allocated++, captured ? addressOf(captured) : constant(NIL)));
    }
  }
  const pushed = (isThunk ? FRAME_SIZE : 0) + args.length;
  code.push(args.map((arg, at) => storeAt(get(STACK_BYTES), pushed - 1 - at, addressOf(arg))));
  code.push(increase(STACK, pushed), set(NODE, addressOf(block.head)), increase(HEAP, allocated), jump(next));
  return code;
}

/** These come before any change, so that after a pause the block can simply be entered again. */
function emitChecks({ isThunk, parameters, allocations, args, size }: Block): Wasm {
  const arity = parameters.length;
  const checks: Wasm[] = [];
  if (arity > 0) {
    const lacksArguments = less(minus(get(STACK), get(FRAME)), constant(arity));
    checks.push(
      jumpIf(lacksArguments, size > PAIR_SIZE ? RETURN_FUNCTION : RETURN_SMALL_FUNCTION),
      PAUSE_IF_OUT_OF_FUEL,
    );
  }
  if (allocations.length > 0) checks.push(pauseIfNurseryIsFull);
  if (isThunk || args.length > arity) checks.push(pauseIfStackIsFull);
  return checks;
}
