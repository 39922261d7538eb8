// The memory that the interpreter, the compiled code, the collector and the read-back share.
// It is one array of 32-bit words, and every address counts words:
//
//     registers | nursery | survivors | survivors | remembered | output | statics | stack → | old →
//
// An object is a word that holds its code, and then its fields. A field is an address, or a plain number
// stored as its complement (`~n`), which is negative and so never taken for an address.
//
// The stack holds arguments, the first on top, and update frames. A frame is two words, the frame pointer
// before it and a thunk. It asks for that thunk to be overwritten with the value that comes back to it.

/** The kinds of object that every program has. Compiled blocks take the codes from `FIRST_COMPILED` on. */
export const Code = {
  /** `[value]`: a thunk that has been evaluated. The collector removes these. */
  Indirection: 0,
  /** A thunk under evaluation. To enter it is to loop. */
  Blackhole: 1,
  /** `[function, argument]`: a function that still waits for more arguments. */
  Partial: 2,
  /** `[neutral, argument]`: a variable applied to arguments. */
  Neutral: 3,
  /** `[~level]`: the variable of a lambda that the read-back has gone under. */
  Variable: 4,
  /** `[~name]`: a free variable. */
  Name: 5,
  /** `[~instruction, environment]`: the interpreter's thunk. */
  Suspension: 6,
  /** `[~instruction, environment]`: the same, but never updated. A value if the instruction is a lambda. */
  Closure: 7,
  /** `[value, enclosing, shortcut]`: the interpreter's binding of one variable. */
  Environment: 8,
} as const;

export const FIRST_COMPILED = 9;

/** A code and two fields. Every thunk has at least this much room, so that a value can replace it in place. */
export const PAIR_SIZE = 3;
export const VARIABLE_SIZE = 2;
export const ENVIRONMENT_SIZE = 4;

/** By code. */
export const BUILT_IN_SIZES: readonly number[] = [
  VARIABLE_SIZE,
  PAIR_SIZE,
  PAIR_SIZE,
  PAIR_SIZE,
  VARIABLE_SIZE,
  VARIABLE_SIZE,
  PAIR_SIZE,
  PAIR_SIZE,
  ENVIRONMENT_SIZE,
];

/** A field that points nowhere. */
export const NIL = -1;

export const FRAME_SIZE = 2;
/** Offsets from the frame pointer, which points just above the frame. */
export const FRAME_PREVIOUS = -2;
export const FRAME_THUNK = -1;

/** The addresses of the registers. A running machine keeps the first five in locals. */
export const Register = {
  /** The object to enter. */
  Node: 0,
  /** The first free word of the stack. */
  Stack: 1,
  /** The first word above the top frame, or `Base` if there is no frame. */
  Frame: 2,
  /** The first free word of the nursery. */
  Heap: 3,
  /** Contractions left until the machine must pause. */
  Fuel: 4,
  /** Where the evaluation that the read-back asked for starts. Below it are terms that wait to be read. */
  Base: 5,
  /** The machine pauses when the stack passes this. */
  StackLimit: 6,
  /** The first free word of the remembered set: the thunks outside the nursery that were updated. */
  Remembered: 7,
  /** Below this, the stack is as the last collection left it. */
  Watermark: 8,
  /** The stack's height after the last collection, or where the read-back has since brought it down to. */
  Floor: 9,
  /** The machine pauses when `Heap` passes this. The nursery is used only so far, to stay in the cache. */
  HeapLimit: 10,
  /** The number of lambdas around the term that is being read back. */
  Depth: 11,
  /** The first free word of the buffer for the result's cells. */
  Output: 12,
} as const;

export const NURSERY_START = 16;
export const WORD_BYTES = 4;

/** Why a machine returned. The registers then say where to go on. */
export const Status = {
  /** `Node` is a value, and the stack above `Base` holds the arguments that it cannot take. */
  Value: 0,
  /** It needs fuel, or room in the nursery, the stack or the remembered set. */
  Paused: 1,
  /** It entered a black hole. */
  Loop: 2,
  /** `Node` belongs to the other machine. */
  Foreign: 3,
  /** The whole result has been read back. */
  Finished: 4,
} as const;

/** The part of the layout that is fixed for a whole run, so that compiled code can have it as constants. */
export interface Layout {
  readonly nurserySize: number;
  /** No single move of a machine allocates or pushes more than this, so one check before it is enough. */
  readonly slack: number;
  readonly nurseryEnd: number;
  /** The end of the two survivor spaces, and the start of the remembered set. */
  readonly youngEnd: number;
  readonly outputStart: number;
  readonly staticStart: number;
}

const MAX_SLACK = 2048;
const NURSERY_PER_SLACK = 4;
const OUTPUT_PER_SLACK = 4;
const NURSERY_PER_REMEMBERED = 4;

export function layoutFor(nurserySize: number): Layout {
  const slack = Math.min(MAX_SLACK, Math.floor(nurserySize / NURSERY_PER_SLACK));
  const nurseryEnd = NURSERY_START + nurserySize;
  const youngEnd = nurseryEnd + 2 * nurserySize;
  const outputStart = youngEnd + Math.floor(nurserySize / NURSERY_PER_REMEMBERED);
  const staticStart = outputStart + OUTPUT_PER_SLACK * slack;
  return { nurserySize, slack, nurseryEnd, youngEnd, outputStart, staticStart };
}
