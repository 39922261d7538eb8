import { Color } from "../palette.ts";
import { element, label, rounded, svgDocument, widthOf } from "../render/svg.ts";
import type { Diagram } from "./diagram.ts";

const STROKE = 6;
const ROW = 3 * STROKE;
const COLUMN = 5 * STROKE;
/** How far a lambda's bar reaches past its outer variables. */
const OVERHANG = 1.5 * STROKE;
const MARGIN = 16;
const NAME_GAP = 8;

export function diagramSvg({ lambdas, links, stems, rows }: Diagram, title: string): string {
  const names = stems.flatMap(({ name }) => name ?? []);
  const column = names.reduce((widest, name) => Math.max(widest, widthOf(name) + NAME_GAP), COLUMN);
  const x = (at: number, shift = 0): number => rounded(at * column + shift);

  const lambdaPath = lambdas.map(({ row, from, to }) => `M${x(from, -OVERHANG)} ${row * ROW}H${x(to, OVERHANG)}`);
  const linkPath = links.map(({ row, from, to }) => `M${x(from)} ${row * ROW}H${x(to)}`);
  const stemPath = stems.map(({ top, bottom }, at) => `M${x(at)} ${top * ROW}V${bottom * ROW}`);
  const stroke = { fill: "none", "stroke-width": STROKE, "stroke-linecap": "square" };
  const elements = [
    element("path", { d: [...stemPath, ...linkPath].join(""), stroke: Color.ink, ...stroke }),
    element("path", { d: lambdaPath.join(""), stroke: Color.route, ...stroke }),
    ...stems.flatMap(({ name }, at) => (name === undefined ? [] : label(x(at), -2 * ROW, name, Color.ink))),
  ];

  const left = -column / 2 - MARGIN;
  const top = (names.length > 0 ? -2 * ROW : 0) - MARGIN;
  return svgDocument(
    { left, top, width: x(stems.length - 1) - 2 * left, height: (rows - 1) * ROW + MARGIN - top },
    title,
    elements,
  );
}
