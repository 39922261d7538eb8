import { build } from "esbuild";
import { ROOT } from "./run.mjs";

/**
 * Bundles a TypeScript module in memory and imports it, since Node 20 cannot run TypeScript.
 * @param {string} entry Relative to the project's root.
 * @returns {Promise<unknown>}
 */
export async function importTypeScript(entry) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20",
    loader: { ".lam": "text" },
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(`${outputFiles[0].text}//# sourceURL=${entry}`)}`);
}
