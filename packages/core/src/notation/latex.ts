import type { Spelling } from "../print/write.ts";

const GREEK = `α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa μ mu ν nu ξ xi π pi
  ρ rho ς varsigma σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi
  Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega`;

/** Math mode, with amsmath's `\text` for letters that are neither ASCII nor Greek. */
export function latexSpelling(everyParenthesis: boolean): Spelling {
  const spelt = new Map<string, string>();
  const name = (plain: string): string => {
    if (!spelt.has(plain)) spelt.set(plain, latexName(plain));
    return spelt.get(plain) as string;
  };
  return { lambda: "\\lambda ", nextBinder: "\\,", dot: ".\\,", gap: "\\;", everyParenthesis, name };
}

/** Digits at the end become a subscript, and a word is set as one. */
function latexName(name: string): string {
  const [, stem, digits, primes] = name.match(/^(.+?)([0-9₀-₉]*)('*)$/su) as string[];
  if (/^[0-9]+$/.test(name)) return name;
  const characters = [...stem].map(latexCharacter);
  const word = characters.length > 1 ? `\\mathit{${characters.join("")}}` : characters[0];
  return `${word}${digits === "" ? "" : `_{${digits.normalize("NFKC")}}`}${primes}`;
}

function latexCharacter(character: string): string {
  if (/[A-Za-z0-9]/.test(character)) return character;
  if (character === "'") return "{}'";
  if (character === "_" || character === "#") return `\\${character}`;
  const plain = character.normalize("NFKC");
  if (plain !== character) return [...plain].map(latexCharacter).join("");
  const greek = GREEK.match(new RegExp(`${character} (\\w+)`, "u"));
  return greek ? `{\\${greek[1]}}` : `\\text{${character}}`;
}
