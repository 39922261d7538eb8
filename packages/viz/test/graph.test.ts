import { parse, print, reductionGraph } from "@betaeta/core";
import { describe, expect, test } from "vitest";
import { dotChunks, drawGraph, PictureError } from "../src/index.ts";

const DIAMOND = "(λx. x x) ((λy. y) z)";
const OMEGA = "(λx. x x) (λx. x x)";
/** After a backslash, each of these names is an escape to Graphviz. */
const ESCAPES = ["n", "l", "r", "N", "G", "E", "T", "H", "L"];

const graphOf = (text, options = {}) => reductionGraph(parse(text), options);
const dotOf = (text, options = {}) => [...dotChunks(graphOf(text, options), options)].join("");

function found(svg, pattern) {
  return [...svg.matchAll(pattern)].map(([, text]) =>
    text
      .replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code))
      .replaceAll("\u00a0", " ")
      .trim(),
  );
}
const labelsOf = (svg) => found(svg, /<text[^>]*>([^<]*)</g);
const tooltipsOf = (svg) => found(svg, /xlink:title="([^"]*)"/g);

describe("names and backslashes stay text", () => {
  test.each([...ESCAPES, "x'", "node", "α₁"])("\\%s in labels", async (name) => {
    const text = `(\\${name}. ${name}) y`;
    const svg = await drawGraph(graphOf(text), "svg", { ascii: true });
    expect(labelsOf(svg)).toEqual(expect.arrayContaining([text, `beta: ${text}`]));
  });

  test.each(ESCAPES)("\\%s in tooltips", async (name) => {
    const text = `(\\${name}. ${name}) y`;
    const svg = await drawGraph(graphOf(text), "svg", { ascii: true, labels: false });
    expect(tooltipsOf(svg)).toEqual(expect.arrayContaining([text, `beta: ${text}`]));
  });

  test("a long term is wrapped and shortened, and whole in its tooltip", async () => {
    const term = parse(`f ${"(λn. n) ".repeat(400)}`);
    const svg = await drawGraph(reductionGraph(term), "svg", { ascii: true });
    expect(tooltipsOf(svg)).toEqual([print(term, { ascii: true })]);
    expect(labelsOf(svg).join("")).toContain("…");
    expect(labelsOf(svg).filter((line) => line.length > 44)).toEqual([]);
  });
});

describe("marks", () => {
  test.each([
    ["double box: normal form", "peripheries=2", DIAMOND, {}],
    ["dashed box: not fully explored", "filled,dashed", DIAMOND, { maxNodes: 2 }],
    ["dashed arrow: η step", "style=dashed", "λx. f x", { eta: true }],
    ["hollow arrowhead: on a loop", "arrowhead=empty", OMEGA, {}],
    ["thick arrows, normal: 3 steps", "penwidth=2.6", DIAMOND, { strategy: "normal" }],
    ["a number counts redexes", "β2", "f ((λx. x) y) ((λx. x) y)", {}],
  ])("%s", (legend, mark, text, options) => {
    const without = mark === "peripheries=2" ? dotOf(OMEGA) : dotOf("(λx. a) ((λy. y) b)");
    for (const part of [legend, mark]) {
      expect(dotOf(text, options)).toContain(part);
      expect(without).not.toContain(part);
    }
  });

  test("a large graph has points, unless labels are asked for", () => {
    expect(dotOf("3 2", { maxNodes: 100 })).toContain("shape=circle");
    expect(dotOf("3 2", { maxNodes: 100, labels: true })).toContain("shape=box");
  });

  test("among points, the start, the normal form and the path are drawn last", async () => {
    const svg = await drawGraph(graphOf(DIAMOND), "svg", { labels: false, strategy: "normal" });
    const inFront = found(svg, /class="((?:node|edge)[^"]*)"/g).map((name) => name.endsWith("front"));
    expect(inFront.slice(inFront.indexOf(true))).toEqual(Array(5).fill(true));
  });

  test("a graph too tangled for ranks gets the faster engine, and room for its points", async () => {
    const graph = graphOf("3 2 2", { maxNodes: 1800 });
    expect(dotChunks(graph).next().value).toContain("layout=sfdp");
    const [width] = found(await drawGraph(graph, "svg"), /<svg width="(\d+)pt"/g).map(Number);
    expect(width).toBeGreaterThan(800);
    expect(width).toBeLessThan(2000);
  });
});

describe("refusals", () => {
  test("too many nodes, which DOT still takes", async () => {
    const graph = graphOf(`f ${"((λx. x) y) ".repeat(14)}`, { maxNodes: 10_001 });
    await expect(drawGraph(graph, "svg")).rejects.toThrow(/too many to lay out.*write DOT/);
    expect(dotChunks(graph).next().value).toContain("digraph");
  });

  test("terms too large", async () => {
    await expect(drawGraph(graphOf("2500000"), "svg")).rejects.toThrow("too large to draw");
  });

  test("a letter that the PNG font lacks", async () => {
    await expect(drawGraph(graphOf("変"), "png")).rejects.toThrow('no "変"');
  });

  test("an unknown format", async () => {
    await expect(drawGraph(graphOf("x"), "pdf")).rejects.toThrow(PictureError);
  });
});

test("a term in place of its graph is refused", async () => {
  expect(() => dotChunks(parse(DIAMOND))).toThrow(PictureError);
  await expect(drawGraph(parse(DIAMOND), "svg")).rejects.toThrow(PictureError);
});
