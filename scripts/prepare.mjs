// Runs when the package is packed, or installed from git.

await import("./install.mjs");
await import("./build.mjs");
