import { FONT_FAMILY } from "../palette.ts";
import { PictureError } from "../picture.ts";

export type Engine = "dot" | "sfdp";

/** Lays out DOT as SVG, with Graphviz as WebAssembly. */
export async function dotToSvg(dot: string, engine: Engine): Promise<string> {
  requireWebAssembly("Graphviz", "write DOT instead");
  const { Graphviz } = await import("@hpcc-js/wasm-graphviz");
  const svg = (await Graphviz.load()).layout(dot, "svg", engine);
  return svg
    .slice(svg.indexOf("<svg"))
    .replace(/<!--.*?-->\n?|<title>.*?<\/title>\n?/gs, "")
    .replaceAll('font-family="Courier,monospace"', `font-family="${FONT_FAMILY}"`);
}

export function requireWebAssembly(user: string, advice: string): void {
  if (typeof WebAssembly === "undefined")
    throw new PictureError(`${user} needs WebAssembly, which is off here; ${advice}`);
}
