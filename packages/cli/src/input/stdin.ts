import { fstatSync } from "node:fs";
import type { ProgramReader, ProgramTerm } from "@betaeta/core";
import { UsageError } from "../exit.ts";
import { Decoder } from "./decode.ts";
import { MAX_INPUT_BYTES, MAX_INPUT_MIB } from "./files.ts";

export const STDIN_NAME = "<stdin>";

/** How long input must pause before a long, unfinished statement is tried again. */
const PAUSE_MILLISECONDS = 25;

/** The text of standard input, piece by piece. */
export async function* stdinText(): AsyncGenerator<string, void> {
  if (fstatSync(0).isDirectory()) throw new UsageError("cannot read standard input: it is a folder");
  const decoder = new Decoder("standard input");
  for await (const chunk of process.stdin) yield decoder.decode(chunk as Buffer, false);
  yield decoder.decode(new Uint8Array(), true);
}

/**
 * The terms of standard input, in batches as they arrive. Nothing more is read until a batch has been used.
 *
 * The reader starts an unfinished statement again each time. To keep that linear, new text is held back until
 * there is as much of it as is waiting, or until the input pauses.
 */
export async function* stdinTerms(reader: ProgramReader): AsyncGenerator<Iterable<ProgramTerm>, void> {
  const chunks = stdinText();
  let held = "";
  for (;;) {
    const arrival = chunks.next();
    if (held !== "" && (await pauses(arrival))) {
      yield reader.read(held);
      held = "";
    }
    const { done, value } = await arrival;
    if (done) break;
    held += value;
    if (held.length >= reader.waiting || reader.waiting + held.length > MAX_INPUT_BYTES) {
      yield reader.read(held);
      held = "";
    }
    if (reader.waiting > MAX_INPUT_BYTES) {
      throw new UsageError(`a statement on standard input is too large: the most is ${MAX_INPUT_MIB} MiB`);
    }
  }
  yield reader.end(held);
}

function pauses(arrival: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(true), PAUSE_MILLISECONDS);
    const arrived = (): void => {
      clearTimeout(timer);
      resolve(false);
    };
    arrival.then(arrived, arrived);
  });
}
