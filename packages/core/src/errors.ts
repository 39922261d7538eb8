/** The base of every error that betaeta throws on purpose. Its message is fit to show to a user. */
export class BetaetaError extends Error {
  override readonly name: string = "BetaetaError";
}

/** A term that cannot be built, or cannot be written in the way that was asked. */
export class TermError extends BetaetaError {
  override readonly name: string = "TermError";
}
