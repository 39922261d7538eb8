import type { Section } from "../section.ts";
import { ratio } from "../statistics.ts";
import { memoryCell, ratioCell, table, timeCell } from "../table.ts";
import { betaetaWords, OUR_CAP } from "../tools.ts";

/** A trivial reduction against a Node that does nothing. */
export const startupSection: Section = async (bench) => {
  const trials = [
    { label: "node -e 0", words: [process.execPath, "-e", "0"], expected: "" },
    { label: "a trivial reduction", words: betaetaWords(bench, ["reduce", "(\\x. x) y"]), expected: "y" },
  ].map(({ words, ...rest }) => ({ ...rest, command: { words }, cap: OUR_CAP }));
  const [results] = await bench.meter.measure([trials]);
  const [bare] = results;
  const rows = results.map((each, index) => [
    trials[index].label,
    timeCell(each),
    memoryCell(each),
    ratioCell(ratio(each.seconds, bare.seconds)),
  ]);
  return [table(["Process", "Time, s", "MB", "Over bare Node"], rows)];
};
