import type { Outcome, Step } from "@betaeta/core";

/** Shows a reduction as it goes. */
export interface Trace {
  step(step: Step): void;
  end(outcome: Outcome): void;
}
