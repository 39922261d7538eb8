// Markdown tables and their cells.

import type { Measurement } from "./measure.ts";
import type { Figure } from "./statistics.ts";

const UNKNOWN = "–";
const SECONDS_DECIMALS = 3;
const RATIO_DECIMALS = 2;

/** The first column is aligned left and the others right. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column].length)));
  const rule = widths.map((width, column) => (column === 0 ? "-" : ":").padStart(width, "-"));
  const padded = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return [head, rule, ...rows].map((row) => `| ${row.map(padded).join(" | ")} |`).join("\n");
}

export function timeCell({ seconds, failure }: Measurement): string {
  return failure ?? seconds?.toFixed(SECONDS_DECIMALS) ?? UNKNOWN;
}

export function memoryCell({ megabytes }: Measurement): string {
  return megabytes?.toFixed(0) ?? UNKNOWN;
}

export function ratioCell(ratio: Figure): string {
  return ratio === undefined ? UNKNOWN : `${ratio.toFixed(RATIO_DECIMALS)}x`;
}
