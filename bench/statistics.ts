// The arithmetic. `undefined` is a figure that could not be measured, and spreads to whatever is made from it.

export type Figure = number | undefined;

/** A net time below this is noise, and a ratio to it would mean nothing. */
const RESOLUTION_SECONDS = 0.002;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function net(seconds: Figure, startUp: Figure): Figure {
  if (seconds === undefined || startUp === undefined) return undefined;
  return seconds - startUp < RESOLUTION_SECONDS ? undefined : seconds - startUp;
}

export function ratio(top: Figure, bottom: Figure): Figure {
  return top === undefined || bottom === undefined ? undefined : top / bottom;
}

export function known(figures: readonly Figure[]): number[] {
  return figures.filter((figure) => figure !== undefined);
}

/** Of the known figures. */
export function least(figures: readonly Figure[]): Figure {
  const values = known(figures);
  return values.length === 0 ? undefined : Math.min(...values);
}

/** Of the known figures. */
export function geometricMean(figures: readonly Figure[]): Figure {
  const logs = known(figures).map(Math.log);
  return logs.length === 0 ? undefined : Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
}
