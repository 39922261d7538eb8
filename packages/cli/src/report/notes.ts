import {
  type Decoded,
  type Done,
  decode,
  type Outcome,
  type ProgramTerm,
  type ReduceOptions,
  reduce,
} from "@betaeta/core";
import type { Invocation } from "../invocation.ts";

/** A note is a courtesy, so it gets little time. */
const NOTE_LIMITS = { maxSteps: 20_000, timeout: 0.2 };
const NORMAL_ORDER_LIMITS = { maxSteps: 1_000_000, maxSize: 1_000_000, timeout: 1 };
const STRICT_STRATEGIES: readonly unknown[] = ["applicative", "value", "hybrid-applicative"];

/** What else there is to say of a result. */
export function* notesOn(
  result: Done,
  data: Decoded | undefined,
  input: ProgramTerm,
  { flags, console }: Invocation,
): Generator<string> {
  if (result.form !== "normal form") yield `note: this is in ${result.form}; it has β-redexes that the strategy leaves`;
  if (data?.status === "fits" && data.usedEta) yield "note: it has this shape only after η-expansion";
  const isWatched = console.results.isTerminal && console.messages.isTerminal;
  const known =
    isWatched && !data && (flags.to ?? "named") === "named" ? recognise(result, input, flags.eta) : undefined;
  if (known) yield known;
}

/** What a result is, if it is a numeral or equals a definition. */
function recognise(result: Done, { definitions }: ProgramTerm, eta: boolean | undefined): string | undefined {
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
