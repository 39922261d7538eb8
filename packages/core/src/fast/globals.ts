import { isLandmark } from "../term/sharing.ts";
import { Holds, type Term } from "../term/term.ts";
import { walk } from "../term/traverse.ts";

/** Up to this many closed subterms are tracked one by one. Beyond that, only landmarks are. */
const TRACKED = 1 << 16;

/** A term seen as a program. */
export interface Survey {
  /** The closed subterms that get one static object each, so that they are loaded once and evaluated once. */
  readonly globals: ReadonlySet<Term>;
  /** The number of nodes, counting each global once. */
  readonly size: number;
}

/**
 * Finds the closed subterms that occur twice, as a definition's do, and the closed computations under a lambda,
 * which every call would repeat. It stops once it has counted more than `maxSize` nodes.
 */
export function survey(root: Term, maxSize: number): Survey {
  const seen = new Set<Term>();
  const globals = new Set<Term>();
  const roots: Term[] = [root];
  let size = 0;

  for (const start of roots) {
    walk(start, (term, depth) => {
      if (++size > maxSize) return false;
      if (term.reach > 0 || term.size === 1 || term === start) return true;
      const isTracked = seen.size < TRACKED || isLandmark(term);
      if (!isTracked) return !globals.has(term);
      if (seen.has(term)) {
        globals.add(term);
        return false;
      }
      seen.add(term);
      if (depth === 0 || !(term.holds & Holds.WeakHeadRedex)) return true;
      globals.add(term);
      roots.push(term);
      return false;
    });
  }
  return { globals, size };
}
