import { type Definitions, DerivationWriter, type ProofWriter, type Step, type Term } from "@betaeta/core";
import type { Invocation } from "../invocation.ts";
import type { Trace } from "./trace.ts";

/** The terms of one run go into one file, so they share its names. */
const writers = new WeakMap<Invocation, DerivationWriter>();

/** A proof for `check`. Its first word depends on its last term, so it is written at the end. */
export class ElsaTrace implements Trace {
  private readonly proof: ProofWriter;

  constructor(
    start: Term,
    definitions: Definitions | undefined,
    private readonly invocation: Invocation,
  ) {
    const writer = writers.get(invocation) ?? new DerivationWriter();
    writers.set(invocation, writer);
    this.proof = writer.begin(start, definitions);
  }

  step(step: Step): void {
    this.proof.add(step);
  }

  end(): void {
    for (const line of this.proof.end()) this.invocation.console.writeLine([line]);
  }
}
