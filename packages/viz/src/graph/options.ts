import type { PrintOptions, Strategy } from "@betaeta/core";

/** How to draw a reduction graph. */
export interface GraphPictureOptions extends Pick<PrintOptions, "ascii" | "parens"> {
  /** Marks this strategy's path. */
  readonly strategy?: Strategy;
  /** Whether nodes show their terms, or are points. By default they do in a graph that is small enough to read. */
  readonly labels?: boolean;
}
