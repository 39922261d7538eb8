import {
  defaultLimits,
  type EqualOptions,
  type InputNotation,
  type Limits,
  notations,
  type PrintOptions,
  type Strategy,
  strategies,
} from "@betaeta/core";
import type { Options } from "yargs";
import { UsageError } from "./exit.ts";

/** Every flag of every command. One that was not given is absent. */
export interface Flags extends Partial<Limits> {
  readonly file?: string;
  readonly load?: readonly string[];
  readonly strategy?: Strategy | "fast";
  readonly eta?: boolean;
  readonly beta?: boolean;
  readonly trace?: boolean;
  readonly prelude?: boolean;
  readonly expand?: boolean;
  readonly as?: string;
  readonly by?: EqualOptions["by"];
  readonly strict?: boolean;
  readonly json?: boolean;
  readonly from?: InputNotation;
  readonly indexBase?: string;
  readonly to?: PrintOptions["to"];
  readonly ascii?: boolean;
  readonly parens?: boolean;
  readonly format?: string;
  readonly output?: string;
  readonly style?: "tree" | "diagram";
  readonly labels?: boolean;
  readonly maxNodes?: number;
}

/** yargs options, by their names on the command line. */
export type FlagTable = Readonly<Record<string, Options>>;

/** yargs gives one value or several, and `false` for `--no-flag`. */
function values(given: unknown): string[] {
  const all = [given].flat();
  if (all.every((value) => typeof value === "string")) return all;
  throw new UsageError("--no- goes only before a flag that takes no value");
}

/** A flag that is given twice takes its last value. */
function last(given: unknown): string {
  return values(given).at(-1) as string;
}

export function text(describe: string, more: Options = {}): Options {
  return { type: "string", requiresArg: true, coerce: last, describe, ...more };
}

export function toggle(describe: string, more: Options = {}): Options {
  return { type: "boolean", describe, ...more };
}

export function limit(flag: string, describe: string, byDefault: string | number): FlagTable {
  const coerce = (given: unknown): number => {
    const written = last(given);
    const value = /^inf(inity)?$/i.test(written) ? Infinity : Number(written.replaceAll("_", "") || NaN);
    if (value >= 0) return value;
    throw new UsageError(`--${flag} takes a number from 0 up, or Infinity, not "${written}"`);
  };
  return {
    [flag]: text(describe, { coerce, defaultDescription: String(byDefault), group: "Limits (Infinity lifts one):" }),
  };
}

function notationFlag(describe: string, direction: "isInput" | "isOutput", group: string): Options {
  const choices = notations.filter((notation) => notation[direction]).map(({ name }) => name);
  return text(describe, { choices, defaultDescription: "named", group });
}

export const NOTATION_FLAGS: FlagTable = {
  from: notationFlag("The notation of the terms", "isInput", "Input:"),
  "index-base": text("The first de Bruijn index", { choices: ["0", "1"], defaultDescription: "0", group: "Input:" }),
};

export const TO_FLAG: FlagTable = { to: notationFlag("The notation of the results", "isOutput", "Output:") };

export const FILE_FLAGS: FlagTable = {
  ...NOTATION_FLAGS,
  file: text("Read the terms from this file", { alias: "f", group: "Input:" }),
};

export const DEFINITION_FLAGS: FlagTable = {
  load: text("Load this file's definitions; may be repeated", {
    alias: "l",
    coerce: values,
    group: "Input:",
  }),
  prelude: toggle("Start with the prelude; --no-prelude leaves it out", {
    defaultDescription: "true",
    group: "Input:",
  }),
};

export const INPUT_FLAGS: FlagTable = { ...FILE_FLAGS, ...DEFINITION_FLAGS };

export const JSON_FLAG: FlagTable = { json: toggle("Print one JSON object for each term", { group: "Output:" }) };

export const EXPAND_FLAG: FlagTable = {
  expand: toggle("Show definitions and numerals unfolded", { group: "Output:" }),
};

export const PRINT_FLAGS: FlagTable = {
  ascii: toggle("Print \\ for λ", { group: "Output:" }),
  parens: toggle("Print every parenthesis", { group: "Output:" }),
};

export const RULE_FLAGS: FlagTable = {
  eta: toggle("Take η steps too", { group: "Reduction:" }),
  beta: toggle("Take β steps; --no-beta with --eta gives η alone", { defaultDescription: "true", group: "Reduction:" }),
};

export const STRATEGY_FLAG: FlagTable = {
  strategy: text("Which redex to contract next", {
    alias: "s",
    choices: ["fast", ...strategies],
    defaultDescription: "fast",
    group: "Reduction:",
  }),
};

export const SPACE_FLAGS: FlagTable = {
  ...limit("max-size", "Nodes in a term", defaultLimits.maxSize),
  ...limit("max-memory", "Working memory, in MiB", defaultLimits.maxMemory),
};

export const SIZE_LIMIT_FLAGS: FlagTable = {
  ...SPACE_FLAGS,
  ...limit("timeout", "Seconds for one term", defaultLimits.timeout),
};

export const LIMIT_FLAGS: FlagTable = {
  ...limit("max-steps", "Contractions for one term", defaultLimits.maxSteps),
  ...SIZE_LIMIT_FLAGS,
};

export function checkRules({ beta, eta }: Flags): void {
  if (beta === false && !eta) throw new UsageError("--no-beta leaves no step to take; add --eta");
}

export function limitsOf({ maxSteps, maxSize, maxMemory, timeout }: Flags): Partial<Limits> {
  return { maxSteps, maxSize, maxMemory, timeout };
}

export function printOptionsOf(flags: Flags): PrintOptions {
  const { to, ascii, parens, maxSize, maxMemory } = flags;
  return { to, ascii, parens, maxSize, maxMemory, indexBase: indexBaseOf(flags) };
}

export function indexBaseOf({ indexBase }: Flags): 0 | 1 {
  return indexBase === "1" ? 1 : 0;
}
