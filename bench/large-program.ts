// A program of a thousand definitions, and its answer by direct calculation.
//
// Each definition permutes the states of four base-5 digits, and passes the new digits to a continuation. Those of the
// first layer look a digit up in a table; those of a later layer call two of the layer before. A round calls the whole
// last layer, and so every definition. No permutation loses anything, so a slip anywhere shows in the final state.

const LAYERS = 10;
const WIDTH = 100;
const ROUNDS = 10;
const BASE = 5;
const REGISTERS = ["a", "b", "c", "d"];

/** Park and Miller's generator, so that the program is the same on every run. */
const MULTIPLIER = 48271;
const MODULUS = 2 ** 31 - 1;

type State = readonly number[];
type Random = (bound: number) => number;

interface Definition {
  readonly name: string;
  readonly body: string;
  readonly apply: (state: State) => State;
}

/** The source text, and the number whose Church numeral is its normal form. */
export function largeProgram(): { text: string; value: number } {
  const random = randomNumbers();
  const layers = [range(WIDTH).map((index) => lookUp(`f0n${index}`, random))];
  while (layers.length < LAYERS) {
    const below = layers[layers.length - 1];
    layers.push(
      below.map((first, index) => compose(`f${layers.length}n${index}`, first, below[random(WIDTH)], random)),
    );
  }
  const last = layers[LAYERS - 1];

  let state: State = REGISTERS.map(() => 0);
  for (const _ of range(ROUNDS)) state = last.reduce((before, { apply }) => apply(before), state);

  const digits = range(BASE);
  const count = (register: string): string => `(${register} ${digits.map((digit) => `n${digit}`).join(" ")})`;
  const bindings = [
    ...digits.map((digit) => `d${digit} = ${lambdas(digits.map((each) => `x${each}`))} x${digit}`),
    ...digits.map((digit) => `n${digit} = ${numeral(digit)}`),
    `base = ${numeral(BASE)}`,
    `rounds = ${numeral(ROUNDS)}`,
    "append = \\high.\\low.\\s.\\z. high (base s) (low s z)",
    `finish = ${lambdas(REGISTERS)} ${REGISTERS.map(count).reduce((high, low) => `(append ${high} ${low})`)}`,
    ...layers.flat().map(({ name, body }) => `${name} = ${lambdas(["k", ...REGISTERS])} ${body}`),
    `round = \\k. ${last.reduceRight((rest, { name }) => `${name} (${rest})`, "k")}`,
  ];
  return {
    text: `let\n  ${bindings.join(";\n  ")}\nin rounds round finish ${REGISTERS.map(() => "d0").join(" ")}\n`,
    value: state.reduce((high, low) => high * BASE + low),
  };
}

/** The first digit picks an order for the others, and a new last digit. */
function lookUp(name: string, random: Random): Definition {
  const [first, ...others] = range(REGISTERS.length);
  const cases = shuffled(range(BASE), random).map((digit) => ({ digit, order: shuffled(others, random) }));
  return {
    name,
    body: [REGISTERS[first], ...cases.map(({ digit, order }) => `(k ${registers(order)} d${digit})`)].join(" "),
    apply(state) {
      const { digit, order } = cases[state[first]];
      return [...order.map((index) => state[index]), digit];
    },
  };
}

function compose(name: string, first: Definition, second: Definition, random: Random): Definition {
  const order = shuffled(range(REGISTERS.length), random);
  return {
    name,
    body: `${first.name} (${second.name} k) ${registers(order)}`,
    apply: (state) => second.apply(first.apply(order.map((index) => state[index]))),
  };
}

function registers(order: readonly number[]): string {
  return order.map((index) => REGISTERS[index]).join(" ");
}

function lambdas(names: readonly string[]): string {
  return names.map((name) => `\\${name}.`).join("");
}

function numeral(value: number): string {
  return `\\s.\\z. ${"s (".repeat(value)}z${")".repeat(value)}`;
}

function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

function shuffled(items: readonly number[], random: Random): number[] {
  const left = [...items];
  return items.flatMap(() => left.splice(random(left.length), 1));
}

function randomNumbers(): Random {
  let seed = 1;
  return (bound) => {
    seed = (seed * MULTIPLIER) % MODULUS;
    return seed % bound;
  };
}
