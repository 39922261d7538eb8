import { print, reductionGraph } from "@betaeta/core";
import { graphToDot } from "@betaeta/viz";
import { Exit } from "../exit.ts";
import { INPUT_FLAGS, LIMIT_FLAGS, limit, limitsOf, PRINT_FLAGS, printOptionsOf, RULE_FLAGS, text } from "../flags.ts";
import { TermInput } from "../input/terms.ts";
import { FLAG_OF_LIMIT } from "../report/outcomes.ts";
import { type Command, termOperand } from "./command.ts";

export const graphCommand: Command = {
  name: "graph",
  operands: "[TERM]",
  summary: "Show every reduction path of a term",
  flags: {
    ...INPUT_FLAGS,
    ...RULE_FLAGS,
    format: text("The format of the graph", { choices: ["dot", "json"], defaultDescription: "dot", group: "Output:" }),
    ...PRINT_FLAGS,
    ...limit("max-nodes", "Terms in the graph", 1000),
    ...LIMIT_FLAGS,
  },
  examples: [['"(λx. x x) ((λy. y) z)"', "Print the graph as DOT"]],

  async run(invocation) {
    const { flags, console } = invocation;
    const { term } = await new TermInput(invocation).one(termOperand(invocation));
    const { beta, eta, maxNodes } = flags;
    const graph = reductionGraph(term, { beta, eta, maxNodes, ...limitsOf(flags), onProgress: console.onProgress });
    const options = printOptionsOf(flags);
    if (flags.format === "json") {
      const nodes = graph.nodes.map((node) => ({ ...node, term: print(node.term, options) }));
      console.writeLine([JSON.stringify({ nodes, edges: graph.edges, complete: graph.complete })]);
    } else console.write(graphToDot(graph, options));
    for (const cut of graph.cutBy) console.tell(`note: the graph is cut; raise ${FLAG_OF_LIMIT[cut]} to see more`);
    return Exit.Done;
  },
};
