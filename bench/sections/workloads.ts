import { againstFastest, compare, comparisonTables, type Row } from "../comparison.ts";
import { type Bench, type Section, selected } from "../section.ts";
import { geometricMean, known, least } from "../statistics.ts";
import { ratioCell, table } from "../table.ts";
import { betaeta, interpreter, peer, type Tool } from "../tools.ts";
import { trivial, workloads } from "../workloads.ts";

/** The stepper shares no work, so it would take hours on most workloads. */
const STEPPER_CAP = 2;

/** The normaliser against its peers. */
export const workloadsSection: Section = async (bench) => {
  const problems = selected(bench, workloads(bench));
  const given = bench.options.peers.map((each) => peer(bench, each));
  const tools = [betaeta(bench), ...(given.length > 0 ? given : standIns(bench))];
  const comparison = await compare(bench, tools, trivial(bench), problems);
  const { rows, startUp } = comparison;
  const classic = rows.filter((_, index) => problems[index].isClassic);
  return [
    ...(given.length > 0 ? [] : ["No peer was given, so this compares betaeta with its own interpreter and stepper."]),
    ...comparisonTables(comparison),
    "Against the faster peer on each workload, leaving out any that has no ratio:",
    table(
      ["Workloads", "Counted", "Geometric mean", "Worst"],
      [...summary("all", rows, startUp), ...summary("numerals, lists and trees", classic, startUp)],
    ),
  ];
};

function standIns(bench: Bench): Tool[] {
  const { cap } = bench.options;
  return [
    interpreter(bench, { cap, isPeer: true }),
    betaeta(bench, "stepper", { flags: ["--strategy", "normal"], cap: Math.min(cap, STEPPER_CAP), isPeer: true }),
  ];
}

function summary(group: string, rows: readonly Row[], startUp: Row): string[][] {
  return (["whole", "net"] as const).map((kind) => {
    const ratios = rows.map((row) => againstFastest(row, startUp)[kind]);
    const worst = least(ratios);
    return [
      `${group}, ${kind}`,
      `${known(ratios).length} of ${rows.length}`,
      ratioCell(geometricMean(ratios)),
      ratioCell(worst) + (worst === undefined ? "" : ` (${rows[ratios.indexOf(worst)].name})`),
    ];
  });
}
