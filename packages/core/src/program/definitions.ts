import { componentsFrom } from "../collections/components.ts";
import type { Scopes } from "../syntax/scopes.ts";
import type { SyntaxTree } from "../syntax/tree.ts";
import type { Term } from "../term/term.ts";
import { elaborate } from "./elaborate.ts";
import { Literals } from "./literals.ts";
import { closeGroup, selfCalls } from "./recursion.ts";

/** `name = tree`. Its term is built when it is first needed. */
export interface Definition {
  readonly name: string;
  readonly tree: SyntaxTree;
  readonly scopes: Scopes;
}

interface Entry extends Definition {
  /** Its place in the log. */
  readonly order: number;
}

/** Definitions in the order that they were made. It only grows, so many `Definitions` can each see a prefix. */
class Log {
  readonly entries: Entry[] = [];
  readonly byName = new Map<string, Entry[]>();
  /** The names that some entry uses. */
  readonly mentioned = new Set<string>();

  append(entry: Entry): void {
    this.entries.push(entry);
    const sameName = this.byName.get(entry.name);
    if (sameName) sameName.push(entry);
    else this.byName.set(entry.name, [entry]);
    for (const name of entry.scopes.outer.keys()) this.mentioned.add(name);
  }

  /** A log of the first `count` entries that can be appended to. */
  truncated(count: number): Log {
    if (count > 0 && count === this.entries.length) return this;
    const copy = new Log();
    for (const entry of this.entries.slice(0, count)) copy.append(entry);
    return copy;
  }
}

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

  /** @internal */
  with(definition: Definition): Definitions {
    const log = this.#log.truncated(this.#count);
    // Terms built so far stay right, unless an earlier definition was waiting for this name.
    const wasAwaited = log.mentioned.has(definition.name) && !this.has(definition.name);
    log.append({ ...definition, order: this.#count });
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
    for (const name of user.scopes.outer.keys()) {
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
    const isRecursive = group.length > 1 || group[0].scopes.outer.has(group[0].name);
    const calls = new Map(selfCalls(group.length).map((call, member) => [group[member], call]));
    const bodies = group.map((user) =>
      elaborate(user.tree, user.scopes, (name) => {
        const target = this.#target(user, name);
        return target ? ((calls.get(target) ?? this.#terms.get(target)) as Term) : literals.meaningOf(name);
      }),
    );
    const terms = isRecursive ? closeGroup(bodies) : bodies;
    for (const [member, entry] of group.entries()) this.#terms.set(entry, terms[member]);
  }
}
