// The workloads, with answers that come from arithmetic and not from betaeta.

import { join } from "node:path";
import { APPLICATION_BITS, LAMBDA_BITS, numeralBits, variableBits } from "./answers.ts";
import { largeProgram } from "./large-program.ts";
import type { Bench } from "./section.ts";
import type { Problem } from "./tools.ts";

export interface Workload extends Problem {
  /** Small programs on numerals, lists and trees, which get a mean of their own. */
  readonly isClassic: boolean;
}

const IDENTITY_BITS = LAMBDA_BITS + variableBits(0);
const TRUE_BITS = 2 * LAMBDA_BITS + variableBits(1);

const CLASSIC = {
  factorial: TRUE_BITS,
  numeral: numeralBits(10_000_000),
  parity: TRUE_BITS,
  queens: numeralBits(352),
  sort: numeralBits((300 * 301) / 2),
  subtract: numeralBits(1),
  tree: treeBits(22),
};

const OTHERS = {
  sieve: numeralBits(3581),
  interpreter: numeralBits(3 ** 7 - 2 ** 7),
  binary: binaryBits(factorial(200n)),
};

export function workloads(bench: Bench): Workload[] {
  const stored = Object.entries({ ...CLASSIC, ...OTHERS }).map(([name, bits]) => ({
    name,
    file: join(bench.root, "bench/workloads", `${name}.lam`),
    answer: String(bits),
    // Of these normal forms, only the numeral 1 has an η-redex.
    etaAnswer: bits === numeralBits(1) ? String(IDENTITY_BITS) : undefined,
    isClassic: name in CLASSIC,
  }));
  return [...stored, { ...definitions(bench), isClassic: false }];
}

export function definitions({ scratch }: Bench): Problem {
  const { text, value } = largeProgram();
  return { name: "definitions", file: scratch.write("definitions.lam", text), answer: String(numeralBits(value)) };
}

/** One step. A tool's time on it is its start-up. */
export function trivial({ scratch }: Bench): Problem {
  const file = scratch.write("trivial.lam", "(\\x. x) (\\x. x)\n");
  return { name: "start-up", file, answer: String(IDENTITY_BITS) };
}

/** `λl n. T`, where a tree `T` is `l` or `n T T`. */
function treeBits(depth: number): number {
  const leaves = 2 ** depth;
  return 2 * LAMBDA_BITS + leaves * variableBits(1) + (leaves - 1) * (2 * APPLICATION_BITS + variableBits(0));
}

/** A bit is `λe o i. o REST` or `λe o i. i REST`, and the list ends in `λe o i. e`. */
function binaryBits(value: bigint): number {
  const binders = 3 * LAMBDA_BITS;
  const digits = [...value.toString(2)].map((bit) => binders + APPLICATION_BITS + variableBits(bit === "0" ? 1 : 0));
  return digits.reduce((sum, bits) => sum + bits, binders + variableBits(2));
}

function factorial(n: bigint): bigint {
  return n === 0n ? 1n : n * factorial(n - 1n);
}
