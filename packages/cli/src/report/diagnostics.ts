import { type Position, SourceError, type Warning } from "@betaeta/core";
import type { Colors, Console } from "../io/console.ts";
import { displayWidth } from "./width.ts";

const INDENT = "  ";
const TAB = "    ";

function placeOf({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

export function formatError(error: Error, colors: Colors): string {
  const label = colors.bold(colors.red("error:"));
  if (error instanceof SourceError) return withExcerpt(error.position, `${label} ${error.reason}`, colors);
  return `${label} ${error.message}`;
}

/** For a term that was read, and has no answer of the kind asked for. */
export function formatVerdict(position: Position, verdict: string, reason: string, colors: Colors): string {
  return `${placeOf(position)}: ${colors.bold(colors.red(`${verdict}:`))} ${reason}`;
}

export function tellVerdict(console: Console, position: Position, verdict: string, reason: string): void {
  console.tell(formatVerdict(position, verdict, reason, console.messages.colors));
}

export function formatWarning({ position, message }: Warning, colors: Colors): string {
  return withExcerpt(position, `${colors.bold(colors.yellow("warning:"))} ${message}`, colors);
}

/** The place and the message, then the line with a caret under the place. */
function withExcerpt(position: Position, message: string, colors: Colors): string {
  const before = printable(position.before);
  const caret = " ".repeat(displayWidth(before)) + colors.bold(colors.red("^"));
  return `${colors.bold(`${placeOf(position)}:`)} ${message}\n${INDENT}${before}${printable(position.after)}\n${INDENT}${caret}`;
}

/** Control characters in the input must not reach the terminal. */
function printable(text: string): string {
  return text.replaceAll("\t", TAB).replace(/[^ -~\xa0-\uffff]/g, "\ufffd");
}
