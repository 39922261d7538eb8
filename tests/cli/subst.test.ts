import { expect, test } from "vitest";
import { answer, betaeta } from "../support/cli.ts";

test.each([
  ["replaces each free occurrence", ["x (f x)", "x", "a b"], "a b (f (a b))"],
  ["leaves a bound one", ["x (λx. x)", "x", "a"], "a (λx. x)"],
  ["renames a binder that would capture", ["λy. x y", "x", "y"], "λy1. y y1"],
  ["does not reduce", ["f a", "f", "λx. x"], "(λx. x) a"],
  ["does not unfold a definition", ["id = λx. x; id y", "id", "g"], "g y"],
  ["matches a name however its accent is encoded", ["\u00e9", "e\u0301", "a"], "a"],
  ["takes the flags of printing", ["x", "x", "λy. y y", "--ascii", "--parens"], "(\\y. (y y))"],
  ["writes another notation", ["λy.xy", "x", "ab", "--from", "letters", "--to", "debruijn"], "λ a b 0"],
])("it %s", async (_, args, result) => {
  expect(await betaeta(["subst", ...args])).toEqual(answer(result));
});

test("with two operands, it answers each term of standard input or of --file", async () => {
  const terms = "f x\ng x\n";
  expect(await betaeta(["subst", "x", "a"], { stdin: terms })).toEqual(answer("f a", "g a"));
  expect(await betaeta(["subst", "-f", "terms", "x", "a"], { files: { terms } })).toEqual(answer("f a", "g a"));
});

test.each([
  ["a missing value", ["x"], "needs a name and a value"],
  ["a numeral as the name", ["x", "2", "y"], "cannot be a free name"],
  ["two terms as the value", ["x", "x", "a; b"], "exactly one term"],
])("it refuses %s", async (_, args, cause) => {
  expect(await betaeta(["subst", ...args])).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});
