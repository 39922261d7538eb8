// Runs the examples in the README and the docs. docs/architecture.md describes the convention.

import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { BIN, PLAIN_ENV } from "./support/cli.ts";
import { type Block, blocksOf, exchangesOf, matches, withAssertions } from "./support/examples.ts";
import { makeFolder, ROOT, removeFolder, writeFiles } from "./support/folders.ts";
import { finish, launch } from "./support/process.ts";

const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);

/** It has the built package as if installed, and under that a folder for each page. */
const project = makeFolder();
const binFolder = join(project, "node_modules/.bin");
const env = { ...PLAIN_ENV, PATH: [binFolder, dirname(process.execPath), process.env.PATH].join(delimiter) };

beforeAll(() => {
  mkdirSync(binFolder, { recursive: true });
  symlinkSync(ROOT, join(project, "node_modules/betaeta"));
  symlinkSync(BIN, join(binFolder, "betaeta"));
});

afterAll(() => removeFolder(project));

async function runConsole({ text }: Block, folder: string): Promise<void> {
  for (const { command, expected } of exchangesOf(text)) {
    const { stdout } = await finish(launch("sh", ["-c", `exec 2>&1\n${command}`], folder, env));
    if (!matches(stdout, expected)) expect(stdout.trimEnd(), command).toBe(expected);
  }
}

async function runModule({ text, line }: Block, folder: string): Promise<void> {
  const file = `line-${line}.mjs`;
  writeFiles(folder, { [file]: withAssertions(text) });
  const { status, stderr } = await finish(launch(process.execPath, [file], folder, env));
  expect(status, stderr).toBe(0);
}

const RUNNERS = new Map([
  ["console", runConsole],
  ["js", runModule],
]);

describe.each(PAGES)("%s", (page) => {
  const text = readFileSync(join(ROOT, page), "utf8");
  const blocks = blocksOf(text);
  const folder = join(project, page);

  beforeAll(() => {
    mkdirSync(folder, { recursive: true });
    const examples = join(ROOT, "examples");
    if (existsSync(examples)) cpSync(examples, join(folder, "examples"), { recursive: true });
  });

  for (const block of blocks) {
    const run = RUNNERS.get(block.language);
    if (!run) continue;
    test(`the ${block.language} example at line ${block.line}`, async () => {
      // Each test writes the files above it, so that it can run alone.
      for (const { title, line, text } of blocks) {
        if (title && line <= block.line) writeFiles(folder, { [title]: text });
      }
      await run(block, folder);
    });
  }

  test("its links lead to files", () => {
    const targets = [...text.matchAll(/\]\(([\w./-]+)(?:#[^)]*)?\)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  });
});

describe("the convention", () => {
  test.each([
    ["a\nb\nc\n", "a\n...", true],
    ["a\nc\n", "a\n...\nc", true],
    ["", "", true],
    ["a\nb\n", "a", false],
    ["a\nb\n", "...\nc", false],
    ["axb\n", "a.b", false],
  ])("output %j against %j is %s", (output, expected, isMatch) => {
    expect(matches(output, expected)).toBe(isMatch);
  });

  test("a wrong example fails", async () => {
    const block = { line: 1, language: "", title: undefined };
    await expect(runConsole({ ...block, text: "$ betaeta reduce x\ny\n" }, project)).rejects.toThrow("reduce x");
    await expect(runModule({ ...block, text: "[1 + 1]; // => [3]\n" }, project)).rejects.toThrow("deep-equal");
  });

  test("an example that would be skipped by mistake is refused", () => {
    expect(() => exchangesOf("betaeta reduce x\n")).toThrow("must start");
    expect(() => withAssertions("1 + 1 // => 3")).toThrow("write this as");
  });
});
