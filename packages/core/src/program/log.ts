import type { Scopes } from "../syntax/scopes.ts";
import type { SyntaxTree } from "../syntax/tree.ts";

interface Written {
  readonly file: string;
  /** The statement in the source language. */
  readonly text: string;
}

export interface Syntax {
  readonly tree: SyntaxTree;
  readonly scopes: Scopes;
}

/** `name = tree`. Its term is built when it is first needed. */
export interface Definition extends Written {
  readonly kind: "definition";
  readonly name: string;
  /** The names that it uses and nothing above defines. */
  readonly awaits: readonly string[];
  readonly syntax: () => Syntax;
}

/** Says that a file with this text has been read, so that it is not imported again. */
export interface Inclusion extends Written {
  readonly kind: "inclusion";
}

export type Declaration = Definition | Inclusion;

/** A declaration with its place in the log. */
export type Entry<Kind = Declaration> = Kind & { readonly order: number };

/** Declarations in the order that they were made. It only grows, so many `Definitions` can each see a prefix. */
export class Log {
  readonly entries: Entry[] = [];
  readonly byName = new Map<string, Entry<Definition>[]>();
  readonly inclusions: Entry<Inclusion>[] = [];
  readonly awaited = new Set<string>();

  append(entry: Entry): void {
    this.entries.push(entry);
    if (entry.kind === "inclusion") {
      this.inclusions.push(entry);
      return;
    }
    if (!this.byName.get(entry.name)?.push(entry)) this.byName.set(entry.name, [entry]);
    for (const name of entry.awaits) this.awaited.add(name);
  }

  /** A log of the first `count` entries that can be appended to. */
  truncated(count: number): Log {
    if (count > 0 && count === this.entries.length) return this;
    const copy = new Log();
    for (const entry of this.entries.slice(0, count)) copy.append(entry);
    return copy;
  }
}
