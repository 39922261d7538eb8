// The compiler's form of a program: named variables, whole spines, whole runs of lambdas, and `let`.

export type Expression = Variable | Call | Abstraction | Let;

/** One object for each binder. Its occurrences are that same object. */
export class Variable {
  readonly kind = "variable";
  /** Set by `countUses`. */
  uses = 0;
  /** Set by `countUses`: whether some use is under a lambda that the binder is not under. */
  isUsedUnderLambda = false;
  /** The number of lambdas around the binder. */
  level = 0;
  /** The static object that it stands for, if that is settled. */
  address: number | undefined = undefined;

  constructor(readonly hint: string) {}
}

export interface Call {
  readonly kind: "call";
  readonly head: Expression;
  readonly args: readonly Expression[];
}

export interface Abstraction {
  readonly kind: "abstraction";
  readonly parameters: readonly Variable[];
  readonly body: Expression;
}

/** Each binding is in scope in its own value, in those after it, and in the body. */
export interface Let {
  readonly kind: "let";
  readonly bindings: readonly Binding[];
  readonly body: Expression;
}

export interface Binding {
  readonly variable: Variable;
  readonly value: Expression;
  /** Set by `countUses`. */
  isRecursive?: boolean;
}

export function callOf(head: Expression, args: readonly Expression[]): Expression {
  return args.length === 0 ? head : { kind: "call", head, args };
}

export function letOf(bindings: readonly Binding[], body: Expression): Expression {
  return bindings.length === 0 ? body : { kind: "let", bindings, body };
}

/**
 * The compiler's passes recurse, and its closures are flat, which can cost the square of a term's size.
 * They throw this where a term is too deep or too large for that. Such a term is left to the interpreter.
 */
export class TooComplex extends Error {}

/** Records how each variable that is bound in `expression` is used, and returns the size of its live code. */
export function countUses(expression: Expression, level = 0): number {
  switch (expression.kind) {
    case "variable":
      expression.uses++;
      expression.isUsedUnderLambda ||= level > expression.level;
      return 1;
    case "call": {
      let size = countUses(expression.head, level);
      for (const arg of expression.args) size += countUses(arg, level);
      return size;
    }
    case "abstraction":
      for (const parameter of expression.parameters) reset(parameter, level + 1);
      return 1 + countUses(expression.body, level + 1);
    case "let": {
      for (const { variable } of expression.bindings) reset(variable, level);
      let size = countUses(expression.body, level);
      for (const binding of expression.bindings.toReversed()) {
        const usesOutside = binding.variable.uses;
        if (usesOutside > 0) size += 1 + countUses(binding.value, level);
        binding.isRecursive = binding.variable.uses > usesOutside;
      }
      return size;
    }
  }
}

function reset(variable: Variable, level: number): void {
  variable.uses = 0;
  variable.isUsedUnderLambda = false;
  variable.level = level;
}
