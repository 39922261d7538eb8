import { type Scopes, UNBOUND } from "../syntax/scopes.ts";
import type { Warning } from "../syntax/source.ts";
import type { Statement } from "../syntax/statements.ts";
import type { Definitions } from "./definitions.ts";

export function missingDotWarning({ tree, missingDot }: Statement): Warning | undefined {
  if (missingDot === undefined) return undefined;
  const message = `this lambda has no ".", so it binds only "${missingDot.binder}"; is the dot forgotten?`;
  return tree.source.warning(missingDot.offset, message);
}

/** Where a definition or a `let` uses its own name, and so cannot see the earlier meaning of that name. */
export function* selfReferenceWarnings(statement: Statement, scopes: Scopes, above: Definitions): Generator<Warning> {
  const { tree } = statement;
  const warn = (use: number): Warning =>
    tree.source.warning(
      tree.offset(use),
      `"${tree.name(use)}" here means the definition being made, not the earlier "${tree.name(use)}"; ` +
        "to build on that one, choose a new name",
    );

  if (statement.kind === "definition" && above.has(statement.name)) {
    const use = scopes.outer.get(statement.name);
    if (use !== undefined) yield warn(use);
  }
  for (const [binder, use] of scopes.recursive) {
    if (scopes.binders[binder] !== UNBOUND || above.has(tree.name(binder))) yield warn(use);
  }
}
