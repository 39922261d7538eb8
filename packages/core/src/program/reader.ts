import { resolveScopes } from "../syntax/scopes.ts";
import { type Position, Source, type Warning } from "../syntax/source.ts";
import { type Resumption, type Statement, StatementParser } from "../syntax/statements.ts";
import type { Term } from "../term/term.ts";
import { Definitions } from "./definitions.ts";
import { elaborate } from "./elaborate.ts";
import { checkLiterals, Literals } from "./literals.ts";
import { missingDotWarning, selfReferenceWarnings } from "./warnings.ts";

/** How to read source text. */
export interface ParseOptions {
  /** The name that positions carry. Default `<input>`. */
  readonly file?: string;
  /** The definitions in force at the start. Default none. */
  readonly definitions?: Definitions;
  /** Set it to false to take terms as written: a defined name is then only a name. */
  readonly unfold?: boolean;
  readonly onWarning?: (warning: Warning) => void;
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
  readonly #literals = new Literals();
  #source: Source;
  #resumption: Resumption = { offset: 0, indent: 0 };
  #hasWarnedOfDot = false;

  constructor(options: ParseOptions = {}) {
    this.#options = options;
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
    const isDefined = (name: string): boolean => this.#definitions.has(name);
    return this.#terms(new StatementParser(this.#source, isWhole, isDefined, this.#resumption));
  }

  *#terms(parser: StatementParser): Generator<ProgramTerm, void> {
    for (let statement = parser.next(); statement; statement = parser.next()) {
      this.#resumption = parser.resumption;
      const term = this.#run(statement);
      if (term) yield new LocatedTerm(term, this.#definitions, this.#source, statement.start);
    }
  }

  /** Makes a definition, or returns a term. */
  #run(statement: Statement): Term | undefined {
    const { tree } = statement;
    const above = this.#definitions;
    const scopes = resolveScopes(tree);
    const visible = this.#options.unfold === false ? Definitions.none : above;
    checkLiterals(tree, scopes, (name) => visible.has(name));

    const { onWarning } = this.#options;
    if (onWarning) {
      const dot = this.#hasWarnedOfDot ? undefined : missingDotWarning(statement);
      this.#hasWarnedOfDot ||= dot !== undefined;
      if (dot) onWarning(dot);
      for (const warning of selfReferenceWarnings(statement, scopes, above)) onWarning(warning);
    }

    if (statement.kind === "term") {
      return elaborate(tree, scopes, (name) => visible.get(name) ?? this.#literals.meaningOf(name));
    }
    this.#definitions = above.with({ name: statement.name, tree, scopes });
    return undefined;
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
