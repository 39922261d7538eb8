import {
  cycleEdges,
  edgesFrom,
  type GraphEdge,
  type GraphNode,
  type ReductionGraph,
  type Route,
  routeOf,
} from "@betaeta/core";
import { Color } from "../palette.ts";
import { dotAttributes, dotLabel, dotTooltip } from "../render/escape.ts";
import { IN_FRONT } from "../render/graphviz.ts";
import { redexSign, ruleSign } from "../signs.ts";
import { nodeText } from "./node-text.ts";
import type { GraphPictureOptions } from "./options.ts";
import { type Plan, planFor } from "./plan.ts";
import { describeRoute, shortened, wrapped } from "./wording.ts";

const LINE_WIDTH = 44;
const MAX_LABEL = 160;
const MAX_QUOTE = 36;
const MAX_EDGE_TOOLTIP = 400;
/** Graphviz reads a long string in quadratic time. */
const MAX_NODE_TOOLTIP = 50_000;
/** These four are in inches. Each point of a force-directed picture gets a square with this side. */
const POINT_SPACING = 0.4;
const LEAST_POINT_GAP = 0.05;
const MOST_POINT_GAP = 0.6;
const ALL_POINT_GAPS = 12;
/** A blank line. One that is really empty can crash Graphviz. */
const SPACER = " ";

/** A reduction graph in Graphviz's DOT language, in pieces, since a large one is too long for a string. */
export function dotChunks(graph: ReductionGraph, options: GraphPictureOptions = {}): Generator<string, void> {
  return new DotWriter(graph, options, planFor(graph, options), false).write();
}

export class DotWriter {
  private readonly cycles: ReadonlySet<GraphEdge>;
  private readonly route: Route | undefined;
  private readonly onRoute: ReadonlySet<GraphEdge>;

  /** A page needs ids and classes, and has its own legend and tooltips. */
  constructor(
    private readonly graph: ReductionGraph,
    private readonly options: GraphPictureOptions,
    private readonly plan: Plan,
    private readonly isForPage: boolean,
  ) {
    this.cycles = cycleEdges(graph);
    this.route = options.strategy && !isForPage ? routeOf(graph, options.strategy) : undefined;
    this.onRoute = new Set(this.route?.edges);
  }

  /** Each node is followed by the edges that leave it. */
  *write(): Generator<string, void> {
    const { graph, plan } = this;
    yield `digraph reductions {\n${this.defaults()
      .map((line) => `  ${line};\n`)
      .join("")}`;
    let edgeId = 0;
    for (const node of graph.nodes) {
      const edges = edgesFrom(graph, node.id);
      const { text, spans } = nodeText(node, plan.hasEdgeTooltips ? edges : [], this.options);
      const redexes = spans.map(({ start, end }) => text.slice(start, end));
      const lines = edges.map((edge, at) => this.edgeLine(edge, edgeId++, at, edges.length, redexes));
      yield `\n${this.nodeLine(node, text)}${lines.join("")}`;
    }
    yield "}\n";
  }

  private defaults(): string[] {
    const { hasLabels, hasCurves, engine } = this.plan;
    const font = 'fontname="Courier"';
    const legend = this.isForPage ? [] : this.legend();
    const ranked = hasLabels ? "nodesep=0.45, ranksep=0.4" : `nodesep=${pointGap(this.graph)}, ranksep=1.1`;
    const side = Math.ceil(POINT_SPACING * Math.sqrt(this.graph.nodes.length));
    const forced = `layout=sfdp, ${hasLabels ? "overlap=scale" : `overlap=true, ratio=expand, size="${side},${side}"`}, K=1.2`;
    const layout = [
      engine === "dot" ? ranked : forced,
      !hasCurves && "splines=line, nslimit=1, mclimit=0.5, outputorder=edgesfirst",
    ];
    const box = `shape=box, style="rounded,filled", fillcolor="${Color.paper}", fontsize=13, margin="0.14,0.07", height=0.4, width=0.5`;
    const point = `shape=circle, style=filled, fillcolor="${Color.ink}", label="", width=0.08, fixedsize=true, fontsize=18`;
    const line = hasLabels
      ? `color="${Color.ink}", arrowsize=0.8`
      : `color="${Color.muted}80", arrowsize=0.35, penwidth=0.7`;
    return [
      `graph${dotAttributes([font, "pad=0.25", ...layout])}`,
      ...(legend.length === 0
        ? []
        : [
            `graph [label=${dotLabel([SPACER, ...legend], true)}, labeljust=l, fontsize=${hasLabels ? 10 : 18}, fontcolor="${Color.muted}"]`,
          ]),
      `node [${font}, color="${Color.ink}", fontcolor="${Color.ink}", ${hasLabels ? box : point}]`,
      `edge [${font}, fontsize=11, fontcolor="${Color.ink}", ${line}]`,
    ];
  }

