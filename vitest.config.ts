import { defineConfig } from "vitest/config";

export default defineConfig({
  plugins: [
    { name: "lam", transform: (text, id) => (id.endsWith(".lam") ? `export default ${JSON.stringify(text)};` : null) },
  ],
  test: {
    include: ["packages/*/test/**/*.test.ts", "tests/**/*.test.ts"],
    setupFiles: ["tests/support/seed.ts"],
    // Most tests wait on a process of their own, so no core is kept back.
    maxWorkers: "100%",
    // No module is mocked, and loading core anew for each file would take longer than most of them run.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
