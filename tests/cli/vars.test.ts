import { expect, test } from "vitest";
import { betaeta, jsonLines } from "../support/cli.ts";

test.each([
  ["each name once, in order of first occurrence", "λz y. b z a b (λz. y)", ["b", "a"], ["z", "y"]],
  ["a name as both free and bound", "x (λx. x)", ["x"], ["x"]],
  ["the names of a term that is not reduced", "(λx. y) z", ["y", "z"], ["x"]],
  ["a defined name as free", "id = λx. x; id y", ["id", "y"], []],
  ["no name for _", "λ_ x. x", [], ["x"]],
])("it lists %s", async (_, term, free, bound) => {
  expect(jsonLines(await betaeta(["vars", term, "--json"]))).toEqual([{ free, bound }]);
});

test("it answers each term of a file", async () => {
  expect(jsonLines(await betaeta(["vars", "-f", "terms", "--json"], { files: { terms: "a\nλb. b\n" } }))).toEqual([
    { free: ["a"], bound: [] },
    { free: [], bound: ["b"] },
  ]);
});

test("without --json it shows the names too", async () => {
  const { stdout, ...rest } = await betaeta(["vars", "λinner. inner outer"]);
  expect(rest).toEqual({ status: 0, stderr: "" });
  expect(stdout).toContain("inner");
  expect(stdout).toContain("outer");
});
