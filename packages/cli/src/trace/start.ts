import type { OutputNotation, ProgramTerm } from "@betaeta/core";
import { printOptionsOf } from "../flags/values.ts";
import type { Invocation } from "../invocation.ts";
import { ElsaTrace } from "./elsa.ts";
import { JsonTrace } from "./json.ts";
import { LatexTrace } from "./latex.ts";
import { PlainTrace } from "./plain.ts";
import { TextTrace } from "./text.ts";
import type { Trace } from "./trace.ts";
import { View } from "./view.ts";

/** The notations in which a redex is a stretch of the text, and whether a definition's name can stand in them. */
const CAN_FOLD: Partial<Record<OutputNotation, boolean>> = {
  named: true,
  latex: true,
  letters: false,
  debruijn: false,
};

/** The kind of trace that the flags ask for. */
export function startTrace({ term, definitions }: ProgramTerm, invocation: Invocation): Trace {
  const { flags, console } = invocation;
  const { to = "named", json, expand, eta = false } = flags;
  const options = printOptionsOf(flags);
  if (json) {
    return new JsonTrace(
      term,
      new View({ ...options, to: "named" }, expand ? undefined : definitions),
      console,
      options,
    );
  }
  if (to === "elsa") return new ElsaTrace(term, expand ? undefined : definitions, invocation);
  const view = new View(options, CAN_FOLD[to] && !expand ? definitions : undefined);
  if (to === "latex") return new LatexTrace(term, view, console);
  return to in CAN_FOLD ? new TextTrace(term, view, console, eta) : new PlainTrace(term, view, console);
}
