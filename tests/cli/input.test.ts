import { describe, expect, test } from "vitest";
import { answer, betaeta } from "../support/cli.ts";

const PROGRAM = "id = λx. x\nid a\nid b\n";

describe("terms", () => {
  test.each([
    ["an argument", [PROGRAM], {}],
    ["a file that an argument names", ["main.lam"], { files: { "main.lam": PROGRAM } }],
    ["a path that an argument names", ["src/main"], { files: { "src/main": PROGRAM } }],
    ["-f", ["-f", "main"], { files: { main: PROGRAM } }],
    ["standard input", [], { stdin: PROGRAM }],
    ["standard input, named by -", ["-"], { stdin: PROGRAM }],
  ])("come from %s", async (_, args, setting) => {
    expect(await betaeta(["reduce", ...args], setting)).toEqual(answer("a", "b"));
  });

  test("a file does not hide the term that is spelt like it", async () => {
    expect(await betaeta(["reduce", "x"], { files: { x: "y" } })).toEqual(answer("x"));
  });

  test("a lambda with no spaces is not taken for a file", async () => {
    expect(await betaeta(["reduce", "\\x.lam"])).toEqual(answer("λx. lam"));
  });

  test("an input with no term gets a note", async () => {
    expect(await betaeta(["reduce", "id = λx. x"])).toEqual({
      status: 0,
      stdout: "",
      stderr: expect.stringContaining("no term"),
    });
  });

  test("the dashes that pnpm start passes on are skipped", async () => {
    expect(await betaeta(["--", "reduce", "(λx. x) y"])).toEqual(answer("y"));
  });
});

describe("--load", () => {
  test("it takes a file's definitions, and does not run its terms", async () => {
    expect(await betaeta(["reduce", "-l", "id.lam", "id c"], { files: { "id.lam": PROGRAM } })).toEqual(answer("c"));
  });

  test("a later file builds on an earlier one, and may redefine its names", async () => {
    const files = { "one.lam": "a = first", "two.lam": "b = f a\na = second" };
    expect(await betaeta(["reduce", "-l", "one.lam", "-l", "two.lam"], { files, stdin: "b; a" })).toEqual(
      answer("f first", "second"),
    );
  });
});

describe("encodings", () => {
  const text = "(λx. x)\r\n\tcafé\r\n";
  const utf16 = (content: string): Buffer => Buffer.from(content, "utf16le");

  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE with a mark", utf16(`\ufeff${text}`)],
    ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16()],
    ["UTF-16LE with no mark", utf16(text)],
    ["a code page in a comment", Buffer.concat([Buffer.from("-- caf\xe9\n", "latin1"), Buffer.from(text)])],
  ])("%s is read from a file and from standard input", async (_, bytes) => {
    expect(await betaeta(["reduce", "main.lam"], { files: { "main.lam": bytes } })).toEqual(answer("café"));
    expect(await betaeta(["reduce"], { stdin: bytes })).toEqual(answer("café"));
  });

  test.each([
    ["a code page", Buffer.from("caf\xe9\n", "latin1")],
    ["UTF-32", Buffer.from("fffe000078000000", "hex")],
  ])("%s is refused, with advice", async (_, stdin) => {
    expect(await betaeta(["reduce"], { stdin })).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/encoding.*UTF-8/),
    });
  });
});
