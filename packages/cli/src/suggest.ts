import leven from "leven";

/** One slip for every this many characters still counts as a mistyping. */
const CHARACTERS_PER_SLIP = 3;
const LEAST_SLIPS = 2;

/** The candidate that `word` is most likely a mistyping or a shortening of. */
export function closest(word: string, candidates: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  const shortened = candidates.find((candidate) => candidate.split("-").at(-1) === typed);
  if (shortened !== undefined) return shortened;
  const allowed = Math.min(typed.length - 1, Math.max(LEAST_SLIPS, Math.floor(typed.length / CHARACTERS_PER_SLIP)));
  const [nearest] = candidates.toSorted((a, b) => leven(typed, a) - leven(typed, b));
  if (nearest !== undefined && leven(typed, nearest) <= allowed) return nearest;
  return typed.length > LEAST_SLIPS ? candidates.find((candidate) => candidate.includes(typed)) : undefined;
}
