import { notationHint } from "../notation/guess.ts";
import type { ItemReader } from "../notation/item.ts";
import { checkedBase, type InputNotation, notationFor } from "../notation/table.ts";
import { print } from "../print/print.ts";
import { MAX_BUILT_NODES, NODES_PER_DECLARATION } from "../syntax/capacity.ts";
import { type Dialect, NAMED } from "../syntax/dialect.ts";
import { type Position, Source, SourceError, type Warning } from "../syntax/source.ts";
import {
  type ConstStatement,
  type DefinitionStatement,
  type ImportStatement,
  type Resumption,
  type RuleStatement,
  type Statement,
  StatementParser,
  type TermStatement,
} from "../syntax/statements.ts";
import type { SyntaxTree } from "../syntax/tree.ts";
import { Free, type Term } from "../term/term.ts";
import { declareRule } from "./declare-rule.ts";
import { Definitions } from "./definitions.ts";
import { elaborate } from "./elaborate.ts";
import { type Loader, loadImport } from "./imports.ts";
import { literalOf } from "./literals.ts";
import { resolved } from "./resolved.ts";
import { Warner } from "./warnings/warner.ts";

/** How to read source text. */
export interface ParseOptions {
  /** The name that positions carry. Default `<input>`. */
  readonly file?: string;
  /** Default `named`, the source language, which imports are always in. */
  readonly from?: InputNotation;
  /** For `debruijn`: the index of the innermost binder. Default 0. */
  readonly indexBase?: 0 | 1;
  /** The definitions in force at the start. Default none. */
  readonly definitions?: Definitions;
  /** Set it to false to take terms as written: a defined name is then only a name. */
  readonly unfold?: boolean;
  /** Finds the files that `import` names. Without it, an import is an error. */
  readonly load?: Loader;
  readonly onWarning?: (warning: Warning) => void;
  /** Also warn of binders that hide other binders or definitions. */
  readonly warnOfHiding?: boolean;
}

/** A term that stands as a statement of a program. */
export interface ProgramTerm {
  readonly term: Term;
  /** Where it starts. */
  readonly position: Position;
  /** The definitions in force there. */
  readonly definitions: Definitions;
}

/** Reads a program as it arrives, and keeps only the statement that is not yet complete. */
export class ProgramReader {
  #definitions: Definitions;
  readonly #options: ParseOptions;
  #source: Source;
  #resumption: Resumption = { offset: 0, indent: 0 };
  readonly #warner: Warner | undefined;
  #statementStart = (): number => 0;
  /** The files whose imports led here. */
  #importers: readonly string[] = [];
  /** Memory, in nodes: of all declarations so far, and of the terms of the latest text, which a caller may keep. */
  #declaredNodes = 0;
  #termNodes = 0;

  constructor(options: ParseOptions = {}) {
    this.#options = options;
    this.#warner = options.onWarning && new Warner(options.onWarning, options.warnOfHiding ?? false);
    this.#definitions = options.definitions ?? Definitions.none;
    this.#source = new Source(options.file ?? "<input>", "");
  }

  /** The definitions in force after what has been read. */
  get definitions(): Definitions {
    return this.#definitions;
  }

  /** How much text is waiting for its statement to end, in UTF-16 code units. */
  get waiting(): number {
    return this.#source.text.length - this.#resumption.offset;
  }

  /**
   * Adds text, and yields the terms that it completes: those that end in `;`, or that another statement follows.
   * Throws a `SourceError` on reaching a fault.
   */
  read(text: string): Generator<ProgramTerm, void> {
    return this.#read(text, false);
  }

  /** Like `read`, for the last of the text. */
  end(text = ""): Generator<ProgramTerm, void> {
    return this.#read(text, true);
  }

  #read(text: string, isWhole: boolean): Generator<ProgramTerm, void> {
    // The character before the unread text stays, since the lexer takes offset 0 for the start of a line.
    const dropped = Math.max(0, this.#resumption.offset - 1);
    this.#source = this.#source.continued(dropped, text);
    this.#resumption = { ...this.#resumption, offset: this.#resumption.offset - dropped };
    this.#termNodes = 0;
    return this.#terms(isWhole);
  }

