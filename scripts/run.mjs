import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const STDERR = 2;

/**
 * Runs a command in the project's root, and exits if it fails. Its output goes to standard error, so that
 * `npm start` prints only results on standard output.
 * @param {string} command
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
export function run(command, args, env = process.env) {
  // On Windows, npx is a batch file.
  const shell = process.platform === "win32" && command === "npx";
  const { status, error } = spawnSync(command, args, { cwd: ROOT, env, shell, stdio: ["ignore", STDERR, STDERR] });
  if (error) console.error(`cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}
