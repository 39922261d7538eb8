const GREEK: Readonly<Record<string, string>> = { beta: "β", eta: "η" };

export function ruleSign(rule: string, ascii: boolean | undefined): string {
  return ascii ? rule : (GREEK[rule] ?? rule);
}
