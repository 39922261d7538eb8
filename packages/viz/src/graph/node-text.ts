import { fold, type GraphEdge, type GraphNode, type Located, locate } from "@betaeta/core";
import type { GraphPictureOptions } from "./options.ts";

/** A node's term as text, and where the redex of each of these edges stands in it. */
export function nodeText(node: GraphNode, edges: readonly GraphEdge[], options: GraphPictureOptions): Located {
  const paths = edges.map((edge) => edge.path);
  const term = options.definitions ? fold(node.term, options.definitions) : node.term;
  return locate(term, paths, { ascii: options.ascii, parens: options.parens });
}
