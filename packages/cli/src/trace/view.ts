import {
  type Definitions,
  fold,
  type Located,
  locate,
  type OutputNotation,
  type Path,
  type PrintOptions,
  type Redex,
  type Term,
} from "@betaeta/core";
import { type Flags, printOptionsOf } from "../flags/values.ts";

const NUMBER_WIDTH = 3;

/** The notations in which a redex is a stretch of the text, and whether a definition's name can stand in them. */
const CAN_FOLD: Partial<Record<OutputNotation, boolean>> = {
  named: true,
  latex: true,
  letters: false,
  debruijn: false,
};

export function canMarkRedexes(notation: OutputNotation): boolean {
  return notation in CAN_FOLD;
}

/** The view that the flags ask for, in this notation. */
export function viewOf(flags: Flags, to: OutputNotation, definitions: Definitions): View {
  return new View({ ...printOptionsOf(flags), to }, CAN_FOLD[to] && !flags.expand ? definitions : undefined);
}

/** How a trace shows terms: with definitions folded, unless none are given. */
export class View {
  constructor(
    readonly options: PrintOptions,
    private readonly definitions: Definitions | undefined,
  ) {}

  folded(term: Term, paths: readonly Path[] = []): Located {
    return locate(this.definitions ? fold(term, this.definitions) : term, paths, this.options);
  }

  /** Unfolded just so far that the redex shows for what it is. */
  opened(term: Term, { rule, path }: Redex): Located {
    const open: Path = rule === "beta" ? [...path, "fn"] : path;
    return locate(this.definitions ? fold(term, this.definitions, open) : term, [path], this.options);
  }

  expanded(term: Term, paths: readonly Path[] = []): Located {
    return locate(term, paths, this.options);
  }

  /** What stands before a term in a trace. */
  label(number: string, sign: string): string {
    return `${number.padStart(NUMBER_WIDTH)} ${sign.padEnd(this.options.ascii ? "beta".length : 1)}  `;
  }

  sign({ rule }: Redex): string {
    return this.options.ascii ? rule : { beta: "β", eta: "η", rule: "→" }[rule];
  }
}

type Renaming = Located["renamed"][number];

/** The binders that a step makes the printer rename: for each name, those beyond as many as were renamed before. */
export function newRenamings(before: Located, after: Located): Renaming[] {
  const earlier = new Map<string, number>();
  for (const { from } of before.renamed) earlier.set(from, (earlier.get(from) ?? 0) + 1);
  const added = new Map<string, Renaming>();
  for (const renaming of after.renamed) {
    const left = earlier.get(renaming.from) ?? 0;
    if (left > 0) earlier.set(renaming.from, left - 1);
    else added.set(renaming.to, renaming);
  }
  return [...added.values()];
}
