// Makes the pictures of docs/images, there or in the folder given, with the built command. Run `npm run build` first.

import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { ROOT, run } from "./run.mjs";

const FOLDER = resolve(process.argv[2] ?? join(ROOT, "docs/images"));

/** @type {Readonly<Record<string, readonly string[]>>} The command's arguments, by the picture's name. */
const PICTURES = {
  graph: ["graph", "(λx. x x) ((λy. y) z)", "--strategy", "normal"],
  loop: ["graph", "(λx y. f y) ((λx. x x) (λx. x x))", "--eta"],
  points: ["graph", "2 2", "--no-labels", "--strategy", "normal"],
  tree: ["draw", "(λx. x x) ((λy. y) z)"],
  diagram: ["draw", "λn f x. n (λg h. h (g f)) (λu. x) (λu. u)", "--style", "diagram"],
};

mkdirSync(FOLDER, { recursive: true });
for (const [name, args] of Object.entries(PICTURES)) {
  run(process.execPath, ["dist/betaeta.cjs", ...args, "-o", join(FOLDER, `${name}.svg`)]);
}
