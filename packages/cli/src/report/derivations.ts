import { type DerivationFault, type DerivationReport, type Limits, print, type Term } from "@betaeta/core";
import type { Colors } from "../io/console.ts";
import { formatVerdict } from "./diagnostics.ts";
import { counted, describeStop } from "./outcomes.ts";
import { placeJson } from "./places.ts";

type Proof = DerivationReport["proofs"][number];
type Line = NonNullable<DerivationFault["step"]>;

const INDENT = "  ";

const LABELS: Readonly<Record<DerivationFault["kind"], string>> = {
  "wrong-step": "wrong step",
  unfinished: "unfinished",
  "repeated-name": "repeated name",
  "unbound-name": "unbound name",
  loop: "undecided",
  limit: "undecided",
};

function textOf(term: Term): string {
  return print(term, { to: "elsa" });
}

function messageOf({ outcome, message }: DerivationFault, limits: Partial<Limits>): string {
  return outcome ? describeStop(outcome, limits) : message;
}

/** The place and the cause, the step as it was written, and then steps to write instead. */
export function formatFault(fault: DerivationFault, limits: Partial<Limits>, colors: Colors): string {
  const { position, kind, from, step, suggestions = [] } = fault;
  const width = Math.max(step?.arrow.length ?? 0, ...suggestions.map(({ arrow }) => arrow.length));
  const row = ({ arrow, term }: Line): string => `${INDENT}${INDENT}${arrow.padEnd(width)} ${textOf(term)}`;
  const rows = [formatVerdict(position, LABELS[kind], messageOf(fault, limits), colors)];
  if (from) rows.push(row({ arrow: "", term: from }));
  if (step) rows.push(row(step));
  if (suggestions.length > 0) {
    rows.push(colors.dim(`${INDENT}${step ? "right in its place:" : "next could come:"}`), ...suggestions.map(row));
  }
  return rows.join("\n");
}

export function formatProof({ name, position, status }: Proof): string {
  return `${position.file}:${position.line}: ${name}: ${status}`;
}

export function formatSummary(file: string, { status, proofs }: DerivationReport): string {
  const accepted = proofs.filter((proof) => proof.status === "ok").length;
  return `${file}: ${status}, ${accepted} of ${counted(proofs.length, "proof")} accepted`;
}

export function reportJson(file: string, report: DerivationReport, limits: Partial<Limits>): object {
  const faults = report.faults.map((fault) => faultJson(fault, limits));
  const proofs = report.proofs.map((proof) => proofJson(proof, limits));
  return { file, status: report.status, faults, proofs };
}

function proofJson(proof: Proof, limits: Partial<Limits>): object {
  const { name, keyword, status, steps } = proof;
  const { line, column } = proof.position;
  const faults = proof.faults.map((fault) => faultJson(fault, limits));
  return { name, line, column, keyword, start: textOf(proof.start), end: textOf(proof.end), status, steps, faults };
}

function faultJson(fault: DerivationFault, limits: Partial<Limits>): object {
  const { position, kind, slip, from, step, suggestions, outcome } = fault;
  const lineJson = ({ arrow, term }: Line): object => ({ arrow, term: textOf(term) });
  return {
    ...placeJson(position, kind, messageOf(fault, limits)),
    slip,
    limit: outcome?.status === "limit" ? outcome.limit : undefined,
    from: from && textOf(from),
    step: step && lineJson(step),
    suggestions: suggestions?.map(lineJson),
  };
}
