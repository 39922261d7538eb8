import type { Budget } from "../reduce/limits.ts";
import { FlatDone, limitReached, type Outcome } from "../reduce/outcome.ts";
import { FULL_PROBE, findLoop, type Probe, SHORT_PROBE, TINY_PROBE } from "../reduce/probe.ts";
import type { Cells } from "../term/flat.ts";
import { MIB } from "../term/footprint.ts";
import { DEFAULT_HINT } from "../term/names.ts";
import { Lambda, type Term } from "../term/term.ts";
import { type Compiled, compile } from "./compiler/compile.ts";
import { etaNormalise } from "./flat-eta.ts";
import { type Survey, survey } from "./globals.ts";
import { Image } from "./heap/image.ts";
import { layoutFor, WORD_BYTES } from "./heap/layout.ts";
import { MAX_WORDS, Memory } from "./heap/memory.ts";
import { Bytecode, INSTRUCTION_SIZE } from "./interpreter/bytecode.ts";
import { type Checkpoint, Halt, Machine } from "./machine.ts";

/** Choices that change the normaliser's speed and never its result. Tests set them to reach each path. */
export interface Tuning {
  /** In words. */
  readonly nurserySize: number;
  /** How many contractions to interpret before compiling a program of this many nodes. */
  readonly patience: (size: number) => number;
  /** A compiled function holds up to 2 to this power blocks. */
  readonly partBits: number;
}

const BASE_PATIENCE = 4000;
/** Compiling a node takes about as long as interpreting this many contractions. */
const PATIENCE_PER_NODE = 400;
/** A small program would spend that patience before V8 has optimised the interpreter, so its nodes get less. */
const SMALL_PROGRAM = 2000;
const PATIENCE_PER_EARLY_NODE = 20;
const MAX_COMPILED_SIZE = 500_000;

/** It interprets for about as long as compiling would take, so neither choice can cost much more than the other. */
function patienceFor(size: number): number {
  if (size > MAX_COMPILED_SIZE) return Infinity;
  const early = Math.min(size, SMALL_PROGRAM);
  return BASE_PATIENCE + PATIENCE_PER_EARLY_NODE * early + PATIENCE_PER_NODE * (size - early);
}

export const DEFAULT_TUNING: Tuning = { nurserySize: 1 << 20, patience: patienceFor, partBits: 8 };

const LEAST_NURSERY = 64;
const MEMORY_PER_NURSERY = 16;

/** Each look for a loop costs little beside the work before it. Others come before compiling, and at a limit. */
const LATER_PROBES = [
  { afterSteps: 2 ** 23, ...SHORT_PROBE },
  { afterSteps: 2 ** 28, ...FULL_PROBE },
];

/** Strong call-by-need: the normal form that normal order reaches, with each argument evaluated at most once. */
export function normalise(term: Term, withEta: boolean, budget: Budget, tuning: Tuning = DEFAULT_TUNING): Outcome {
  // Indices that point outside the term get binders for the run, which the result then sheds.
  let closed = term;
  while (closed.reach > 0) closed = new Lambda(DEFAULT_HINT, closed);

  const maxWords = Math.min(MAX_WORDS, (budget.maxMemory * MIB) / WORD_BYTES);
  const maxNodes = maxWords / INSTRUCTION_SIZE;
  const program = survey(closed, maxNodes);
  if (program.size > maxNodes) return limitReached("maxMemory", 0);

  const nurserySize = Math.min(tuning.nurserySize, Math.max(LEAST_NURSERY, Math.floor(maxWords / MEMORY_PER_NURSERY)));
  const image = new Image(layoutFor(nurserySize));
  const memory = Memory.acquire();
  try {
    const run = runTiers(closed, program, image, memory, budget, tuning);
    const eta = withEta ? etaNormalise(run.cells, term.reach) : { cells: run.cells, steps: 0 };
    const steps = run.steps + eta.steps;
    if (steps > budget.maxSteps) return limitReached("maxSteps", budget.maxSteps);
    return new FlatDone({ cells: eta.cells.subarray(term.reach), names: image.names.names }, steps);
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    const { outcome } = error;
    const isExplained = outcome.status === "loop" ? outcome.period !== undefined : outcome.limit === "maxSize";
    return isExplained ? outcome : (findLoop(term, FULL_PROBE, budget) ?? outcome);
  } finally {
    memory.release();
  }
}

/** Thrown out of the interpreter's run to start again with compiled code. */
class Restart {
  constructor(readonly compiled: Compiled) {}
}

function runTiers(
  term: Term,
  { globals, size }: Survey,
  image: Image,
  memory: Memory,
  budget: Budget,
  { patience, partBits }: Tuning,
): { cells: Cells; steps: number } {
  const bytecode = new Bytecode(image, globals);
  const haltIfLooping = (probe: Probe): void => {
    const loop = findLoop(term, probe, budget);
    if (loop) throw new Halt(loop);
  };
  const probesFrom = (at: number): Checkpoint | undefined => {
    const probe = LATER_PROBES.at(at);
    if (probe === undefined) return undefined;
    const visit = (): Checkpoint | undefined => {
      haltIfLooping(probe);
      return probesFrom(at + 1);
    };
    return { afterSteps: probe.afterSteps, visit };
  };
  const switchTiers = (): Checkpoint | undefined => {
    haltIfLooping(TINY_PROBE);
    const interpreted = (subterm: Term): number => bytecode.load(subterm, true);
    const compiled = memory.shared && compile(term, { image, memory: memory.shared, globals, interpreted, partBits });
    if (compiled) throw new Restart(compiled);
    return probesFrom(0);
  };

  try {
    const root = bytecode.load(term, false);
    const afterSteps = patience(size);
    const checkpoint = afterSteps > 0 ? { afterSteps, visit: switchTiers } : switchTiers();
    return finish(new Machine({ image, bytecode, memory, root }, budget, checkpoint));
  } catch (error) {
    if (!(error instanceof Restart)) throw error;
    const { root, run } = error.compiled;
    return finish(new Machine({ image, bytecode, memory, root, compiled: run }, budget, probesFrom(0)));
  }
}

function finish(machine: Machine): { cells: Cells; steps: number } {
  const cells = machine.run();
  return { cells, steps: machine.steps };
}
