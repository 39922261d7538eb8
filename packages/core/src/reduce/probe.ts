// A machine that shares work cannot see a term come back, so the stepper has a short look for it.

import type { RuleSource } from "../rules/rule.ts";
import type { Term } from "../term/term.ts";
import { Budget } from "./limits.ts";
import type { Loop } from "./outcome.ts";
import { stepToEnd } from "./stepper.ts";

/** How far the stepper goes. */
export interface Probe {
  readonly maxSteps: number;
  readonly maxSize: number;
}

export const TINY_PROBE: Probe = { maxSteps: 12, maxSize: 80 };
export const SHORT_PROBE: Probe = { maxSteps: 100, maxSize: 150 };
export const FULL_PROBE: Probe = { maxSteps: 1000, maxSize: 2000 };

export function findLoop(term: Term, probe: Probe, { maxSteps }: Budget, definitions?: RuleSource): Loop | undefined {
  const budget = new Budget({ maxSteps: Math.min(maxSteps, probe.maxSteps), maxSize: probe.maxSize });
  const outcome = stepToEnd(term, { definitions }, budget);
  return outcome.status === "loop" ? outcome : undefined;
}
