import type { Redex } from "@betaeta/core";

const GREEK: Readonly<Record<string, string>> = { beta: "β", eta: "η" };

/** One of the user's rules goes by its head and its line. */
export function redexSign({ rule, origin }: Redex, ascii: boolean | undefined): string {
  return origin ? `${origin.head}:${origin.line}` : ruleSign(rule, ascii);
}

export function ruleSign(rule: string, ascii: boolean | undefined): string {
  return ascii ? rule : (GREEK[rule] ?? rule);
}