  /** It names only what the picture has. */
  private legend(): string[] {
    const { graph, plan, options, route } = this;
    const entries = [
      plan.hasLabels ? "heavy box: the start" : "square: the start",
      graph.normalForm && `double ${plan.hasLabels ? "box" : "ring"}: normal form`,
      !graph.complete && `${plan.hasLabels ? "dashed box" : "hollow point"}: not fully explored`,
      graph.edges.some((edge) => edge.rule === "eta") && `dashed arrow: ${ruleSign("eta", options.ascii)} step`,
      plan.hasLabels &&
        graph.nodes.some((node) => this.numbersEdgesOf(node)) &&
        "a number counts redexes from the left",
      this.cycles.size > 0 && "hollow arrowhead: on a loop",
      route && options.strategy && `thick arrows, ${describeRoute(options.strategy, route)}`,
    ];
    return entries.filter((entry) => typeof entry === "string");
  }

  private numbersEdgesOf(node: GraphNode): boolean {
    const edges = edgesFrom(this.graph, node.id);
    const { text, spans } = nodeText(node, this.plan.quotesRedexes ? edges : [], this.options);
    return needsNumbers(
      edges.length,
      spans.map(({ start, end }) => shortened(text.slice(start, end), MAX_QUOTE)),
    );
  }

  private nodeLine(node: GraphNode, text: string): string {
    const { hasLabels } = this.plan;
    const lines = hasLabels ? wrapped(shortened(text, MAX_LABEL), LINE_WIDTH) : [];
    const isWhole = lines.length === 1;
    const attributes = [
      hasLabels && `label=${dotLabel(lines, !isWhole)}`,
      ...(hasLabels ? boxStyle(node) : pointStyle(node)),
      !hasLabels && (node.id === 0 || node.normal) && `class=${IN_FRONT}`,
      this.isForPage ? `id=n${node.id}` : !isWhole && `tooltip=${dotTooltip(shortened(text, MAX_NODE_TOOLTIP))}`,
    ];
    return `  n${node.id}${dotAttributes(attributes)};\n`;
  }

  private edgeLine(edge: GraphEdge, id: number, at: number, count: number, redexes: readonly string[]): string {
    const { hasLabels, quotesRedexes, hasEdgeTooltips } = this.plan;
    const sign = redexSign(edge, this.options.ascii);
    const isOnRoute = this.onRoute.has(edge);
    const isOnCycle = this.cycles.has(edge);
    const color = isOnRoute ? Color.route : isOnCycle && Color.cycle;

    const quotes = quotesRedexes ? redexes.map((redex) => shortened(redex, MAX_QUOTE)) : [];
    const name = needsNumbers(count, quotes) ? `${sign}${edge.origin ? " #" : ""}${at + 1}` : sign;
    const tooltip = hasEdgeTooltips ? `${name}: ${shortened(redexes[at], MAX_EDGE_TOOLTIP)}` : name;

    const attributes = [
      hasLabels && `label=${dotLabel([quotesRedexes ? ` ${name}: ${quotes[at]} ` : ` ${name}`])}`,
      edge.rule === "eta" && "style=dashed",
      isOnCycle && "arrowhead=empty",
      color && `color="${color}", fontcolor="${color}"`,
      isOnRoute && `penwidth=${hasLabels ? 2.6 : 4}`,
      isOnRoute && !hasLabels && `class=${IN_FRONT}`,
      this.isForPage ? `id=e${id}` : quotes[at] !== (redexes[at] ?? "") && `tooltip=${dotTooltip(tooltip)}`,
    ];
    return `  n${edge.from} -> n${edge.to}${dotAttributes(attributes)};\n`;
  }
}

/** A number counts a node's redexes from the left. It is there wherever the quotes alone would not tell. */
function needsNumbers(edges: number, quotes: readonly string[]): boolean {
  return edges > 1 && new Set(quotes).size < edges;
}

function boxStyle({ id, normal, explored }: GraphNode): (string | false)[] {
  return [
    id === 0 && "penwidth=2.4",
    normal
      ? `peripheries=2, color="${Color.green}", fillcolor="${Color.normal}"`
      : id === 0 && `fillcolor="${Color.start}"`,
    !explored && `style="rounded,filled,dashed", fontcolor="${Color.muted}"`,
  ];
}

/** A few points spread out, so that their edges can be told apart. */
function pointGap({ nodes }: ReductionGraph): string {
  return Math.max(LEAST_POINT_GAP, Math.min(MOST_POINT_GAP, ALL_POINT_GAPS / nodes.length)).toFixed(2);
}

function pointStyle({ id, normal, explored }: GraphNode): (string | false)[] {
  if (normal) return [`shape=doublecircle, width=0.26, color="${Color.green}", fillcolor="${Color.green}"`];
  if (id === 0) return [`shape=square, width=0.3, color="${Color.route}", fillcolor="${Color.route}"`];
  return [!explored && `fillcolor="${Color.paper}"`];
}
