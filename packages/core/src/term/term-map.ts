import { alphaEqual } from "./equality.ts";
import type { Term } from "./term.ts";

interface Entry<Value> {
  readonly term: Term;
  readonly value: Value;
  readonly next: Entry<Value> | undefined;
}

/** A map whose keys are terms up to renaming. */
export class TermMap<Value> {
  private readonly byHash = new Map<number, Entry<Value>>();

  get(term: Term): Value | undefined {
    let entry = this.byHash.get(term.hash);
    while (entry && !alphaEqual(entry.term, term)) entry = entry.next;
    return entry?.value;
  }

  set(term: Term, value: Value): void {
    this.byHash.set(term.hash, { term, value, next: this.byHash.get(term.hash) });
  }
}
