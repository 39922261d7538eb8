import { type PrintOptions, print, type ReductionGraph } from "@betaeta/core";

/** A reduction graph in Graphviz's DOT language. */
export function graphToDot(graph: ReductionGraph, options: PrintOptions = {}): string {
  const nodes = graph.nodes.map(({ id, term, normal, explored }) => {
    const style = `${normal ? ", peripheries=2" : ""}${explored ? "" : ", style=dashed"}`;
    return `  n${id} [label="${print(term, options).replaceAll("\\", "\\\\")}"${style}];\n`;
  });
  const edges = graph.edges.map(
    ({ from, to, rule }) => `  n${from} -> n${to}${rule === "eta" ? " [style=dashed]" : ""};\n`,
  );
  return `digraph reductions {\n  node [shape=box, fontname="Courier"];\n${nodes.join("")}${edges.join("")}}\n`;
}
