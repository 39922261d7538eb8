import { allocateInts } from "../collections/int-list.ts";
import { Node, type SyntaxTree } from "./tree.ts";

export const UNBOUND = -1;

/** What each name in a syntax tree refers to. */
export interface Scopes {
  /** For a `Name` node, the node that binds it. For a `Binder` or `LetName`, the one that it hides. Or `UNBOUND`. */
  readonly binders: Int32Array;
  /** The `LetName` nodes whose value uses their own name, each with the first such use. */
  readonly recursive: ReadonlyMap<number, number>;
  /** The names that nothing in the tree binds, each with its first `Name` node. */
  readonly outer: ReadonlyMap<string, number>;
}

export function resolveScopes(tree: SyntaxTree): Scopes {
  const binders = allocateInts(tree.length);
  const recursive = new Map<number, number>();
  const outer = new Map<string, number>();
  /** By name: its innermost binder. */
  const visible: number[] = tree.names.map(() => UNBOUND);
  const isListed: boolean[] = tree.names.map(() => false);
  const open: number[] = [];
  const inOwnValue = new Set<number>();

  for (let node = 0; node < tree.length; node++) {
    const kind = tree.kind(node);
    const id = tree.operand(node);
    if (kind === Node.Name) {
      // A nameless binder has only a hint, which no name refers to.
      const binder = tree.dialect.indexBase === undefined ? visible[id] : UNBOUND;
      binders[node] = binder;
      if (binder === UNBOUND && !isListed[id]) {
        isListed[id] = true;
        outer.set(tree.name(node), node);
      } else if (inOwnValue.size > 0 && inOwnValue.delete(binder)) recursive.set(binder, node);
    } else if (kind === Node.Binder || kind === Node.LetName) {
      binders[node] = visible[id];
      visible[id] = node;
      open.push(node);
      if (kind === Node.LetName) inOwnValue.add(node);
    } else if (kind === Node.LetBody) inOwnValue.delete(open[open.length - 1]);
    else if (kind === Node.Lambda || kind === Node.Let) {
      const binder = open.pop() as number;
      visible[tree.operand(binder)] = binders[binder];
    }
  }
  return { binders, recursive, outer };
}
