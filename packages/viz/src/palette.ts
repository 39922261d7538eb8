/** Hues are from Okabe and Ito's colour-blind-safe set. None carries a meaning alone: each has a shape beside it. */
export const Color = {
  ink: "#1f2328",
  muted: "#6b7280",
  paper: "#ffffff",
  start: "#dcebf7",
  normal: "#d9f2e6",
  green: "#007a59",
  route: "#0072b2",
  cycle: "#d55e00",
  redex: "#fdeec2",
  redexEdge: "#b07a00",
} as const;

/** All about 0.6 em wide, as the Courier that Graphviz measures with is. */
export const FONT_FAMILY = "'DejaVu Sans Mono', Menlo, Consolas, 'Liberation Mono', monospace";
export const CHARACTER_WIDTH = 0.602;
