import { columnsOf } from "../render/svg.ts";
import type { Diagram } from "./diagram.ts";

const UP = 1;
const DOWN = 2;
const LEFT = 4;
const RIGHT = 8;
/** By the sum of the directions in which lines leave a cell. */
const BOX_DRAWING = " ╵╷│─┘┐┤─└┌├─┴┬┼";
const ASCII = " |||-+++-+++-+++";
const COLUMN = 4;

export function diagramText({ lambdas, links, stems, rows }: Diagram, ascii: boolean | undefined): string {
  const column = stems.reduce((widest, { name = "" }) => Math.max(widest, columnsOf(name) + 1), COLUMN);
  const cellOf = (at: number): number => at * column + 1;
  const grid = Array.from({ length: rows }, () => new Uint8Array(stems.length * column));
  function across(row: number, first: number, last: number): void {
    for (let cell = first; cell <= last; cell++) {
      grid[row][cell] |= (cell > first ? LEFT : 0) | (cell < last ? RIGHT : 0);
    }
  }

  for (const { row, from, to } of lambdas) across(row, cellOf(from) - 1, cellOf(to) + 1);
  for (const { row, from, to } of links) across(row, cellOf(from), cellOf(to));
  for (const [at, { top, bottom }] of stems.entries()) {
    for (let row = Math.max(0, top); row <= bottom; row++) {
      grid[row][cellOf(at)] |= (row > top ? UP : 0) | (row < bottom ? DOWN : 0);
    }
  }

  const glyphs = ascii ? ASCII : BOX_DRAWING;
  const lines = grid.map((cells) => Array.from(cells, (cell) => glyphs[cell]).join(""));
  const header = stems.map(({ name = "" }) => name + " ".repeat(column - columnsOf(name))).join("");
  if (header.trim() !== "") lines.unshift(` ${header}`);
  return lines.map((line) => `${line.trimEnd()}\n`).join("");
}
