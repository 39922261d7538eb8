// Runs when the package is packed, or installed from git.

const { env } = process;
const isGlobal = env.npm_config_global === "true" || env.npm_config_location === "global";
/** While npm prepares a git dependency, this lists the URLs being prepared, the innermost last. */
const gitUrl = env._PACOTE_NO_PREPARE_?.split("\n").at(-1);

// Without the flag, npm links the global package to a temporary clone, deletes the clone, and reports success.
if (gitUrl && isGlobal && env.npm_config_install_links !== "true") {
  console.error(
    "A global install from git needs --install-links, or npm leaves a broken link. Run:\n\n" +
      `  npm install -g --install-links ${gitUrl}\n`,
  );
  process.exit(1);
}

await import("./install.mjs");
await import("./build.mjs");
