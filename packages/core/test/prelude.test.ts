import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decode, equal, freeVariables, normalize, parse, prelude, print, reduce, type Term } from "../src/index.ts";

const NAMES = `S K I Y Z Ω Omega true false not and or xor if succ pred add sub mul pow div mod iszero leq eq
  pair fst snd nil cons isnil head tail foldr map filter append reverse length sum range`.split(/\s+/);

const termOf = (text: string): Term => parse(text, { definitions: prelude });
const normalForm = (text: string): Term => normalize(termOf(text));
const literal = (value: unknown): string => JSON.stringify(value);

/** The result must be the literal itself, with no help from η. */
function expectValue(text: string, value: unknown): void {
  expect(equal(normalForm(text), termOf(literal(value)), { by: "alpha" }).status, text).toBe("equal");
}

const nat = fc.nat(25);
const list = fc.array(fc.nat(9), { maxLength: 8 });
const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

test("it has exactly its names, all closed", () => {
  expect(prelude.names().toSorted()).toEqual(NAMES.toSorted());
  for (const name of NAMES) expect(freeVariables(termOf(name)), name).toEqual([]);
});

test("parse does not see it unasked", () => expect(print(parse("K"))).toBe("K"));

describe("against JavaScript", () => {
  test.each<[string, (m: number, n: number) => unknown]>([
    ["add", (m, n) => m + n],
    ["sub", (m, n) => Math.max(0, m - n)],
    ["mul", (m, n) => m * n],
    ["div", (m, n) => (n === 0 ? 0 : Math.floor(m / n))],
    ["mod", (m, n) => (n === 0 ? m : m % n)],
    ["leq", (m, n) => m <= n],
    ["eq", (m, n) => m === n],
    ["range", (m, n) => [...Array(n).keys()].slice(m)],
    ["(λm n. fst (pair m n))", (m) => m],
    ["(λm n. snd (m, n))", (_, n) => n],
  ])("%s of two numerals", (name, model) => {
    fc.assert(fc.property(nat, nat, (m, n) => expectValue(`${name} ${m} ${n}`, model(m, n))));
  });

  test("pow", () => {
    fc.assert(fc.property(fc.nat(5), fc.nat(4), (m, n) => expectValue(`pow ${m} ${n}`, m ** n)));
  });

  test.each<[string, (n: number) => unknown]>([
    ["succ", (n) => n + 1],
    ["pred", (n) => Math.max(0, n - 1)],
    ["iszero", (n) => n === 0],
  ])("%s of a numeral", (name, model) => {
    fc.assert(fc.property(nat, (n) => expectValue(`${name} ${n}`, model(n))));
  });

  test.each([true, false].flatMap((p) => [true, false].map((q) => [p, q])))("logic on %s and %s", (p, q) => {
    const text = `[not ${p}, and ${p} ${q}, or ${p} ${q}, xor ${p} ${q}, if ${p} 1 2]`;
    expectValue(text, [!p, p && q, p || q, p !== q, p ? 1 : 2]);
  });

  test.each<[string, (values: number[]) => unknown]>([
    ["isnil", (values) => values.length === 0],
    ["head", (values) => values[0] ?? []],
    ["tail", (values) => values.slice(1)],
    ["cons 7", (values) => [7, ...values]],
    ["foldr sub 3", (values) => values.reduceRight((rest, value) => Math.max(0, value - rest), 3)],
    ["map (mul 2)", (values) => values.map((value) => 2 * value)],
    ["filter (leq 4)", (values) => values.filter((value) => value >= 4)],
    ["append [1, 2]", (values) => [1, 2, ...values]],
    ["reverse", (values) => values.toReversed()],
    ["length", (values) => values.length],
    ["sum", sum],
  ])("%s of a list", (name, model) => {
    fc.assert(fc.property(list, (values) => expectValue(`${name} ${literal(values)}`, model(values))));
  });
});

test.each([
  ["pred 0", 0],
  ["sub 2 5", 0],
  ["pow 2 0", 1],
  ["pow 0 0", 1],
  ["div 7 0", 0],
  ["div 0 0", 0],
  ["mod 7 0", 7],
  ["head nil", []],
  ["tail nil", []],
  ["range 5 2", []],
])("at the edge, %s is %j", expectValue);

test("the combinators do what they should", () => {
  expect(print(normalForm("f (S a b c) (K a b) (I a)"))).toBe("f (a c (b c)) a a");
  expect(["Ω", "Omega"].map((name) => reduce(termOf(name)).status)).toEqual(["loop", "loop"]);
  expectValue("Y (λf n. iszero n 1 (mul n (f (pred n)))) 4", 24);
});

test("Z recurses by value", () => {
  const term = termOf("Z (λf n. iszero n (λ_. 0) (λ_. add n (f (pred n))) I) 3");
  expect(decode(normalize(normalize(term, { strategy: "value" })), "nat")).toMatchObject({ value: 6 });
});
