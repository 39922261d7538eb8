import { describe, expect, test } from "vitest";
import {
  alphaEqual,
  apply,
  free,
  freeVariables,
  normalize,
  parse,
  print,
  reduce,
  substitute,
  TermError,
} from "../src/index.ts";

const DEEP = 60_000;
const numbered = (make: (at: number) => string) => Array.from({ length: DEEP }, (_, at) => make(at)).join("");

const SHAPES = {
  arguments: `${"f (".repeat(DEEP)}x${")".repeat(DEEP)}`,
  "a spine": `${"(λx. x) ".repeat(DEEP)}x`,
  redexes: `${"(λx. x) (".repeat(DEEP)}x${")".repeat(DEEP)}`,
  binders: `(λv. ${numbered((at) => `λb${at}. `)}v ${numbered((at) => `b${at} `)}) x`,
  "binders that must be renamed": `(λv. ${"λx. x (".repeat(DEEP)}v${")".repeat(DEEP)}) x`,
  lists: `${"[".repeat(DEEP)}x${"]".repeat(DEEP)}`,
  pairs: `${"(".repeat(DEEP)}x${", y)".repeat(DEEP)}`,
  lets: `${"let a = x in ".repeat(DEEP)}a`,
  definitions: `d0 = x\n${numbered((at) => `d${at + 1} = (λa. a) d${at}\n`)}d${DEEP}`,
};

test.each(Object.entries(SHAPES))("no depth of %s overflows the stack", (_, text) => {
  const term = parse(text);
  const normal = normalize(term);
  expect(alphaEqual(normalize(term, { strategy: "normal" }), normal)).toBe(true);
  expect(alphaEqual(parse(print(normal)), normal)).toBe(true);
  expect(freeVariables(substitute(term, "x", free("z")))).toContain("z");
});

describe("a term that is astronomical as a tree", () => {
  function tower(name: string) {
    let term = free(name);
    for (let level = 0; level < 200; level++) term = apply(term, term);
    return term;
  }

  test("can be compared, searched and substituted in", () => {
    expect(alphaEqual(substitute(tower("x"), "x", free("y")), tower("y"))).toBe(true);
    expect(freeVariables(tower("x"))).toEqual(["x"]);
  });

  test("is refused where it would have to be walked", () => {
    expect(() => print(tower("x"))).toThrow(TermError);
    expect(reduce(tower("x"), { strategy: "normal" }).status).toBe("limit");
    expect(reduce(tower("x"), { maxSize: 1000 })).toMatchObject({ limit: "maxSize" });
  });
});
