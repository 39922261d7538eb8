export { dotChunks } from "./graph/dot.ts";
export type { GraphFormat } from "./graph/draw-graph.ts";
export { drawGraph } from "./graph/draw-graph.ts";
export type { GraphPictureOptions } from "./graph/options.ts";
export { PictureError } from "./picture.ts";
export type { TermFormat, TermPictureOptions } from "./term/draw-term.ts";
export { drawTerm } from "./term/draw-term.ts";
