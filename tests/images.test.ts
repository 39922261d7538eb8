import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { makeFolder, ROOT, removeFolder } from "./support/folders.ts";

const contentsOf = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

test("the manual's pictures are what the command draws today", () => {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  execFileSync(process.execPath, [join(ROOT, "scripts/pictures.mjs"), folder]);
  expect(contentsOf(join(ROOT, "docs/images"))).toEqual(contentsOf(folder));
});
