import type { Item } from "../notation/item.ts";
import { MAX_BUILT_NODES, NODES_PER_DECLARATION } from "../syntax/capacity.ts";
import type { Source } from "../syntax/source.ts";
import type { Statement } from "../syntax/statements.ts";
import type { SyntaxTree } from "../syntax/tree.ts";

/** Adds up the memory that a program takes, in nodes. Each count throws a `SourceError` once that is too much. */
export class Tally {
  private declarations = 0;
  private terms = 0;

  /** For a stream, whose reader is taken to have let go of the terms so far. */
  forgetTerms(): void {
    this.terms = 0;
  }

  countStatement(statement: Statement, source: Source): void {
    if (statement.kind === "term") this.terms += 1 + nodesOf(statement.tree);
    else this.declarations += declaredBy(statement);
    this.check(source, statement.start);
  }

  countItem({ term, start, end }: Item, source: Source): void {
    // About half of a term's nodes are variables, and one that is shared is written only once.
    this.terms += 1 + Math.min(term.size, end - start) / 2;
    this.check(source, start);
  }

  private check(source: Source, offset: number): void {
    if (this.declarations + this.terms <= MAX_BUILT_NODES) return;
    const advice =
      this.terms > this.declarations
        ? "split it, or pipe it in to have its terms answered as they arrive"
        : "it defines too much";
    throw source.error(offset, `by here the input is too large to hold at once: ${advice}`);
  }
}

function declaredBy(statement: Statement): number {
  if (statement.kind === "definition") return NODES_PER_DECLARATION + nodesOf(statement.tree);
  if (statement.kind === "rule") return NODES_PER_DECLARATION + nodesOf(statement.left) + nodesOf(statement.right);
  return statement.kind === "const" ? NODES_PER_DECLARATION * statement.names.length : 0;
}

function nodesOf(tree: SyntaxTree): number {
  return tree.builtNodes + tree.names.length;
}
