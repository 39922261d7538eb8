import { truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { answer, betaeta, start } from "../support/cli.ts";
import { makeFolder, removeFolder, writeFiles } from "../support/folders.ts";
import { finish } from "../support/process.ts";

const MARK = "\ufeff";
const MAX_BYTES = 64 * 2 ** 20;
const CLEAN = "-- twice\ncafé = λf x.\n  f (f x)\ncafé g é\n";

const utf8 = (text: string) => Buffer.from(text);
const utf16le = (text: string) => Buffer.from(text, "utf16le");
const utf16be = (text: string) => utf16le(text).swap16();
const utf32le = (text: string) => Buffer.from(Uint32Array.from([...text], (one) => one.codePointAt(0) ?? 0).buffer);

/** Runs the bytes as a file, as standard input and as an import. */
function everyWay(bytes: Buffer) {
  const files = { "saved.lam": bytes, "main.lam": 'import "saved.lam"\ncafé g é\n' };
  return Promise.all([
    betaeta(["reduce", "-f", "saved.lam"], { files }),
    betaeta(["reduce"], { stdin: bytes }),
    betaeta(["reduce", "-f", "main.lam"], { files }),
  ]);
}

describe("a file, standard input and an import", () => {
  test.each([
    ["UTF-8 with a mark", utf8(MARK + CLEAN)],
    ["UTF-16LE with a mark and CRLF", utf16le(MARK + CLEAN.replaceAll("\n", "\r\n"))],
    ["UTF-16BE with a mark", utf16be(MARK + CLEAN)],
    ["UTF-16LE", utf16le(CLEAN)],
    ["UTF-16BE", utf16be(CLEAN)],
    ["CRLF", utf8(CLEAN.replaceAll("\n", "\r\n"))],
    ["CR", utf8(CLEAN.replaceAll("\n", "\r"))],
    ["tabs", utf8(CLEAN.replaceAll(" ", "\t"))],
    ["no-break spaces", utf8(CLEAN.replaceAll(" ", "\u00a0"))],
    ["a decomposed accent", utf8(CLEAN.replace("é", "e\u0301"))],
    ["a mathematical lambda", utf8(CLEAN.replace("λ", "𝜆"))],
    ["zero-width characters", utf8(CLEAN.replaceAll("f", "\u200bf\u200d"))],
    ["a code page in a comment", Buffer.concat([Buffer.from("-- café\n", "latin1"), utf8(CLEAN)])],
  ])("read %s", async (_, bytes) => {
    for (const result of await everyWay(bytes)) expect(result).toEqual(answer("g (g é)"));
  });

  test.each([
    ["a code page", Buffer.from("café = x\n", "latin1"), /:1:4: .*encoding/],
    ["UTF-32 with a mark", utf32le(MARK + CLEAN), /UTF-32/],
    ["UTF-32LE", utf32le(CLEAN), /UTF-32/],
    ["UTF-32BE", utf32le(CLEAN).swap32(), /UTF-32/],
  ])("refuse %s, with the cause", async (_, bytes, cause) => {
    for (const result of await everyWay(bytes)) {
      expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(cause) });
    }
  });
});

test.each([
  ["λx. x", "λx. x"],
  ["𝜆x. x", "λx. x"],
  ["α β", "α β"],
])("UTF-16 with no mark may start as in %s", async (text, expected) => {
  for (const encode of [utf16le, utf16be]) {
    expect(await betaeta(["reduce"], { stdin: encode(text) })).toEqual(answer(expected));
  }
});

test("a UTF-16 character may be split between two writes", async () => {
  const bytes = utf16le(`${MARK}first; 𝜆x. x`);
  const cut = bytes.indexOf(utf16le("𝜆")) + 1;
  const running = start(["reduce"]);
  running.child.stdin.write(bytes.subarray(0, cut));
  await running.printed("first\n");
  expect(await finish(running, bytes.subarray(cut))).toEqual(answer("first", "λx. x"));
});

test.each([
  ["letters", "𝜆x\u200by.\u00a0x"],
  ["debruijn", "𝜆\u00a0𝜆\t1"],
  ["blc", "00\u00a000\u200b110"],
  ["ski", "\u200bK"],
  ["ait", "\\x -- first\r\n\\y x"],
  ["json", '{"version":1,\r\n"nodes":[["bound",1],["lambda","y",0],["lambda","x",1]],"root":2}'],
])("%s is read from UTF-16 with CRLF", async (from, text) => {
  const stdin = utf16le(`${MARK}${text}\r\n`);
  expect(await betaeta(["convert", "--from", from], { stdin })).toEqual(answer("λx y. x"));
});

test.each([
  ["a tab", "\tx ", 4, 6],
  ["wide characters", "日本 ", 4, 5],
  ["an astral character", "𝜆x. x ", 7, 6],
  ["a zero-width character", "a\u200bb ", 4, 3],
  ["a byte-order mark", `${MARK}a `, 3, 2],
])("after %s, the column counts characters and the caret counts cells", async (_, before, column, cells) => {
  const { stderr } = await betaeta(["reduce"], { stdin: `${before})\n` });
  const [message, line, caret] = stderr.split("\n");
  expect(message).toContain(`<stdin>:1:${column}:`);
  expect(line).not.toContain("\ufffd");
  expect(caret).toBe(`  ${" ".repeat(cells)}^`);
});

describe("input over 64 MiB", () => {
  test.each([[["-f", "huge.lam"]], [["x", "-l", "huge.lam"]], [["-f", "main.lam"]]])(
    "is refused in %j",
    async (args) => {
      const folder = makeFolder();
      onTestFinished(() => removeFolder(folder));
      writeFiles(folder, { "huge.lam": "", "main.lam": 'import "huge.lam"' });
      truncateSync(join(folder, "huge.lam"), MAX_BYTES + 1);
      const paths = args.map((argument) => (argument.endsWith(".lam") ? join(folder, argument) : argument));
      expect(await betaeta(["reduce", ...paths])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("64 MiB"),
      });
    },
  );

  test("is refused in one statement on standard input, while that is still open", async () => {
    const running = start(["reduce"]);
    running.child.stdin.write(`(${" ".repeat(MAX_BYTES)}`);
    expect(await running.result).toMatchObject({ status: 2, stderr: expect.stringContaining("64 MiB") });
  });
});
