// Hashes have 30 bits, so that they are small integers in every JavaScript engine.
const DROPPED_BITS = 2;
const SCRAMBLE = 0x9e3779b1;
const AVALANCHE = 0x85ebca6b;
const HALF_WORD = 15;

/** Combines two hashes; the order matters. */
export function mix(first: number, second: number): number {
  const sum = (Math.imul(first + 1, SCRAMBLE) + second) | 0;
  return Math.imul(sum ^ (sum >>> HALF_WORD), AVALANCHE) >>> DROPPED_BITS;
}

export function hashName(name: string): number {
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = mix(hash, name.charCodeAt(at));
  return hash;
}
