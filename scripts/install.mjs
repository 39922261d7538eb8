// Installs the workspace with pnpm, unless it is up to date. It needs only Node and npm.

import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./run.mjs";

/** Version 11 does not run on Node 20. */
const PNPM = "pnpm@10.34.10";

const lockfile = readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8");
const modules = join(ROOT, "node_modules");
const stamp = join(modules, ".installed-lockfile");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== lockfile) {
  // npm may have laid out the folder in its own way, as it does before it prepares a git dependency.
  if (!existsSync(join(modules, ".modules.yaml"))) rmSync(modules, { recursive: true, force: true });
  // The flags of an npm command that is running this, such as --global, must not reach the install.
  const inherited = /^npm_config_(global|location|prefix|omit|dry_run|json|pack_destination)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--prod=false", "--config.confirm-modules-purge=false"];
  run("npx", ["--yes", PNPM, "install", ...flags], env);
  writeFileSync(stamp, lockfile);
}