  *#terms(isWhole: boolean): Generator<ProgramTerm, void> {
    const { dialect, read } = notationFor("isInput", this.#options.from);
    try {
      if (read) yield* this.#items(read, isWhole);
      else if (dialect) yield* this.#statements(dialect(checkedBase(this.#options.indexBase)), isWhole);
    } catch (error) {
      if (!(error instanceof SourceError) || error.position.file !== this.#source.file) throw error;
      const hint = notationHint(this.#source.text, this.#statementStart(), this.#options.from ?? "named");
      throw hint ? new SourceError(`${error.reason}; ${hint}`, error.position, error.isIncomplete) : error;
    }
  }

  *#items(read: ItemReader, isWhole: boolean): Generator<ProgramTerm, void> {
    this.#statementStart = () => this.#resumption.offset;
    for (;;) {
      const item = read(this.#source, this.#resumption.offset, isWhole);
      if (item === undefined) return;
      this.#resumption = { offset: item.end, indent: 0 };
      // About half of a term's nodes are variables, and one that is shared is written only once.
      this.#termNodes += 1 + Math.min(item.term.size, item.end - item.start) / 2;
      this.#checkCapacity(item.start);
      yield new LocatedTerm(item.term, this.#definitions, this.#source, item.start);
    }
  }

  *#statements(dialect: Dialect, isWhole: boolean): Generator<ProgramTerm, void> {
    const isDefined = (name: string): boolean => this.#definitions.has(name);
    const parser = new StatementParser(this.#source, dialect, isWhole, isDefined, this.#resumption);
    this.#statementStart = () => parser.statementStart;
    for (let statement = parser.next(); statement; statement = parser.next()) {
      this.#resumption = parser.resumption;
      this.#count(statement);
      if (statement.kind === "import") this.#import(statement);
      else if (statement.kind === "definition") this.#define(statement);
      else if (statement.kind === "const") this.#declareConstants(statement);
      else if (statement.kind === "rule") this.#declareRule(statement);
      else if (this.#importers.length === 0) {
        yield new LocatedTerm(this.#termOf(statement), this.#definitions, this.#source, statement.start);
      }
    }
    if (isWhole) this.#warner?.finish(this.#definitions);
  }

  #count(statement: Statement): void {
    const nodesOf = (tree: SyntaxTree): number => tree.builtNodes + tree.names.length;
    if (statement.kind === "term") this.#termNodes += 1 + nodesOf(statement.tree);
    else if (statement.kind === "definition") this.#declaredNodes += NODES_PER_DECLARATION + nodesOf(statement.tree);
    else if (statement.kind === "const") this.#declaredNodes += NODES_PER_DECLARATION * statement.names.length;
    else if (statement.kind === "rule")
      this.#declaredNodes += NODES_PER_DECLARATION + nodesOf(statement.left) + nodesOf(statement.right);
    this.#checkCapacity(statement.start);
  }

  #checkCapacity(offset: number): void {
    if (this.#declaredNodes + this.#termNodes <= MAX_BUILT_NODES) return;
    const advice =
      this.#termNodes > this.#declaredNodes
        ? "split it, or pipe it in to have its terms answered as they arrive"
        : "it defines too much";
    throw this.#source.error(offset, `by here the input is too large to hold at once: ${advice}`);
  }

  #termOf(statement: Statement & TermStatement): Term {
    const visible = this.#options.unfold === false ? Definitions.none : this.#definitions;
    const syntax = resolved(statement.tree, visible);
    this.#warner?.inspectTerm(statement, syntax, visible);
    return elaborate(syntax.tree, syntax.scopes, (name) => visible.get(name) ?? literalOf(name));
  }

  #define(statement: Statement & DefinitionStatement): void {
    const { name, tree, nameOffset, end } = statement;
    const { file, text } = this.#source;
    const syntax = resolved(tree, this.#definitions);
    const { scopes } = syntax;
    this.#warner?.inspectDefinition(statement, syntax, this.#definitions);
    const awaits = [...scopes.outer.keys()].filter((used) => used !== name && !this.#definitions.has(used));
    const inSource = (): string => `${name} = ${print(elaborate(tree, scopes, (used) => new Free(used)))}`;
    const written = { file, text: tree.dialect === NAMED ? text.slice(nameOffset, end) : inSource() };
    this.#definitions = this.#definitions.with({ kind: "definition", name, awaits, syntax: () => syntax, ...written });
  }

  #declareConstants({ names }: ConstStatement): void {
    const source = this.#source;
    for (const { name, offset } of names) {
      this.#warner?.inspectConstant(name, { source, offset });
      this.#definitions = this.#definitions.with({ kind: "constant", name, file: source.file, text: `const ${name}` });
    }
  }

  #declareRule(statement: Statement & RuleStatement): void {
    const { rule, left } = declareRule(
      statement,
      this.#source.text.slice(statement.start, statement.end),
      this.#definitions,
    );
    this.#warner?.inspectRule(statement, rule, left, this.#definitions);
    this.#definitions = this.#definitions.with(rule);
  }

  /** An import stands for the definitions of its file. */
  #import(statement: ImportStatement): void {
    const chain = [...this.#importers, this.#source.file];
    const { file, text } = loadImport(statement, this.#source, this.#options.load, chain);
    if (this.#definitions.includes(file, text)) return;
    const reader = new ProgramReader({ ...this.#options, from: "named", file, definitions: this.#definitions });
    reader.#importers = chain;
    reader.#declaredNodes = this.#declaredNodes;
    // It yields no terms, so this reads it to the end.
    reader.end(text).next();
    this.#declaredNodes = reader.#declaredNodes;
    this.#definitions = reader.#definitions.with({ kind: "inclusion", file, text });
  }
}

/** Works out its position only if asked. */
class LocatedTerm implements ProgramTerm {
  readonly #source: Source;
  readonly #offset: number;

  constructor(
    readonly term: Term,
    readonly definitions: Definitions,
    source: Source,
    offset: number,
  ) {
    this.#source = source;
    this.#offset = offset;
  }

  get position(): Position {
    return this.#source.positionAt(this.#offset);
  }
}
