// The recipes of docs/batches.md, on this machine only.

import { spawnSync } from "node:child_process";
import { describe, expect, onTestFinished, test } from "vitest";
import { BIN, betaeta, PLAIN_ENV, shellQuoted } from "../support/cli.ts";
import { makeFolder, removeFolder, writeFiles } from "../support/folders.ts";
import { finish, launch, type Result } from "../support/process.ts";

const TERMS = 120;
const FILES = { "arithmetic.lam": "plus = λm n f x. m f (n f x)\ntimes = λm n f. m (n f)\n" };
const REDUCE = ["reduce", "-l", "arithmetic.lam"];
const LINES = Array.from({ length: TERMS }, (_, n) => `plus ${n} (times 2 ${n % 7})\n`);

const hasParallel = /^GNU parallel/.test(spawnSync("parallel", ["--version"], { encoding: "utf8" }).stdout ?? "");

/** The batch is about 2.5 kB, so it is split in several blocks. */
function split(flags: readonly string[], args: readonly string[], stdin: string): Promise<Result> {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  writeFiles(folder, FILES);
  const command = [process.execPath, BIN, ...args].map(shellQuoted).join(" ");
  const words = ["--pipe", "--keep-order", "--block", "600", ...flags, command];
  return finish(launch("parallel", words, folder, { ...PLAIN_ENV, PARALLEL_HOME: folder }), stdin);
}

describe("a batch split by GNU parallel", () => {
  test.for([
    { where: "over cores", flags: ["--jobs", "2"] },
    { where: "over logins, where : is this machine", flags: ["--sshlogin", "2/:"] },
  ])("gives the lines of one process, $where", async ({ flags }, { skip }) => {
    skip(!hasParallel && !process.env.CI, "GNU parallel is not installed");
    const stdin = LINES.join("");
    const whole = await betaeta(REDUCE, { files: FILES, stdin });
    expect(whole.stdout.trimEnd().split("\n")).toHaveLength(TERMS);
    expect(await split(flags, REDUCE, stdin)).toMatchObject({ status: 0, stdout: whole.stdout });
  });

  test("keeps a line for a term with no result, given --json", async ({ skip }) => {
    skip(!hasParallel && !process.env.CI, "GNU parallel is not installed");
    const stdin = LINES.with(TERMS / 2, "(λx. x x) (λx. x x)\n").join("");
    const args = [...REDUCE, "--json"];
    const { stdout } = await betaeta(args, { files: FILES, stdin });
    expect(stdout.trimEnd().split("\n")).toHaveLength(TERMS);
    expect(await split([], args, stdin)).toMatchObject({ status: 1, stdout });
  });
});
