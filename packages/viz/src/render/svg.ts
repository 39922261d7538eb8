import { eastAsianWidth } from "get-east-asian-width";
import { CHARACTER_WIDTH, Color, FONT_FAMILY } from "../palette.ts";
import { escapeXml } from "./escape.ts";

const FONT_SIZE = 16;
/** From the middle of a lower-case letter down to its baseline, in em. */
const BASELINE = 0.33;

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export function svgDocument({ left, top, width, height }: Box, title: string, elements: readonly string[]): string {
  const viewBox = [left, top, width, height].map(rounded).join(" ");
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${Math.ceil(width)}" height="${Math.ceil(height)}" viewBox="${viewBox}" font-family="${FONT_FAMILY}" font-size="${FONT_SIZE}" text-anchor="middle">
<title>${escapeXml(title)}</title>
${element("rect", { x: left, y: top, width, height, fill: Color.paper })}
${elements.join("\n")}
</svg>
`;
}

export function element(name: string, attributes: Readonly<Record<string, string | number>>, text?: string): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? rounded(value) : escapeXml(value)}"`,
  );
  return `<${name}${written.join("")}${text === undefined ? "/>" : `>${escapeXml(text)}</${name}>`}`;
}

/** Text centred on a point. */
export function label(x: number, y: number, text: string, fill: string, size = FONT_SIZE): string {
  return element(
    "text",
    { x, y: y + BASELINE * size, fill, ...(size === FONT_SIZE ? {} : { "font-size": size }) },
    text,
  );
}

export function rounded(value: number): number {
  return Number(value.toFixed(1));
}

/** The cells that text takes in a fixed-width font. */
export function columnsOf(text: string): number {
  let columns = 0;
  for (const character of text) columns += eastAsianWidth(character.codePointAt(0) as number);
  return columns;
}

export function widthOf(text: string): number {
  return columnsOf(text) * CHARACTER_WIDTH * FONT_SIZE;
}
