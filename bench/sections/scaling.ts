import { LAMBDA_BITS, variableBits } from "../answers.ts";
import { growthTable, type Job, type Series } from "../growth.ts";
import type { Section } from "../section.ts";

const TERM_SIZE = 100_000;
const GRAPH_NODES = 10_000;
const IDENTITY = "(\\x. x) ";

const SHAPES: Record<string, (n: number) => Job> = {
  "nested redexes": (n) => ({ args: [], input: `${`${IDENTITY}(`.repeat(n)}y${")".repeat(n)}`, expected: "y" }),
  "spine of redexes": (n) => ({ args: [], input: `${IDENTITY.repeat(n)}y`, expected: "y" }),
  "spine of variables": (n) => ({ args: [], input: `${IDENTITY}f${" a".repeat(n)}`, expected: `f${" a".repeat(n)}` }),
  "deep binders": (n) => ({
    args: ["--to", "blc-size"],
    input: `\\z. (\\y. ${"\\x.".repeat(n)} y) z`,
    expected: String((n + 1) * LAMBDA_BITS + variableBits(n)),
  }),
  batch(n) {
    const names = Array.from({ length: n }, (_, index) => `y${index}`);
    const input = names.map((name) => `${IDENTITY}${name}\n`).join("");
    return { args: [], input, isOnStdin: true, expected: names.join("\n") };
  },
};

/** For each count of nodes, five factors of it. */
const FACTORS: Record<number, readonly number[]> = { 10000: [10, 10, 5, 5, 4], 100000: [10, 10, 10, 10, 10] };
const PART_LENGTH = 10;

/** Ten times the input should take about ten times as long. */
export const scalingSection: Section = (bench) => {
  const reductions = Object.entries(SHAPES).flatMap(([shape, make]) =>
    ["fast", "normal"].map(
      (strategy): Series => ({
        name: `${shape}, ${strategy}`,
        size: TERM_SIZE,
        job(n) {
          const job = make(n);
          return { ...job, args: ["reduce", "--strategy", strategy, ...job.args] };
        },
      }),
    ),
  );
  return growthTable(bench, [...reductions, { name: "graph nodes", size: GRAPH_NODES, job: graph }]);
};

/** Five parts, padded to one length, that reduce independently. Each passes through as many states as its factor. */
function graph(nodes: number): Job {
  const factors = FACTORS[nodes];
  const parts = factors.map((states) => `(${IDENTITY.repeat(states - 1)}(a${" a".repeat(PART_LENGTH - states)}))`);
  const edges = factors.reduce((sum, states) => sum + (nodes / states) * (states - 1), 0);
  return {
    args: ["graph", "--format", "json", "--max-nodes", "Infinity"],
    input: `f ${parts.join(" ")}`,
    expected: `${nodes} nodes, ${edges} edges`,
    read(output) {
      const found: { nodes: unknown[]; edges: unknown[] } = JSON.parse(output);
      return `${found.nodes.length} nodes, ${found.edges.length} edges`;
    },
  };
}
