import { join } from "node:path";
import { compare, comparisonTables } from "../comparison.ts";
import { growthTable, type Job } from "../growth.ts";
import { type Section, selected } from "../section.ts";
import { betaeta, type Tool } from "../tools.ts";
import { trivial, workloads } from "../workloads.ts";

const FACTOR = 1000;
const REWRITES = 100_000;

/** Peano arithmetic by rules, and what loaded rules cost a term that uses none. */
export const rulesSection: Section = async (bench) => {
  const file = join(bench.root, "examples/rules/peano.lam");
  const product = (rewrites: number): Job => ({
    args: ["reduce", "-l", file],
    input: `times (${rewrites / FACTOR} next zero) (${FACTOR} next zero)`,
    expected: `${"next (".repeat(rewrites - 1)}next zero${")".repeat(rewrites - 1)}`,
  });
  const growth = await growthTable(bench, [{ name: "times, by rewrites", size: REWRITES, job: product }]);
  const tools: Tool[] = [betaeta(bench, "with rules loaded", { flags: ["-l", file] }), betaeta(bench, "without")];
  const classic = workloads(bench).filter(({ isClassic }) => isClassic);
  const comparison = await compare(bench, tools, trivial(bench), selected(bench, classic));
  return [...growth, ...comparisonTables(comparison)];
};
