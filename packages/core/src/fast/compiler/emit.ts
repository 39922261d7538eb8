import type { Image } from "../heap/image.ts";
import { Code, FIRST_COMPILED, FRAME_SIZE, NIL, PAIR_SIZE } from "../heap/layout.ts";
import {
  atMost,
  call,
  choose,
  constant,
  END,
  get,
  increase,
  jump,
  jumpIf,
  jumpTable,
  type Label,
  leave,
  less,
  load,
  loop,
  minus,
  open,
  plus,
  set,
  shiftRight,
  store,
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
    const body = emitBlock(block, earlierFunctions.get(block.head) ?? ENTER);
    if (!block.isThunk) earlierFunctions.set(block.self, block);
    return { label: block, body };
  });
  const cases: Case[] = [...own.reverse(), { label: OTHER_PART, body: otherPart }, ...runtime];
  const body = loop(
    ENTER,
    cases.toReversed().map(({ label }) => open(label)),
    jumpTable(tableIndex(blocks[0].code), [...BUILT_IN_LABELS, ...blocks], OTHER_PART),
    cases.map((entry) => [END, entry.body]),
  );
  return { locals: Math.max(READ_BACK_LOCALS, ...blocks.map((block) => block.parameters.length)), body };
}

/** A part's table has the built-in codes and then its own. Any other code falls outside it. */
function tableIndex(firstCode: number): Wasm {
  const code = load(get(NODE));
  if (firstCode === FIRST_COMPILED) return code;
  const compiled = choose(less(code, constant(firstCode)), constant(-1), plus(code, FIRST_COMPILED - firstCode));
  return choose(less(code, constant(FIRST_COMPILED)), code, compiled);
}

function emitBlock(block: Block, next: Label): Wasm {
  const { parameters, captures, allocations, args } = block;
  const values = new Map<Variable, Wasm>([[block.self, get(NODE)]]);
  const addressOf = (variable: Variable): Wasm =>
    variable.address === undefined ? (values.get(variable) as Wasm) : constant(variable.address);
  for (const [at, captured] of captures.entries()) values.set(captured, load(get(NODE), 1 + at));
  for (const [at, parameter] of parameters.entries()) values.set(parameter, get(FIRST_TEMPORARY + at));

  const code: Wasm[] = [emitChecks(block), block.isThunk ? emitFrame() : emitParameters(parameters.length)];
  let allocated = 0;
  for (const object of allocations) {
    values.set(object.self, plus(get(HEAP), allocated));
    code.push(store(get(HEAP), allocated++, constant(object.code)));
    for (let field = 0; field < object.size - 1; field++) {
      const captured = object.captures[field];
      code.push(store(get(HEAP), allocated++, captured ? addressOf(captured) : constant(NIL)));
    }
  }
  code.push(args.toReversed().map((arg, at) => store(get(STACK), at, addressOf(arg))));
  code.push(increase(STACK, args.length), set(NODE, addressOf(block.head)), increase(HEAP, allocated), jump(next));
  return code;
}

/** These come before any change, so that after a pause the block can simply be entered again. */
function emitChecks({ isThunk, parameters, allocations, args, size }: Block): Wasm {
  const arity = parameters.length;
  const checks: Wasm[] = [];
  if (arity > 0) {
    checks.push(
      jumpIf(
        less(minus(get(STACK), get(FRAME)), constant(arity)),
        size > PAIR_SIZE ? RETURN_FUNCTION : RETURN_SMALL_FUNCTION,
      ),
    );
    checks.push(jumpIf(atMost(get(FUEL), constant(0)), PAUSE));
  }
  if (allocations.length > 0) checks.push(pauseIfNurseryIsFull);
  if (isThunk || args.length > arity) checks.push(pauseIfStackIsFull);
  return checks;
}

function emitFrame(): Wasm {
  return [
    store(get(NODE), 0, constant(Code.Blackhole)),
    store(get(STACK), 0, get(FRAME)),
    store(get(STACK), 1, get(NODE)),
    increase(STACK, FRAME_SIZE),
    set(FRAME, get(STACK)),
  ];
}

function emitParameters(arity: number): Wasm {
  const loads = Array.from({ length: arity }, (_, at) => set(FIRST_TEMPORARY + at, load(get(STACK), arity - 1 - at)));
  return [increase(FUEL, -arity), increase(STACK, -arity), loads];
}
