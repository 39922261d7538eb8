import type { Term } from "../../term/term.ts";
import type { Image } from "../heap/image.ts";
import { toBlocks } from "./blocks.ts";
import { emit } from "./emit.ts";
import { TooComplex } from "./expression.ts";
import { simplify } from "./simplify.ts";
import { translate } from "./translate.ts";

/** A program as WebAssembly. */
export interface Compiled {
  /** The static object to start with. */
  readonly root: number;
  /** Runs from the registers, and returns a `Status`. */
  readonly run: () => number;
}

/** What the compiler builds on. */
export interface Target {
  readonly image: Image;
  readonly memory: WebAssembly.Memory;
  readonly globals: ReadonlySet<Term>;
  /** The address of a closed subterm that is left to the interpreter. */
  readonly interpreted: (term: Term) => number;
  readonly partBits: number;
}

/** Compiles a closed term. Gives nothing if the term is too complex, or if the host will not run WebAssembly. */
export function compile(term: Term, { image, memory, globals, interpreted, partBits }: Target): Compiled | undefined {
  try {
    const program = translate(term, globals, { freeName: (name) => image.freeName(name), interpreted });
    const { blocks, root } = toBlocks(simplify(program), image);
    return { root, run: emit(blocks, image, memory, partBits) };
  } catch (error) {
    if (error instanceof TooComplex || isRefusal(error)) return undefined;
    throw error;
  }
}

/** A page's content policy gives a `CompileError`, and a browser's cap on a module's size a `RangeError`. */
function isRefusal(error: unknown): boolean {
  return error instanceof WebAssembly.CompileError || error instanceof RangeError || error instanceof EvalError;
}
