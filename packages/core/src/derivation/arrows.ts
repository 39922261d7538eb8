/** What a step claims, by the sign in its arrow. */
export type Relation = "a" | "b" | "e" | "d" | "n" | "p" | "*" | "n*" | "p*" | "~";

/** A form that an arrow may demand of its result. */
export type ResultForm = "normal form" | "weak normal form" | "head normal form";

export interface Arrow {
  readonly relation: Relation;
  /** Whether the claim runs from the right term to the left. */
  readonly isReversed: boolean;
  readonly form?: ResultForm;
}

const REVERSIBLE: readonly Relation[] = ["b", "e", "n", "p", "*", "n*", "p*"];
const RELATIONS: readonly Relation[] = ["a", "d", "~", ...REVERSIBLE];
const SUFFIXES: Readonly<Record<ResultForm, string>> = {
  "normal form": ":s",
  "weak normal form": ":w",
  "head normal form": ":h",
};

export function spell({ relation, isReversed, form }: Arrow): string {
  return isReversed ? `<${relation}=` : `=${relation}${form ? SUFFIXES[form] : ""}>`;
}

export function isReversible(relation: Relation): boolean {
  return REVERSIBLE.includes(relation);
}

let bySpelling: ReadonlyMap<string, Arrow> | undefined;

/** The arrow that is written so, if there is one. */
export function arrowOf(text: string): Arrow | undefined {
  bySpelling ??= new Map(everyArrow().map((arrow) => [spell(arrow), arrow]));
  return bySpelling.get(text);
}

function everyArrow(): Arrow[] {
  const forms = [undefined, ...(Object.keys(SUFFIXES) as ResultForm[])];
  const forwards = RELATIONS.flatMap((relation) => forms.map((form) => ({ relation, isReversed: false, form })));
  return [...forwards, ...REVERSIBLE.map((relation) => ({ relation, isReversed: true }))];
}
