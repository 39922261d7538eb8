import { numeralBits } from "../answers.ts";
import { compare, comparisonTables } from "../comparison.ts";
import { type Section, selected } from "../section.ts";
import { betaeta, interpreter } from "../tools.ts";
import { wideTerm } from "../wide-term.ts";
import { definitions, trivial } from "../workloads.ts";

const HUGE_BYTES = 6_000_000;

/** What the choice to compile costs or gains, against never compiling. */
export const tiersSection: Section = async (bench) => {
  const { scratch } = bench;
  const huge = wideTerm(HUGE_BYTES);
  const problems = selected(bench, [
    { name: "tiny term", file: scratch.write("tiny.lam", "2 3"), answer: String(numeralBits(3 ** 2)) },
    { name: "huge term, one redex", file: scratch.write("huge.lam", huge.text), answer: String(huge.bits) },
    definitions(bench),
  ]);
  const tools = [betaeta(bench, "default"), interpreter(bench)];
  return comparisonTables(await compare(bench, tools, trivial(bench), problems));
};
