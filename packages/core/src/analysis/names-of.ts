import { reduce } from "../engine.ts";
import type { Definitions } from "../program/definitions.ts";
import { Budget, defaultLimits, type WorkOptions } from "../reduce/limits.ts";
import type { Term } from "../term/term.ts";
import { TermMap } from "../term/term-map.ts";

/** Many definitions have no normal form, so each gets only a short try. */
const STEPS_PER_DEFINITION = 1_000_000;
/** η may shrink a β-normal form by this factor, to fit. */
const ETA_ROOM = 16;

/** Looks up definitions by their normal forms, among those that have at most `maxSize` nodes. */
export function indexDefinitions(
  definitions: Definitions,
  maxSize: number,
  options: WorkOptions & { readonly eta?: boolean },
): TermMap<string[]> {
  const budget = new Budget(options, { ...defaultLimits, maxSteps: STEPS_PER_DEFINITION });
  const limits = {
    maxSteps: budget.maxSteps,
    maxMemory: budget.maxMemory,
    maxSize: options.eta ? ETA_ROOM * maxSize : maxSize,
  };
  const index = new TermMap<string[]>();
  // The user's own come first, in case time runs out.
  for (const name of definitions.names().reverse()) {
    const term = definitions.get(name);
    if (term === undefined) continue;
    const outcome = reduce(term, { ...limits, definitions, eta: options.eta, timeout: budget.secondsLeft });
    const key: Term = outcome.status === "done" ? outcome.term : term;
    if (!index.get(key)?.unshift(name)) index.set(key, [name]);
    if (budget.isOutOfTime(0)) break;
  }
  return index;
}
