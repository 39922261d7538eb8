import { describe, expect, test } from "vitest";
import { answer, start } from "../support/cli.ts";
import { finish } from "../support/process.ts";

describe("standard input is answered while it is open", () => {
  test.each([
    ["at a semicolon", "(λx. x) a;", ""],
    ["when the next statement starts", "(λx. x) a\nunused = b\n", ""],
    ["after a let, with no wait for an in", "let id = λx. x\nid a;\n", ""],
    ["with a statement still unfinished", "a;\nunused = (b", ")"],
  ])("%s", async (_, first, rest) => {
    const running = start(["reduce"]);
    running.child.stdin.write(first);
    await running.printed("a\n");
    expect(await finish(running, rest)).toEqual(answer("a"));
  });

  test("a line waits for an indented one that continues it", async () => {
    const running = start(["reduce"]);
    running.child.stdin.write("first\nf\n");
    await running.printed("first\n");
    expect(await finish(running, "  a\n")).toEqual(answer("first", "f a"));
  });

  test("a character may be split between two writes", async () => {
    const [lead, trail] = Buffer.from("λ");
    const running = start(["reduce"]);
    running.child.stdin.write(Buffer.from([...Buffer.from("first; "), lead]));
    await running.printed("first\n");
    expect(await finish(running, Buffer.from([trail, ...Buffer.from("x. x")]))).toEqual(answer("first", "λx. x"));
  });

  test("a syntax error does not wait for the end of the input", async () => {
    const running = start(["reduce"]);
    running.child.stdin.write("a ) b\n");
    expect(await running.result).toMatchObject({ status: 2 });
  });
});

test("a result goes out while the next term is still being reduced", async () => {
  const running = start(["reduce", "first; 9 9 9 (λx. x) y", "--timeout", "Infinity"]);
  await running.printed("first\n");
  running.child.kill();
  expect(await running.result).toMatchObject({ status: null, stdout: "first\n" });
});

describe("a closed pipe ends the program quietly", () => {
  test.each([
    ["a long result", ["1000000"]],
    ["an endless trace", ["(λx. x x x) (λx. x x x)", "--trace", "--max-steps", "Infinity"]],
  ])("in %s", async (_, args) => {
    const running = start(["reduce", ...args]);
    await running.printed("λ");
    running.child.stdout.destroy();
    expect(await running.result).toMatchObject({ status: 0, stderr: "" });
  });

  test("with the input still open", async () => {
    const running = start(["reduce"]);
    running.child.stdout.destroy();
    running.child.stdin.write("a;\n");
    expect(await running.result).toMatchObject({ status: 0, stderr: "" });
  });
});
