import type { Redex, StepRule } from "@betaeta/core";

const SIGNS: Readonly<Record<StepRule, string>> = { beta: "β", eta: "η", rule: "rule" };

/** One of the user's rules goes by its head and its line. */
export function redexSign({ rule, origin }: Redex, ascii: boolean | undefined): string {
  return origin ? `${origin.head}:${origin.line}` : ruleSign(rule, ascii);
}

export function ruleSign(rule: StepRule, ascii: boolean | undefined): string {
  return ascii ? rule : SIGNS[rule];
}
