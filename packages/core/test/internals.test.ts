// The shortcuts that terms take, each against the plain way that it stands for.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { alphaEqual, apply, bound, free, lambda, parse, type Term } from "../src/index.ts";
import { identical } from "../src/term/equality.ts";
import { flatSubterm, flatten, subtermEnds, unflatten } from "../src/term/flat.ts";
import { firstDifference, hashOfFlat } from "../src/term/flat-equality.ts";
import { TermMap } from "../src/term/term-map.ts";
import { countOccurrences, freeVariables, occurs } from "../src/term/variables.ts";
import { looseTerms, terms } from "./arbitraries.ts";

function inReadingOrder(term: Term): Term[] {
  if (term.kind === "lambda") return [term, ...inReadingOrder(term.body)];
  return term.kind === "application" ? [term, ...inReadingOrder(term.fn), ...inReadingOrder(term.arg)] : [term];
}

function uses(index: number, term: Term): number {
  if (term.kind === "lambda") return uses(index + 1, term.body);
  if (term.kind === "application") return uses(index, term.fn) + uses(index, term.arg);
  return Number(term.kind === "bound" && term.index === index);
}

function labelOf(term: Term) {
  return `${term.kind} ${term.index ?? term.name}`;
}

/** A copy of `term` that has the hash of `other`. */
function colliding(term: Term, other: Term): Term {
  return Object.assign(Object.create(Object.getPrototypeOf(term)), term, { hash: other.hash });
}

test("the uses of a variable are found and counted under binders", () => {
  fc.assert(
    fc.property(looseTerms, fc.nat(3), (term, index) => {
      expect([countOccurrences(index, term), occurs(index, term)]).toEqual([uses(index, term), uses(index, term) > 0]);
    }),
  );
});

describe("terms whose hashes collide", () => {
  const kinds = [bound(0), bound(1), free("a"), free("b"), parse("λx. x"), parse("λx. a"), parse("a a"), parse("a b")];

  test("are equal only if they are the same", () => {
    for (const a of kinds) for (const b of kinds) expect(alphaEqual(a, colliding(b, a))).toBe(a === b);
  });

  test("are different keys in a map", () => {
    const keys = kinds.map((term) => colliding(term, kinds[0]));
    const map = new TermMap();
    for (const [at, key] of keys.entries()) map.set(key, at);
    expect(keys.map((key) => map.get(key))).toEqual([...keys.keys()]);
  });
});

test("identical terms have the same hints too", () => {
  const term = parse("a (λx. x)");
  expect(["a (λx. x)", "a (λy. y)", "b (λx. x)"].map((text) => identical(term, parse(text)))).toEqual([
    true,
    false,
    false,
  ]);
});

describe("a flat term", () => {
  test("has each subterm at its place in reading order", () => {
    fc.assert(
      fc.property(terms, (term) => {
        const flat = flatten(term);
        const ends = subtermEnds(flat.cells);
        return inReadingOrder(term).every((subterm, at) => {
          const part = flatSubterm(flat, at);
          const hasSize = part.cells.length === subterm.size && ends[at] === at + subterm.size;
          return hasSize && identical(unflatten(part), subterm);
        });
      }),
    );
  });

  test("first differs from another where their nodes do", () => {
    const endings = fc.constantFrom(bound(0), bound(1), free("a"), free("b"), parse("λp. p"), parse("λq. q"));
    fc.assert(
      fc.property(terms, endings, endings, (start, ...ends) => {
        const [a, b] = ends.map((end) => lambda("x", lambda("y", apply(start, end))));
        const others = inReadingOrder(b).map(labelOf);
        const at = inReadingOrder(a).findIndex((node, place) => labelOf(node) !== others[place]);
        expect(firstDifference(flatten(a), flatten(b)) ?? -1).toBe(at);
        expect(hashOfFlat(flatten(a)) === hashOfFlat(flatten(b))).toBe(at === -1);
      }),
    );
  });
});

test("a term that is astronomical as a tree is walked as it is shared", () => {
  let term = apply(free("a"), bound(1));
  for (let level = 0; level < 200; level++) term = apply(term, term);
  expect([freeVariables(term), occurs(0, term), occurs(1, term)]).toEqual([["a"], false, true]);
  expect(term.size).toBe(2 ** 30 - 1);
});
