import { notationHint, runTogetherName } from "../notation/guess.ts";
import { coveringRule } from "../rules/coverage.ts";
import { NAMED } from "../syntax/dialect.ts";
import { type Scopes, UNBOUND } from "../syntax/scopes.ts";
import type { Source, Warning, WarningKind } from "../syntax/source.ts";
import type { DefinitionStatement, RuleStatement, Statement } from "../syntax/statements.ts";
import { Node, type SyntaxTree } from "../syntax/tree.ts";
import { isDigits, WILDCARD } from "../term/names.ts";
import type { Definitions } from "./definitions.ts";
import type { RuleDeclaration, Syntax } from "./log.ts";
import { nearMiss } from "./near-miss.ts";

export const PRELUDE_FILE = "<prelude>";

/** Each free name is compared with every definition, so this many are looked at in one file. */
const MAX_CHECKED_NAMES = 2000;

interface Place {
  readonly source: Source;
  readonly offset: number;
}

/** Watches the statements of one file for what is allowed, and probably not meant. */
export class Warner {
  private readonly warnedOnce = new Set<WarningKind>();
  /** The constants of this file: declared, or used in a pattern. */
  private readonly constants = new Set<string>();
  private readonly checkedNames = new Set<string>();
  /** Names in definitions that nothing defines yet. Something further down may. */
  private readonly awaited = new Map<string, Place>();
  /** Where definitions first use names of the prelude. */
  private readonly preludeUses = new Map<string, Place>();

  constructor(
    private readonly report: (warning: Warning) => void,
    private readonly warnsOfHiding: boolean,
  ) {}

  /** Looks at a statement's syntax. `above` is what was defined before it. */
  inspect(statement: Statement, tree: SyntaxTree, scopes: Scopes, above: Definitions): void {
    const { source } = tree;
    if (tree.dialect.bindsOne) return;
    if (tree.dialect === NAMED && statement.kind !== "rule" && !this.warnedOnce.has("notation"))
      this.inspectNotation(statement, tree, scopes, above);
    if (statement.missingDot) {
      const { offset, binder } = statement.missingDot;
      this.warnOnce(
        { source, offset },
        "missing-dot",
        `this lambda has no ".", so it binds only "${binder}"; is the dot forgotten?`,
      );
    }
    if (statement.kind === "definition") {
      const selfUse = scopes.outer.get(statement.name);
      if (selfUse !== undefined && above.has(statement.name)) this.warnOfSelfReference(tree, selfUse);
      this.noteDefined(statement.name);
    }
    if (statement.kind !== "term")
      this.notePreludeUses(
        statement.kind === "rule" ? statement.head : (statement as DefinitionStatement).name,
        tree,
        scopes,
        above,
      );
    for (const [binder, use] of scopes.recursive) {
      if (scopes.binders[binder] !== UNBOUND || isOwn(tree.name(binder), above)) this.warnOfSelfReference(tree, use);
    }
    if (this.warnsOfHiding) this.inspectBinders(tree, scopes, above);

    for (const [name, use] of scopes.outer) {
      if (above.has(name) || this.checkedNames.has(name)) continue;
      const place = placeOf(tree, use);
      if (statement.kind === "term") this.checkSpelling(name, place, above);
      else if (!this.awaited.has(name)) this.awaited.set(name, place);
    }
  }

  inspectConstant(name: string, place: Place): void {
    this.noteDefined(name);
    if (this.warnsOfHiding && !this.constants.has(name)) this.checkAgainstConstants(name, place);
    this.constants.add(name);
  }

  inspectRule(statement: Statement & RuleStatement, rule: RuleDeclaration, left: Syntax, above: Definitions): void {
    const { head, headOffset: offset } = statement;
    const { source } = left.tree;
    this.inspectConstant(head, { source, offset });
    const cover = coveringRule(above.rulesOf(head, source.file), rule.left)?.origin;
    if (cover) {
      const message = `this rule can never fire: the rule at ${cover.file}:${cover.line} comes first, and matches all that it does`;
      this.warn({ source, offset }, "unreachable-rule", message);
    }
    // A pattern's name that the user has not declared may be a slip for a constant, even if the prelude has it.
    for (const [name, use] of left.scopes.outer) {
      if (isOwn(name, above) || this.constants.has(name)) continue;
      if (this.checkAgainstConstants(name, placeOf(left.tree, use))) this.checkedNames.add(name);
      else if (!above.has(name)) this.constants.add(name);
    }
    for (const { tree, scopes } of [left, rule.syntax()]) this.inspect(statement, tree, scopes, above);
  }

