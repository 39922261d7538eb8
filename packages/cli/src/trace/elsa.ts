import { type Definitions, DerivationWriter, type Step, type Term } from "@betaeta/core";
import type { Invocation } from "../invocation.ts";
import type { Trace } from "./trace.ts";

/** The terms of one run go into one file, so they share its names. */
const writers = new WeakMap<Invocation, DerivationWriter>();

/** A proof for `check`. Its first word depends on its last term, so it is written at the end. */
export class ElsaTrace implements Trace {
  private readonly steps: Step[] = [];

  constructor(
    private readonly start: Term,
    private readonly definitions: Definitions | undefined,
    private readonly invocation: Invocation,
  ) {}

  step(step: Step): void {
    this.steps.push(step);
  }

  end(): void {
    const { invocation } = this;
    const writer = writers.get(invocation) ?? new DerivationWriter();
    writers.set(invocation, writer);
    for (const line of writer.write(this.start, this.steps, this.definitions)) invocation.console.writeLine([line]);
  }
}
