import { type Done, decode, type Outcome, type ProgramTerm, type ReduceOptions, reduce } from "@betaeta/core";

/** A note is a courtesy, so it gets little time. */
const NOTE_LIMITS = { maxSteps: 20_000, timeout: 0.2 };
const NORMAL_ORDER_LIMITS = { maxSteps: 1_000_000, maxSize: 1_000_000, timeout: 1 };
const STRICT_STRATEGIES: readonly unknown[] = ["applicative", "value", "hybrid-applicative"];

/** What a result is, if it is a numeral or equals a definition. */
export function recognise(result: Done, { definitions }: ProgramTerm, eta: boolean | undefined): string | undefined {
  const numeral = decode(result, "nat");
  const number = numeral.status === "fits" && !numeral.usedEta ? [numeral.text] : [];
  const names = decode(result, "names", { ...NOTE_LIMITS, definitions, eta });
  const all = [...number, ...(names.status === "fits" ? [names.text] : [])];
  return all.length === 0 ? undefined : `= ${all.join(" = ")}`;
}

/** Says so if a strategy that evaluates arguments first went astray where normal order would not. */
export function normalOrderHint(outcome: Outcome, { term, definitions }: ProgramTerm, options: ReduceOptions): string {
  const wasCutByUser = outcome.status === "limit" && outcome.limit === "maxSteps" && !options.onStep;
  if (!STRICT_STRATEGIES.includes(options.strategy) || wasCutByUser) return "";
  return reduce(term, { ...NORMAL_ORDER_LIMITS, definitions }).status === "done"
    ? "; normal order would finish: try --strategy normal"
    : "";
}
