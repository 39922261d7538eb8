import { basename } from "node:path";
import { compare, comparisonTables } from "../comparison.ts";
import type { Section } from "../section.ts";
import { betaeta, peer } from "../tools.ts";
import { trivial } from "../workloads.ts";

/** Normal order against another stepwise reducer. Both must reach the given size in the given number of steps. */
export const stepperSection: Section = async (bench) => {
  const { file, answer, peers } = bench.options.stepper;
  if (!file || !answer) return ["Skipped: this needs `--stepper-file` and `--stepper-answer`."];
  const ours = betaeta(bench, "betaeta", { flags: ["--strategy", "normal", "--json"], read: sizeAndSteps });
  const tools = [ours, ...peers.map((each) => peer(bench, each))];
  const oneStep = trivial(bench);
  const startUp = { ...oneStep, answer: `${oneStep.answer} 1` };
  return comparisonTables(await compare(bench, tools, startUp, [{ name: basename(file), file, answer }]));
};

function sizeAndSteps(output: string): string {
  const { term, steps }: { term: string; steps: number } = JSON.parse(output);
  return `${term} ${steps}`;
}
