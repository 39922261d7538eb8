// A character of source can become an object of 72 bytes, so the length of a text does not bound its memory.
// What a text will take is counted in nodes, as it is read, and too much is refused before it is built.

/** The lambdas and applications that one text may build: a little over a gibibyte. */
export const MAX_BUILT_NODES = 16_000_000;

/** A distinct name, with its place in each table, takes as much memory as this many nodes. */
export const NODES_PER_NAME = 4;

/** The same for a definition, a constant or a rule, apart from its term. */
export const NODES_PER_DECLARATION = 12;

export const TERM_TOO_LARGE: string = `this term is too large to build: the most is about ${MAX_BUILT_NODES} lambdas and applications`;
