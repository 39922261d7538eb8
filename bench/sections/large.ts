import { growthTable, type Job } from "../growth.ts";
import type { Section } from "../section.ts";
import { wideTerm } from "../wide-term.ts";

const SOURCE_BYTES = 6_000_000;
const RESULT_NODES = 1_000_000;
const FACTOR = 1000;

/** Reading a large input and writing a large output. */
export const largeSection: Section = (bench) =>
  growthTable(bench, [
    { name: "parse, bytes", size: SOURCE_BYTES, job: parse },
    { name: "print, nodes", size: RESULT_NODES, job: print },
  ]);

function parse(bytes: number): Job {
  const { text, bits } = wideTerm(bytes);
  return { args: ["reduce", "--to", "blc-size"], input: text, expected: String(bits) };
}

/** A numeral has an application and a variable for each unit. */
function print(nodes: number): Job {
  const value = nodes / 2;
  return {
    args: ["reduce"],
    input: `\\f x. ${FACTOR} (${value / FACTOR} f) x`,
    expected: `λf x. ${"f (".repeat(value - 1)}f x${")".repeat(value - 1)}`,
  };
}
