import { type Position, printChunks, type Term } from "@betaeta/core";
import { Exit } from "../exit.ts";
import { printOptionsOf } from "../flags/values.ts";
import type { Invocation } from "../invocation.ts";
import { reportStop } from "./answer-each.ts";
import { lackOfRoom } from "./room.ts";

/** The printer keeps a word for each node, and a few more where it renames binders. */
const BYTES_PER_NODE = 16;

/** Writes a term that no reduction has held to the limits. `position` is that of the input which it answers. */
export function writeTerm(term: Term, position: Position, invocation: Invocation): Exit {
  const { flags, console } = invocation;
  const stop = lackOfRoom(term, flags, BYTES_PER_NODE);
  if (stop) return reportStop(stop, position, invocation);
  console.writeLine(printChunks(term, printOptionsOf(flags)));
  return Exit.Done;
}