  private checkAgainstConstants(name: string, place: Place): boolean {
    const match =
      isDigits(name) || this.constants.size > MAX_CHECKED_NAMES ? undefined : nearMiss(name, [...this.constants]);
    if (match) this.warn(place, "near-miss", `"${name}" nearly matches the constant "${match}", but is another name`);
    return match !== undefined;
  }

  /** At the end of the file, it is known which names stay free. */
  finish(definitions: Definitions): void {
    for (const [name, place] of this.awaited) if (!definitions.has(name)) this.checkSpelling(name, place, definitions);
    this.awaited.clear();
  }

  private inspectNotation(statement: Statement, tree: SyntaxTree, scopes: Scopes, above: Definitions): void {
    const { source } = tree;
    // Indices read as binders with no dot, and bits as a numeral.
    const isSuspect = statement.missingDot !== undefined || source.text[statement.start] === "0";
    const hint = isSuspect ? notationHint(source.text, statement.start, "named") : undefined;
    if (hint) this.warnOnce({ source, offset: statement.start }, "notation", hint);
    const use = runTogetherName(tree, scopes, (name) => above.has(name));
    if (use === undefined) return;
    const message = `"${tree.name(use)}" is free, because a name may have many letters; for one letter a name, read it with --from letters`;
    this.warnOnce(placeOf(tree, use), "notation", message);
  }

  private noteDefined(name: string): void {
    const earlierUse = this.preludeUses.get(name);
    if (earlierUse && this.preludeUses.delete(name)) {
      const message = `"${name}" here means the prelude's, not the one defined further down; move that definition up, or rename it`;
      this.warn(earlierUse, "prelude-name", message);
    }
  }

  private notePreludeUses(name: string, tree: SyntaxTree, scopes: Scopes, above: Definitions): void {
    for (const [used, node] of scopes.outer) {
      const isNew = used !== name && !this.preludeUses.has(used);
      if (isNew && above.fileOf(used) === PRELUDE_FILE) this.preludeUses.set(used, placeOf(tree, node));
    }
  }

  private warnOfSelfReference(tree: SyntaxTree, use: number): void {
    const name = tree.name(use);
    const message = `"${name}" here means the definition being made, not the earlier "${name}"; to build on that one, choose a new name`;
    this.warn(placeOf(tree, use), "self-reference", message);
  }

  private inspectBinders(tree: SyntaxTree, scopes: Scopes, above: Definitions): void {
    for (let node = 0; node < tree.length; node++) {
      const kind = tree.kind(node);
      if ((kind !== Node.Binder && kind !== Node.LetName) || tree.name(node) === WILDCARD) continue;
      const name = tree.name(node);
      if (scopes.binders[node] !== UNBOUND)
        this.warn(placeOf(tree, node), "hiding", `this binder hides an outer binder "${name}"`);
      else if (above.has(name)) {
        const whose = isOwn(name, above) ? "the definition" : "the prelude's definition";
        this.warn(placeOf(tree, node), "hiding", `this binder hides ${whose} of "${name}"`);
      }
    }
  }

  private checkSpelling(name: string, place: Place, definitions: Definitions): void {
    if (isDigits(name) || this.checkedNames.has(name) || this.checkedNames.size >= MAX_CHECKED_NAMES) return;
    this.checkedNames.add(name);
    const match = nearMiss(name, definitions.names());
    if (match !== undefined)
      this.warn(place, "near-miss", `"${name}" is not defined, so it is a free variable; did you mean "${match}"?`);
  }

  private warnOnce(place: Place, kind: WarningKind, message: string): void {
    if (!this.warnedOnce.has(kind)) this.warn(place, kind, message);
    this.warnedOnce.add(kind);
  }

  private warn({ source, offset }: Place, kind: WarningKind, message: string): void {
    this.report({ kind, message, position: source.positionAt(offset) });
  }
}

function placeOf(tree: SyntaxTree, node: number): Place {
  return { source: tree.source, offset: tree.offset(node) };
}

/** Whether the user has defined the name. */
function isOwn(name: string, definitions: Definitions): boolean {
  return definitions.has(name) && definitions.fileOf(name) !== PRELUDE_FILE;
}
