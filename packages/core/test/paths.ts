import { DEFAULT_TUNING, normalise } from "../src/fast/normalise.ts";
import { Budget } from "../src/reduce/limits.ts";

const TINY = 96;

/** Each way through the normaliser. With the tiny nursery, the collector runs every few steps. */
export const PATHS = {
  interpreted: { patience: () => Infinity },
  "interpreted, in a tiny heap": { patience: () => Infinity, nurserySize: TINY },
  compiled: { patience: () => 0 },
  "compiled, in a tiny heap": { patience: () => 0, nurserySize: 2 * TINY },
  "compiled in parts, after a start in the interpreter": { patience: () => 3, partBits: 1, nurserySize: 4 * TINY },
};

export function normaliseBy(path, term, options = {}) {
  return normalise(term, options.eta ?? false, new Budget(options), { ...DEFAULT_TUNING, ...PATHS[path] });
}
