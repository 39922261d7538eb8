import type { Meter } from "./measure.ts";
import type { Options } from "./options.ts";
import type { Scratch } from "./scratch.ts";

/** What every section is given. */
export interface Bench {
  readonly root: string;
  readonly bin: string;
  readonly options: Options;
  readonly scratch: Scratch;
  readonly meter: Meter;
}

/** Measures something, and returns paragraphs of Markdown. To add one, list it in `main.ts`. */
export type Section = (bench: Bench) => Promise<string[]>;

/** The rows that `--only` keeps. */
export function selected<Row extends { readonly name: string }>({ options }: Bench, rows: readonly Row[]): Row[] {
  return rows.filter(({ name }) => options.only?.some((part) => name.includes(part)) ?? true);
}
