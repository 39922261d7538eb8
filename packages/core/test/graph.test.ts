import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  alphaEqual,
  contract,
  cycleEdges,
  parse,
  print,
  redexes,
  reduce,
  reductionGraph,
  routeOf,
  steps,
  strategies,
} from "../src/index.ts";
import { SMALL, termFrom, terms } from "./arbitraries.ts";

const OMEGA = "(λx. x x) (λx. x x)";
const GROWING = "(λx. x x x) (λx. x x x)";
const LIMITS = { maxNodes: 30, maxSize: 300 };

/** Small terms mostly have complete graphs, and the others cut ones. */
const smallTerms = fc.array(fc.nat(1000), { minLength: 6, maxLength: 20 }).map((choices) => termFrom(choices));
const graphs = fc
  .tuple(fc.oneof(smallTerms, terms), fc.boolean())
  .map(([term, eta]) => reductionGraph(term, { eta, ...LIMITS }));

const forAllGraphs = (law) => fc.assert(fc.property(graphs, law));
const placeOf = ({ rule, path }) => [rule, ...path].join(" ");

function distancesFrom(graph, start) {
  const distances = new Map([[start, 0]]);
  for (const [id, distance] of distances) {
    for (const { from, to } of graph.edges) if (from === id && !distances.has(to)) distances.set(to, distance + 1);
  }
  return distances;
}

describe("laws", () => {
  test("an explored node has one edge for each redex, and any other has fewer", () => {
    forAllGraphs((graph) => {
      for (const { edges, term, normal, explored } of graph.nodes) {
        const all = [...redexes(term, graph.rules)].map(placeOf);
        const followed = edges.map(placeOf);
        expect(followed).toEqual(all.filter((place) => followed.includes(place)));
        expect(explored).toBe(followed.length === all.length);
        expect(normal).toBe(all.length === 0);
      }
      expect(graph.complete).toBe(graph.nodes.every((node) => node.explored));
    });
  });

  test("an edge leads to what contracting its redex gives", () => {
    forAllGraphs(({ nodes, edges }) =>
      edges.every((edge) => alphaEqual(contract(nodes[edge.from].term, edge), nodes[edge.to].term)),
    );
  });

  test("no two nodes are equal up to renaming", () => {
    forAllGraphs(({ nodes }) => nodes.every((a) => nodes.every((b) => a === b || !alphaEqual(a.term, b.term))));
  });

  test("there is at most one normal form, and it is normal order's", () => {
    forAllGraphs(({ nodes, normalForm, rules, complete }) => {
      expect(nodes.filter((node) => node.normal)).toEqual(normalForm ? [normalForm.node] : []);
      const outcome = reduce(nodes[0].term, { strategy: "normal", ...rules, ...SMALL });
      if (complete) expect(normalForm !== undefined).toBe(outcome.status === "done");
      if (normalForm && outcome.status === "done") expect(alphaEqual(normalForm.node.term, outcome.term)).toBe(true);
    });
  });

  test("nodes are in breadth-first order, and the path to the normal form is a shortest one", () => {
    forAllGraphs((graph) => {
      const distances = distancesFrom(graph, 0);
      expect([...distances.keys()]).toEqual(graph.nodes.map(({ id }) => id));
      if (!graph.normalForm) return;
      const { node, path } = graph.normalForm;
      expect(path).toHaveLength(distances.get(node.id));
      expect([0, ...path.map(({ to }) => to)]).toEqual([...path.map(({ from }) => from), node.id]);
    });
  });

  test("an edge is on a cycle when its source can be reached again", () => {
    forAllGraphs((graph) => {
      const expected = graph.edges.filter(({ from, to }) => distancesFrom(graph, to).has(from));
      expect([...cycleEdges(graph)]).toEqual(expected);
    });
  });

  test.each(strategies)("the route of %s is the stepper's", (strategy) => {
    forAllGraphs((graph) => {
      const { edges, status } = routeOf(graph, strategy);
      const stepper = steps(graph.nodes[0].term, { strategy, ...graph.rules });
      for (const edge of edges) {
        const step = stepper.next().value;
        expect(placeOf(edge)).toBe(placeOf(step));
        expect(alphaEqual(graph.nodes[edge.to].term, step.term)).toBe(true);
      }
      const last = edges.at(-1)?.to ?? 0;
      expect(stepper.next().done).toBe(status === "done");
      expect(edges.some(({ from }) => from === last)).toBe(status === "loop");
      if (status === "cut") expect(graph.nodes[last].explored).toBe(false);
    });
  });
});

describe("known graphs", () => {
  test.each([
    ["x", {}, []],
    [OMEGA, {}, ["0 beta 0"]],
    ["(λx. x) ((λy. y) z)", {}, ["0 beta 1", "0 beta 1", "1 beta 2"]],
    ["λx. f x", {}, []],
    ["(λx. f x) y", { eta: true }, ["0 beta 1", "0 eta 1"]],
    ["(λx. f x) y", { eta: true, beta: false }, ["0 eta 1"]],
  ])("%s with %j", (text, options, expected) => {
    const { edges } = reductionGraph(parse(text), options);
    expect(edges.map(({ from, rule, to }) => `${from} ${rule} ${to}`)).toEqual(expected);
  });

  test("three separate redexes make a cube", () => {
    const { nodes, edges, normalForm } = reductionGraph(parse("f ((λx. x) a) ((λx. x) b) ((λx. x) c)"));
    expect([nodes.length, edges.length, print(normalForm.node.term)]).toEqual([8, 12, "f a b c"]);
  });
});

describe("limits", () => {
  test.each([
    ["maxNodes", 5, ({ nodes }) => nodes.length === 5],
    ["maxSteps", 5, ({ edges }) => edges.length === 5],
    ["maxSize", 50, ({ nodes }) => nodes.every(({ term }) => term.size <= 50)],
    ["maxMemory", 1, ({ nodes }) => nodes.length > 1],
    ["timeout", 0.001, ({ nodes }) => nodes.length > 0],
  ])("%s cuts the graph and marks where", (name, limit, holds) => {
    const graph = reductionGraph(parse(GROWING), { maxNodes: Infinity, [name]: limit });
    expect([graph.complete, graph.cutBy, holds(graph)]).toEqual([false, [name], true]);
    expect(graph.nodes.filter((node) => !node.explored).map(({ id }) => id)).toEqual([graph.nodes.length - 1]);
    expect(graph.normalForm).toBeUndefined();
  });

  test("a graph that just fits is complete", () => {
    expect(reductionGraph(parse("(λx. x) y"), { maxNodes: 2, maxSteps: 1 }).complete).toBe(true);
  });
});
