// How the parts of a reduction graph look, as DOT attributes.

import type { GraphEdge, GraphNode } from "@betaeta/core";
import { Color } from "../palette.ts";
import { type Attribute, dotAttributes, dotLabel } from "../render/escape.ts";
import { IN_FRONT } from "../render/graphviz.ts";
import type { Plan } from "./plan.ts";

/** These four are in inches. Each point of a force-directed picture gets a square with this side. */
const POINT_SPACING = 0.4;
const LEAST_POINT_GAP = 0.05;
const MOST_POINT_GAP = 0.6;
const ALL_POINT_GAPS = 12;
/** A blank line. One that is really empty can crash Graphviz. */
const SPACER = " ";
const FONT = 'fontname="Courier"';

/** What sets a picture of terms in boxes apart from one of points. */
interface Look {
  readonly node: string;
  readonly edge: string;
  readonly legendSize: number;
  readonly routeWidth: number;
}

const BOXES: Look = {
  node: `shape=box, style="rounded,filled", fillcolor="${Color.paper}", fontsize=13, margin="0.14,0.07", height=0.4, width=0.5`,
  edge: `color="${Color.ink}", arrowsize=0.8`,
  legendSize: 10,
  routeWidth: 2.6,
};

const POINTS: Look = {
  node: `shape=circle, style=filled, fillcolor="${Color.ink}", label="", width=0.08, fixedsize=true, fontsize=18`,
  edge: `color="${Color.muted}80", arrowsize=0.35, penwidth=0.7`,
  legendSize: 18,
  routeWidth: 4,
};

function lookOf({ hasLabels }: Plan): Look {
  return hasLabels ? BOXES : POINTS;
}

/** The statements that hold for the whole picture. */
export function defaultStatements(plan: Plan, nodeCount: number, legend: readonly string[]): string[] {
  const look = lookOf(plan);
  const straight = !plan.hasCurves && "splines=line, nslimit=1, mclimit=0.5, outputorder=edgesfirst";
  const label = dotLabel([SPACER, ...legend], true);
  const caption = `graph [label=${label}, labeljust=l, fontsize=${look.legendSize}, fontcolor="${Color.muted}"]`;
  return [
    `graph${dotAttributes([FONT, "pad=0.25", spacing(plan, nodeCount), straight])}`,
    ...(legend.length > 0 ? [caption] : []),
    `node [${FONT}, color="${Color.ink}", fontcolor="${Color.ink}", ${look.node}]`,
    `edge [${FONT}, fontsize=11, fontcolor="${Color.ink}", ${look.edge}]`,
  ];
}

function spacing({ engine, hasLabels }: Plan, nodeCount: number): string {
  if (hasLabels) return engine === "dot" ? "nodesep=0.45, ranksep=0.4" : "layout=sfdp, overlap=scale, K=1.2";
  if (engine === "dot") {
    // A few points spread out, so that their edges can be told apart.
    const gap = Math.max(LEAST_POINT_GAP, Math.min(MOST_POINT_GAP, ALL_POINT_GAPS / nodeCount));
    return `nodesep=${gap.toFixed(2)}, ranksep=1.1`;
  }
  const side = Math.ceil(POINT_SPACING * Math.sqrt(nodeCount));
  return `layout=sfdp, overlap=true, ratio=expand, size="${side},${side}", K=1.2`;
}

export function nodeStyle(node: GraphNode, { hasLabels }: Plan): Attribute[] {
  return hasLabels ? boxStyle(node) : pointStyle(node);
}

function boxStyle({ id, normal, explored }: GraphNode): Attribute[] {
  return [
    id === 0 && "penwidth=2.4",
    normal && `peripheries=2, color="${Color.green}", fillcolor="${Color.normal}"`,
    id === 0 && !normal && `fillcolor="${Color.start}"`,
    !explored && `style="rounded,filled,dashed", fontcolor="${Color.muted}"`,
  ];
}

function pointStyle({ id, normal, explored }: GraphNode): Attribute[] {
  const inFront = `class=${IN_FRONT}`;
  if (normal) return [`shape=doublecircle, width=0.26, color="${Color.green}", fillcolor="${Color.green}"`, inFront];
  if (id === 0) return [`shape=square, width=0.3, color="${Color.route}", fillcolor="${Color.route}"`, inFront];
  return [!explored && `fillcolor="${Color.paper}"`];
}

export function edgeStyle({ rule }: GraphEdge, isOnRoute: boolean, isOnCycle: boolean, plan: Plan): Attribute[] {
  const color = isOnRoute ? Color.route : isOnCycle && Color.cycle;
  return [
    rule === "eta" && "style=dashed",
    isOnCycle && "arrowhead=empty",
    color && `color="${color}", fontcolor="${color}"`,
    isOnRoute && `penwidth=${lookOf(plan).routeWidth}`,
    isOnRoute && !plan.hasLabels && `class=${IN_FRONT}`,
  ];
}
