import type { Definitions, ProgramTerm } from "@betaeta/core";
import { applyPatches, castDraft, type Draft, enablePatches, type Patch, produce, produceWithPatches } from "immer";

/** A term that is being stepped through. As a class it is opaque to immer, whose drafting and freezing recurse. */
export class Current {
  constructor(
    readonly input: ProgramTerm,
    readonly steps: number,
  ) {}
}

export interface State {
  readonly definitions: Definitions;
  /** By flag, as the command line would take it: `{ "max-steps": "100", eta: true }`. */
  readonly settings: Readonly<Record<string, string | boolean>>;
  readonly current: Current | undefined;
}

interface Change {
  readonly description: string;
  readonly forwards: readonly Patch[];
  readonly backwards: readonly Patch[];
}

/** The REPL's state, with the changes that can be undone and redone. */
export class Session {
  private readonly done: Change[] = [];
  private undone: Change[] = [];

  constructor(public state: State) {
    enablePatches();
  }

  change(description: string, recipe: (draft: Draft<State>) => void): void {
    const [state, forwards, backwards] = produceWithPatches(this.state, recipe);
    if (forwards.length === 0) return;
    this.state = state;
    this.done.push({ description, forwards, backwards });
    this.undone = [];
  }

  /** Entering a term is no change to undo. */
  enter(input: ProgramTerm): void {
    this.state = produce(this.state, (draft) => {
      draft.current = castDraft(new Current(input, 0));
    });
  }

  /** Each returns the description of the change, or nothing if there was none. */
  undo(): string | undefined {
    return this.move(this.done, this.undone, "backwards");
  }

  redo(): string | undefined {
    return this.move(this.undone, this.done, "forwards");
  }

  /** Undoes the last change for good. */
  forgetLast(): void {
    this.move(this.done, [], "backwards");
  }

  private move(from: Change[], to: Change[], direction: "forwards" | "backwards"): string | undefined {
    const change = from.pop();
    if (change === undefined) return undefined;
    this.state = applyPatches(this.state, change[direction]);
    to.push(change);
    return change.description;
  }
}
