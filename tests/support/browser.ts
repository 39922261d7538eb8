import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, beforeEach } from "vitest";

const OFFLINE_FLAGS = ["--disable-background-networking", "--disable-component-update", "--no-pings"];

/** Runs headless Chromium for a file's tests. Without it they are skipped, unless `CI` is set. */
export function useChromium(): () => Browser {
  const executablePath = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  let browser: Browser | undefined;

  beforeAll(async () => {
    if (executablePath) browser = await chromium.launch({ executablePath, args: OFFLINE_FLAGS });
    else if (process.env.CI) throw new Error("CI is set, but Chromium is not on the PATH");
    else process.stderr.write("Skipping the tests in a browser: Chromium is not on the PATH.\n");
  });
  beforeEach(({ skip }) => skip(!browser, "Chromium is not on the PATH"));
  afterAll(() => browser?.close());
  return () => browser as Browser;
}
