import { NameTable } from "../../collections/name-table.ts";
import { BUILT_IN_SIZES, Code, type Layout } from "./layout.ts";

/** What a run starts from: its static objects, and what there is to know about each code. It only grows. */
export class Image {
  /** The hints and free names that a result can hold. */
  readonly names: NameTable = new NameTable();
  readonly statics: number[] = [];
  /** The addresses of the static thunks. Once evaluated, they point into the heap. */
  readonly staticThunks: number[] = [];
  /** By code: the size of an object. */
  readonly sizes: number[] = [...BUILT_IN_SIZES];
  /** By code: the hints of a compiled function's parameters. */
  readonly hints: (readonly number[])[] = BUILT_IN_SIZES.map(() => []);
  private readonly freeNames = new Map<string, number>();

  constructor(readonly layout: Layout) {}

  /** The first address after the statics. */
  get end(): number {
    return this.layout.staticStart + this.statics.length;
  }

  /** Returns the new code. */
  addCode(size: number, hints: readonly string[]): number {
    this.hints.push(hints.map((hint) => this.names.idOf(hint)));
    return this.sizes.push(size) - 1;
  }

  /** Returns the object's address. */
  addStatic(...words: readonly number[]): number {
    const address = this.end;
    this.statics.push(...words);
    return address;
  }

  addStaticThunk(code: number, first: number, second: number): number {
    const address = this.addStatic(code, first, second);
    this.staticThunks.push(address);
    return address;
  }

  setField(address: number, field: number, value: number): void {
    this.statics[address - this.layout.staticStart + field] = value;
  }

  /** The address of a free variable. */
  freeName(name: string): number {
    let address = this.freeNames.get(name);
    if (address === undefined) {
      address = this.addStatic(Code.Name, ~this.names.idOf(name));
      this.freeNames.set(name, address);
    }
    return address;
  }
}
