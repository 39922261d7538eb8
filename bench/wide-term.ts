import { APPLICATION_BITS, LAMBDA_BITS, variableBits } from "./answers.ts";

const ARGUMENT = "  (\\item. item value)\n";
const ARGUMENT_BITS = LAMBDA_BITS + APPLICATION_BITS + variableBits(0) + variableBits(1);

/** About `bytes` of source with a single redex, and the BLC size of its normal form. */
export function wideTerm(bytes: number): { text: string; bits: number } {
  const count = Math.floor(bytes / ARGUMENT.length);
  return {
    text: `\\visit.\\value. (\\x. x) visit\n${ARGUMENT.repeat(count)}`,
    bits: 2 * LAMBDA_BITS + variableBits(1) + count * (APPLICATION_BITS + ARGUMENT_BITS),
  };
}
