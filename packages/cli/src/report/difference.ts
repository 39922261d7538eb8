import { type Difference, type Path, type PrintOptions, printChunks, type Term } from "@betaeta/core";

const MAX_SHOWN_LENGTH = 200;
const MAX_SHOWN_SIZE = 10_000_000;
const MAX_SHOWN_TURNS = 6;
const PLACES = { body: "body", fn: "function", arg: "argument" };

export function describeDifference({ path, left, right }: Difference, options: PrintOptions): string {
  return `they first differ ${describePath(path)}:\n  left:  ${startOf(left, options)}\n  right: ${startOf(right, options)}`;
}

/** Such as "at body (2 times), then argument". */
function describePath(path: Path): string {
  const turns: { place: string; count: number }[] = [];
  for (const direction of path) {
    const last = turns.at(-1);
    if (last?.place === PLACES[direction]) last.count++;
    else turns.push({ place: PLACES[direction], count: 1 });
  }
  if (turns.length === 0) return "at the top";
  const words = turns
    .slice(0, MAX_SHOWN_TURNS)
    .map(({ place, count }) => `the ${place}${count > 1 ? ` (${count} times)` : ""}`);
  return `in ${words.join(", then ")}${turns.length > MAX_SHOWN_TURNS ? `, and on to depth ${path.length}` : ""}`;
}

function startOf(term: Term, options: PrintOptions): string {
  if (term.size > MAX_SHOWN_SIZE) return "a term too large to show";
  let shown = "";
  for (const chunk of printChunks(term, options)) {
    shown += chunk;
    if (shown.length > MAX_SHOWN_LENGTH) return `${[...shown].slice(0, MAX_SHOWN_LENGTH).join("")}…`;
  }
  return shown;
}
