import type { Image } from "../heap/image.ts";
import { NIL, PAIR_SIZE } from "../heap/layout.ts";
import { type Expression, TooComplex, Variable } from "./expression.ts";

/** Captured variables in a whole program. Nested closures can capture the square of its size. */
const MAX_CAPTURES = 1_000_000;
/** Top-level thunks beyond this many are all static, rather than all allocated by one block. */
const MAX_TOP_LEVEL_ALLOCATIONS = 32;

/** The code of one function or thunk: take the parameters, allocate, push the arguments and enter the head. */
export interface Block {
  /** The variable that holds the block's own object. */
  readonly self: Variable;
  /** A thunk's object is overwritten with its value. */
  readonly isThunk: boolean;
  readonly parameters: readonly Variable[];
  readonly args: readonly Variable[];
  readonly head: Variable;
  /** The fields of its object. */
  captures: readonly Variable[];
  /** The objects that it creates, each after those that it captures. */
  allocations: readonly Block[];
  code: number;
  /** The size of its object. */
  size: number;
}

/** A program's blocks in order of their codes, and the static object to start with. */
export interface Blocks {
  readonly blocks: readonly Block[];
  readonly root: number;
}

/** Closure conversion: names every argument, finds what each closure captures, and adds the static ones to the image. */
export function toBlocks(program: Expression, image: Image): Blocks {
  const root = new Converter().convert(new Variable("root"), program, [], false);
  const blocks: Block[] = [];
  place(root, true, image, blocks, staticsAmong(root.allocations));
  return { blocks, root: root.self.address as number };
}

class Converter {
  private captureCount = 0;

  convert(self: Variable, body: Expression, parameters: readonly Variable[], isThunk: boolean): Block {
    const objects: { variable: Variable; value: Expression }[] = [];
    const named = (value: Expression): Variable => {
      if (value.kind === "variable") return value;
      const variable = new Variable("argument");
      objects.push({ variable, value });
      return variable;
    };

    let argExpressions: readonly Expression[] = [];
    let rest = body;
    while (rest.kind === "call" || rest.kind === "let") {
      if (rest.kind === "let") for (const binding of rest.bindings) objects.push(binding);
      else argExpressions = [...rest.args, ...argExpressions];
      rest = rest.kind === "let" ? rest.body : rest.head;
    }
    const head = named(rest);
    const args = argExpressions.map(named);

    const free = new Set([head, ...args]);
    const allocations: Block[] = [];
    for (const { variable, value } of objects.toReversed()) {
      if (!free.delete(variable)) continue;
      const isFunction = value.kind === "abstraction";
      const block = this.convert(
        variable,
        isFunction ? value.body : value,
        isFunction ? value.parameters : [],
        !isFunction,
      );
      for (const captured of block.captures) free.add(captured);
      allocations.push(block);
    }
    for (const own of [self, ...parameters]) free.delete(own);
    this.captureCount += free.size;
    if (this.captureCount > MAX_CAPTURES) throw new TooComplex();
    return {
      self,
      isThunk,
      parameters,
      args,
      head,
      captures: [...free],
      allocations: allocations.reverse(),
      code: 0,
      size: 0,
    };
  }
}

/**
 * The top-level objects to make static: the functions, and what those need. A static thunk keeps its value to
 * the end of the run, which for a long stream would be a leak, so the other thunks go on the heap.
 */
function staticsAmong(topLevel: readonly Block[]): Set<Variable> {
  const statics = new Set<Variable>();
  let allocated = 0;
  for (const block of topLevel.toReversed()) {
    if (block.isThunk && !statics.has(block.self) && allocated++ < MAX_TOP_LEVEL_ALLOCATIONS) continue;
    statics.add(block.self);
    for (const captured of block.captures) statics.add(captured);
  }
  return statics;
}

/** Gives a block and those in it their codes. A function that captures only static objects is static too. */
function place(
  block: Block,
  mustBeStatic: boolean,
  image: Image,
  blocks: Block[],
  statics: ReadonlySet<Variable>,
): void {
  block.captures = block.captures.filter((variable) => variable.address === undefined);
  block.size = Math.max(1 + block.captures.length, block.isThunk ? PAIR_SIZE : 1);
  block.code = image.addCode(
    block.size,
    block.parameters.map((parameter) => parameter.hint),
  );
  blocks.push(block);
  if (!block.isThunk && block.captures.length === 0) block.self.address = image.addStatic(block.code);
  else if (mustBeStatic) block.self.address = image.addStaticThunk(block.code, NIL, NIL);

  for (const inner of block.allocations) place(inner, statics.has(inner.self), image, blocks, statics);
  block.allocations = block.allocations.filter((inner) => inner.self.address === undefined);

  const allocated = block.allocations.reduce((sum, inner) => sum + inner.size, 0);
  const wrapped = PAIR_SIZE * block.parameters.length;
  if (Math.max(allocated, wrapped, block.args.length + PAIR_SIZE) > image.layout.slack) throw new TooComplex();
}
