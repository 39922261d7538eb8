import { componentsFrom } from "../collections/components.ts";
import type { Term } from "../term/term.ts";
import { elaborate } from "./elaborate.ts";
import { labelled } from "./labels.ts";
import { Literals } from "./literals.ts";
import { type Declaration, type Definition, Log, type Entry as LogEntry } from "./log.ts";
import { closeGroup, selfCalls } from "./recursion.ts";

type Entry = LogEntry<Definition>;

/** The definitions in force at some point of a program. Immutable: get one from `parseProgram`. */
export class Definitions {
  /** @internal */
  static readonly none: Definitions = new Definitions(new Log(), 0, new WeakMap());

  readonly #log: Log;
  readonly #count: number;
  readonly #terms: WeakMap<Entry, Term>;

  private constructor(log: Log, count: number, terms: WeakMap<Entry, Term>) {
    this.#log = log;
    this.#count = count;
    this.#terms = terms;
  }

  /** The defined names, each once, in order of first definition. */
  names(): string[] {
    return [...this.#log.byName.keys()].filter((name) => this.has(name));
  }

  has(name: string): boolean {
    return this.#latest(name, this.#count) !== undefined;
  }

  /** The term of a name's latest definition, with the definitions that it uses unfolded. */
  get(name: string): Term | undefined {
    const entry = this.#latest(name, this.#count);
    return entry && this.#termOf(entry);
  }

  /** Source text that makes the definitions that these have beyond `base`, which they must be built on. */
  toSource(base: Definitions = Definitions.none): string {
    const own = this.#log.entries.slice(base.#count, this.#count);
    return own.map((entry) => (entry.kind === "inclusion" ? "" : `${entry.text}\n`)).join("");
  }

  /** @internal The file of a name's latest definition. */
  fileOf(name: string): string | undefined {
    return this.#latest(name, this.#count)?.file;
  }

  /** @internal Whether a file has been read, with this very text. */
  includes(file: string, text: string): boolean {
    return this.#log.inclusions.some(
      (entry) => entry.order < this.#count && entry.file === file && entry.text === text,
    );
  }

  /** @internal */
  with(declaration: Declaration): Definitions {
    const log = this.#log.truncated(this.#count);
    // Terms built so far stay right, unless an earlier definition was waiting for this name.
    const wasAwaited = "name" in declaration && log.awaited.has(declaration.name) && !this.has(declaration.name);
    log.append({ ...declaration, order: this.#count });
    return new Definitions(log, this.#count + 1, wasAwaited ? new WeakMap() : this.#terms);
  }

  #latest(name: string, before: number): Entry | undefined {
    return this.#log.byName.get(name)?.findLast((entry) => entry.order < before);
  }

  /** In a definition, a name means the definition itself, or else the latest above, or else the first below. */
  #target(user: Entry, name: string): Entry | undefined {
    if (name === user.name) return user;
    const target = this.#latest(name, user.order) ?? this.#log.byName.get(name)?.[0];
    return target && target.order < this.#count ? target : undefined;
  }

  *#unbuiltTargets(user: Entry): Generator<Entry, void> {
    for (const name of user.syntax().scopes.outer.keys()) {
      const target = this.#target(user, name);
      if (target && !this.#terms.has(target)) yield target;
    }
  }

  #termOf(entry: Entry): Term {
    if (!this.#terms.has(entry)) {
      const literals = new Literals();
      for (const group of componentsFrom(entry, (user) => this.#unbuiltTargets(user))) this.#build(group, literals);
    }
    return this.#terms.get(entry) as Term;
  }

  /** Builds definitions that call each other, once all else that they use is built. */
  #build(members: readonly Entry[], literals: Literals): void {
    const group = members.toSorted((a, b) => a.order - b.order);
    const isRecursive = group.length > 1 || group[0].syntax().scopes.outer.has(group[0].name);
    const calls = new Map(selfCalls(group.length).map((call, member) => [group[member], call]));
    const bodies = group.map((user) =>
      elaborate(user.syntax().tree, user.syntax().scopes, (name) => {
        const target = this.#target(user, name);
        return target ? ((calls.get(target) ?? this.#terms.get(target)) as Term) : literals.meaningOf(name);
      }),
    );
    const terms = isRecursive ? closeGroup(bodies) : bodies;
    for (const [member, entry] of group.entries())
      this.#terms.set(entry, labelled(terms[member], entry.name, isRecursive));
  }
}
