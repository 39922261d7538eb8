// Sizes in binary lambda calculus (BLC), by which answers are compared.

export const LAMBDA_BITS = 2;
export const APPLICATION_BITS = 2;

/** The innermost binder has index 0. */
export function variableBits(index: number): number {
  return "10".length + index;
}

export function numeralBits(value: number): number {
  return 2 * LAMBDA_BITS + value * (APPLICATION_BITS + variableBits(1)) + variableBits(0);
}

/** The size of a term in prefix notation: `\` is a lambda, a backquote an application, and a digit an index. */
export function prefixBits(text: string): number {
  let bits = 0;
  for (const sign of text) {
    if (sign === "\\") bits += LAMBDA_BITS;
    else if (sign === "`") bits += APPLICATION_BITS;
    else bits += variableBits(sign.charCodeAt(0) - "0".charCodeAt(0));
  }
  return bits;
}

/** How to get a size from each kind of output. */
export const READERS = {
  size: (output: string): string => output,
  "eta-prefix": (output: string): string => String(prefixBits(output)),
};
