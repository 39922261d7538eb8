import type { Colors } from "../io/console.ts";
import { displayWidth } from "./width.ts";

/** A stretch of a line to point out. */
export interface Mark {
  readonly start: number;
  readonly end: number;
  /** The character to write under it. */
  readonly sign: string;
  readonly paint: (text: string) => string;
}

/** The text with its marks painted. The marks must be in order, and must not overlap. */
export function painted(text: string, marks: readonly Mark[]): string {
  const parts = marks.map(
    ({ start, end, paint }, at) => text.slice(marks[at - 1]?.end ?? 0, start) + paint(text.slice(start, end)),
  );
  return parts.join("") + text.slice(marks.at(-1)?.end ?? 0);
}

/** The line of signs that goes under the text. */
export function signsUnder(text: string, marks: readonly Mark[]): string {
  const parts = marks.map(({ start, end, sign, paint }, at) => {
    const gap = " ".repeat(displayWidth(text.slice(marks[at - 1]?.end ?? 0, start)));
    return gap + paint(sign.repeat(displayWidth(text.slice(start, end))));
  });
  return parts.join("");
}

/** A line with one stretch pointed out: in colour if there is colour, and otherwise by carets under it. */
export function highlighted(
  label: string,
  text: string,
  span: { start: number; end: number },
  colors: Colors,
  note = "",
): string {
  const marks = [{ ...span, sign: "^", paint: (part: string) => colors.underline(colors.cyan(part)) }];
  const line = colors.dim(label) + painted(text, marks) + colors.dim(note);
  return colors.isColorSupported ? line : `${line}\n${" ".repeat(displayWidth(label))}${signsUnder(text, marks)}`;
}
