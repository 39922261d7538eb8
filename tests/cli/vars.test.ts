import { expect, test } from "vitest";
import { answer, betaeta, jsonLines } from "../support/cli.ts";

test.each([
  ["each name once, in order of first occurrence", "λz y. b z a b (λz. y)", ["b", "a"], ["z", "y"]],
  ["a name as both free and bound", "x (λx. x)", ["x"], ["x"]],
  ["the names of a term that is not reduced", "(λx. y) z", ["y", "z"], ["x"]],
  ["a defined name as free", "id = λx. x; id y", ["id", "y"], []],
  ["a prelude name as free, and nothing for a numeral", "Y 2", ["Y"], []],
  ["no name for _", "λ_ x. x", [], ["x"]],
  ["a pair's binder by the name that it prints with", "(p, 2)", ["p"], ["p1"]],
])("it lists %s", async (_, term, free, bound) => {
  expect(jsonLines(await betaeta(["vars", term, "--json"]))).toEqual([{ free, bound }]);
});

test("it answers each term of a file", async () => {
  expect(jsonLines(await betaeta(["vars", "-f", "terms", "--json"], { files: { terms: "a\nλb. b\n" } }))).toEqual([
    { free: ["a"], bound: [] },
    { free: [], bound: ["b"] },
  ]);
});

test("without --json it marks each occurrence", async () => {
  expect(await betaeta(["vars", "x (λx y. x z)"])).toEqual(
    answer("x (λx y. x z)", "f        b f", "free (f): x z", "bound (b): x y"),
  );
});
