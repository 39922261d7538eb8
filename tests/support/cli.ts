// Runs the built command line as a process. `npm test` builds it first; before a bare `vitest`, run `npm run build`.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { type Files, makeFolder, ROOT, removeFolder, writeFiles } from "./folders.ts";
import { finish, launch, type Result, type Running } from "./process.ts";

export const BIN = join(ROOT, "dist/betaeta.cjs");

/** Ours, without the settings that would change the output, or make each start of Node read certificates. */
export const PLAIN_ENV: NodeJS.ProcessEnv = {
  ...process.env,
  NODE_EXTRA_CA_CERTS: undefined,
  NO_COLOR: undefined,
  FORCE_COLOR: undefined,
  TERM: "xterm",
};

export interface Setting {
  /** Written to the working folder, which is new for each run. */
  readonly files?: Files;
  readonly env?: NodeJS.ProcessEnv;
  readonly stdin?: string | Uint8Array;
}

/** Runs `betaeta` to its end. */
export function betaeta(args: readonly string[], setting: Setting = {}): Promise<Result> {
  return finish(start(args, setting), setting.stdin);
}

/** Starts `betaeta` with its input open. It is stopped when the test ends. */
export function start(args: readonly string[], setting: Omit<Setting, "stdin"> = {}): Running {
  return launchForTest(process.execPath, [BIN, ...args], setting);
}

/** Whether util-linux's `script` is there to give a process a terminal. */
export function hasTerminal(): boolean {
  return spawnSync("script", ["-qec", "true", "/dev/null"], { stdio: "ignore" }).status === 0;
}

/** Like `start`, on a terminal. Both output streams arrive as standard output, with lines ending in `\r\n`. */
export function startOnTerminal(args: readonly string[], setting: Omit<Setting, "stdin"> = {}): Running {
  const line = `exec ${[process.execPath, BIN, ...args].map(shellQuoted).join(" ")}`;
  const env = { SHELL: "/bin/sh", ...setting.env };
  return launchForTest("script", ["-qec", line, "/dev/null"], { ...setting, env });
}

export function shellQuoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** The result of a run that prints these lines and has nothing else to say. */
export function answer(...lines: readonly string[]): Result {
  return { status: 0, stdout: lines.map((line) => `${line}\n`).join(""), stderr: "" };
}

/** The values of an output that has one line of JSON for each. */
export function jsonLines({ stdout }: Result): unknown[] {
  return stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

function launchForTest(command: string, args: readonly string[], { files = {}, env }: Setting): Running {
  const folder = makeFolder();
  writeFiles(folder, files);
  const running = launch(command, args, folder, { ...PLAIN_ENV, ...env });
  onTestFinished(async () => {
    running.child.kill();
    await running.result;
    removeFolder(folder);
  });
  return running;
}
