// https://webassembly.github.io/spec/core/binary/modules.html

import { assemble, constant, END, integer, sized, type Wasm } from "./instructions.ts";

/** A function that returns one integer. */
export interface WasmFunction {
  /** Beyond its parameters. */
  readonly locals: number;
  readonly body: Wasm;
}

const HEADER = [0x00, 0x61, 0x73, 0x6d, 0x01, 0x00, 0x00, 0x00];
const Section = { type: 1, import: 2, function: 3, table: 4, export: 7, element: 9, code: 10 } as const;
const Type = { i32: 0x7f, functionReference: 0x70, function: 0x60 } as const;
const External = { function: 0, memory: 2 } as const;
const NO_MAXIMUM = 0;
const UNREACHABLE = 0x00;
const PART_TYPE = 0;
const MAIN_TYPE = 1;

/**
 * Builds a module on `memory`, and returns its `main`, which has no parameters. The `parts` each take
 * `parameterCount` integers; they are numbered from 0, both as functions and in the table.
 */
export function instantiate(
  memory: WebAssembly.Memory,
  parameterCount: number,
  parts: readonly WasmFunction[],
  main: WasmFunction,
): () => number {
  const signature = (count: number): Wasm => [Type.function, vector(Array(count).fill(Type.i32)), vector([Type.i32])];
  const bodies = [...parts, main].map(({ locals, body }) =>
    sized([vector([[integer(locals), Type.i32]]), body, UNREACHABLE, END]),
  );
  const bytes = [
    HEADER,
    section(Section.type, [signature(parameterCount), signature(0)]),
    section(Section.import, [[name("host"), name("memory"), External.memory, NO_MAXIMUM, 0]]),
    section(Section.function, [...parts.map(() => PART_TYPE), MAIN_TYPE]),
    section(Section.table, [[Type.functionReference, NO_MAXIMUM, integer(parts.length)]]),
    section(Section.export, [[name("main"), External.function, integer(parts.length)]]),
    section(Section.element, [[0, constant(0), END, vector(parts.map((_, at) => integer(at)))]]),
    section(Section.code, bodies),
  ];
  const instance = new WebAssembly.Instance(new WebAssembly.Module(assemble(bytes)), { host: { memory } });
  return instance.exports.main as () => number;
}

function vector(items: readonly Wasm[]): Wasm {
  return [integer(items.length), items];
}

function name(text: string): Wasm {
  return vector([...text].map((character) => character.charCodeAt(0)));
}

function section(id: number, items: readonly Wasm[]): Wasm {
  return [id, sized(vector(items))];
}
