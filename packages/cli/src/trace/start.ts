import type { ProgramTerm } from "@betaeta/core";
import { printOptionsOf } from "../flags/values.ts";
import type { Invocation } from "../invocation.ts";
import { ElsaTrace } from "./elsa.ts";
import { JsonTrace } from "./json.ts";
import { LatexTrace } from "./latex.ts";
import { PlainTrace } from "./plain.ts";
import { TextTrace } from "./text.ts";
import type { Trace } from "./trace.ts";
import { canMarkRedexes, viewOf } from "./view.ts";

/** The kind of trace that the flags ask for. */
export function startTrace({ term, definitions }: ProgramTerm, invocation: Invocation): Trace {
  const { flags, console } = invocation;
  const { to = "named", json, expand, eta = false } = flags;
  if (json) return new JsonTrace(term, viewOf(flags, "named", definitions), console, printOptionsOf(flags));
  if (to === "elsa") return new ElsaTrace(term, expand ? undefined : definitions, invocation);
  const view = viewOf(flags, to, definitions);
  if (to === "latex") return new LatexTrace(term, view, console);
  return canMarkRedexes(to) ? new TextTrace(term, view, console, eta) : new PlainTrace(term, view, console);
}
