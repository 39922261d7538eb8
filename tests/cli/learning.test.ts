import { describe, expect, test } from "vitest";
import { answer, betaeta, jsonLines } from "../support/cli.ts";

/** A run with no result that says this, among other things. */
const refusal = (status: number, words: string) => ({ status, stdout: "", stderr: expect.stringContaining(words) });

describe("the prelude and imports", () => {
  test("the prelude is on unless --no-prelude", async () => {
    expect(await betaeta(["reduce", "K a b"])).toEqual(answer("a"));
    expect(await betaeta(["reduce", "K a b", "--no-prelude"])).toEqual(answer("K a b"));
  });

  test("an import is relative to its file, and loads once by any path", async () => {
    const files = {
      "src/main.lam": 'import "lib/a.lam"; v = new; import "../src/b.lam"; w v',
      "src/lib/a.lam": 'import "../b.lam"; w = f v',
      "src/b.lam": "v = old",
    };
    expect(await betaeta(["reduce", "src/main.lam"], { files })).toEqual(answer("f old new"));
  });

  test.each([
    [{ "a.lam": 'import "b.lam"' }, 'a.lam:1:8: error: cannot import "b.lam"'],
    [{ "a.lam": 'import "b.lam"', "b.lam": 'import "./a.lam"' }, "a.lam imports b.lam imports a.lam"],
  ])("the imports of %j fail", async (files, message) => {
    expect(await betaeta(["reduce", "a.lam"], { files })).toEqual(refusal(2, message));
  });
});

describe("--as", () => {
  test("it prints data, and with --json its value", async () => {
    const args = ["reduce", "map (λn. (n, iszero n)) [0, 2]", "--as", "[(nat,bool)]"];
    expect(await betaeta(args)).toEqual(answer("[(0, true), (2, false)]"));
    expect(jsonLines(await betaeta(["reduce", "range 1 3", "--as", "[nat]", "--json"]))).toMatchObject([
      { value: [1, 2] },
    ]);
  });

  test("names finds the user's definitions", async () => {
    expect(await betaeta(["reduce", "six = mul 2 3; add 3 3", "--as", "names"])).toEqual(answer("six"));
  });

  test("a reading that takes η says so", async () => {
    const expected = { status: 0, stdout: "1\n", stderr: expect.stringContaining("η") };
    expect(await betaeta(["reduce", "I", "--as", "nat"])).toEqual(expected);
  });

  test("a misfit exits 1, and a wrong shape 2", async () => {
    expect(await betaeta(["reduce", "[1, K]", "--as", "[nat]"])).toEqual(refusal(1, "element 2"));
    expect(await betaeta(["reduce", "Ω", "--as", "int"])).toEqual(refusal(2, "not a shape"));
  });
});

describe("traces and graphs", () => {
  test("a definition is unfolded when it is needed, in no step", async () => {
    expect(await betaeta(["reduce", "I K", "--trace"])).toEqual(
      answer("  0    I K", "    =  (λx. x) K", "       ^^^^^^^^^", "  1 β  K", "    =  λx y. x"),
    );
  });

  test("--expand unfolds from the start", async () => {
    expect(await betaeta(["reduce", "I K", "--trace", "--expand"])).toEqual(
      answer("  0    (λx. x) (λx y. x)", "       ^^^^^^^^^^^^^^^^^", "  1 β  λx y. x"),
    );
  });

  test("a renaming is explained, in text and as data", async () => {
    expect((await betaeta(["reduce", "K y", "--trace"])).stdout).toContain("y is renamed to y1, to avoid capture");
    expect(jsonLines(await betaeta(["reduce", "K y I", "--trace", "--json"]))[0]).toHaveProperty("trace.0", {
      number: 1,
      rule: "beta",
      path: ["fn"],
      redex: "(λx y. x) y",
      term: "(λy1. y) (λx. x)",
      shown: "(λy1. y) I",
      renamed: [{ from: "y", to: "y1" }],
    });
  });

  test("a loop mentions normal order only if that would finish", async () => {
    expect(await betaeta(["reduce", "K a Ω", "-s", "value"])).toEqual(
      refusal(3, "(period 1); normal order would finish"),
    );
    expect((await betaeta(["reduce", "I Ω", "-s", "value"])).stderr).not.toContain("normal order");
  });

  test("graph labels fold, unless --expand", async () => {
    expect((await betaeta(["graph", "K a (I b)"])).stdout).toContain("K a (I b)");
    expect((await betaeta(["graph", "K a (I b)", "--expand"])).stdout).not.toContain("K a");
  });
});

describe("equal", () => {
  test("yes exits 0", async () => {
    expect(await betaeta(["equal", "S K K", "I"])).toEqual(answer("equal"));
    expect(await betaeta(["equal", "λx. f x", "f", "--by", "beta-eta"])).toEqual(answer("equal"));
  });

  test("no exits 1, and says where", async () => {
    expect(await betaeta(["equal", "λx. f Ω x", "λx. f Ω y"])).toEqual({
      status: 1,
      stdout: "not equal\n",
      stderr: "they first differ in the body, then the argument:\n  left:  x\n  right: y\n",
    });
  });

  test("undecided exits 3", async () => {
    expect(await betaeta(["equal", "Ω", "I"])).toEqual(refusal(3, "undecided"));
    expect(await betaeta(["equal", "Y K", "I", "--max-steps", "0"])).toEqual(refusal(3, "--max-steps"));
  });

  test("it needs two terms", async () => expect(await betaeta(["equal", "I"])).toEqual(refusal(2, "two terms")));
});

describe("type", () => {
  test("it answers each term", async () => {
    expect(await betaeta(["type", "K; 2"])).toEqual(answer("a -> b -> a", "(a -> a) -> a -> a"));
  });

  test("no type exits 1, and a limit 3", async () => {
    expect(await betaeta(["type", "Y"])).toEqual(refusal(1, "the application x x"));
    expect(await betaeta(["type", "S", "--max-size", "11"])).toEqual(refusal(3, "--max-size"));
  });
});

describe("check", () => {
  const files = { "slips.lam": "λx. λx. ture", "good.lam": "Ω", "bad.lam": "(" };

  test("warnings fail it only with --strict", async () => {
    const expected = { stdout: "slips.lam: 2 warnings\n", stderr: expect.stringContaining("slips.lam:1:6: warning") };
    expect(await betaeta(["check", "slips.lam"], { files })).toEqual({ status: 0, ...expected });
    expect(await betaeta(["check", "slips.lam", "--strict"], { files })).toEqual({ status: 1, ...expected });
  });

  test("a fault in one file does not stop the next", async () => {
    expect(await betaeta(["check", "bad.lam", "good.lam"], { files })).toMatchObject({
      status: 2,
      stdout: "good.lam: ok\n",
    });
  });

  test("--json gives the warnings as data", async () => {
    expect(jsonLines(await betaeta(["check", "slips.lam", "--json"], { files }))).toMatchObject([
      { file: "slips.lam", warnings: [{ kind: "hiding" }, { kind: "near-miss" }] },
    ]);
  });

  test("reduce warns of the near miss, and not of hiding", async () => {
    const { stderr } = await betaeta(["reduce", "slips.lam"], { files });
    expect(stderr).toContain('did you mean "true"?');
    expect(stderr).not.toContain("hides");
  });
});

test("equal says so if a name is defined on one side only, and is no constant", async () => {
  expect((await betaeta(["equal", "d", "d = a; d"])).stderr).toContain('"d" is defined on one side');
  expect((await betaeta(["equal", "const d; d a", "d b"])).stderr).not.toContain("note");
});
