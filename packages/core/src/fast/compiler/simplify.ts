import {
  type Abstraction,
  type Binding,
  callOf,
  countUses,
  type Expression,
  letOf,
  TooComplex,
  Variable,
} from "./expression.ts";

const ROUNDS = 2;
/** A program beyond this size gets one round. */
const LARGE_PROGRAM = 2000;
/** A function of up to this size is copied to where it is called. */
const INLINE_SIZE = 8;
/** Copies within copies. */
const INLINE_DEPTH = 4;
/** A round may copy as much code as the program has, up to this. More would cost more to compile than it saves. */
const INLINE_ALLOWANCE = 1000;
const MAX_DEPTH = 600;

/**
 * Does at compile time the contractions that are sure to pay: it moves what is used once to its use, copies
 * small functions into their calls, and drops what is not used. It never copies work.
 */
export function simplify(program: Expression): Expression {
  let result = program;
  try {
    for (let round = 0; round < ROUNDS; round++) {
      const size = countUses(result);
      if (round > 0 && size > LARGE_PROGRAM) break;
      result = new Simplifier(Math.min(size, INLINE_ALLOWANCE)).simplifyProgram(result);
    }
  } catch (error) {
    if (!(error instanceof TooComplex)) throw error;
  }
  return result;
}

/** What became of the variables in one copy of some code. */
interface Environment {
  readonly replacements: Map<Variable, Variable | Pending>;
  readonly inlineDepth: number;
}

/** An expression that is yet to be simplified, which happens at most once. */
interface Pending {
  readonly kind: "pending";
  readonly expression: Expression;
  readonly environment: Environment;
}

/** Its methods add the bindings that they need to `out`, and return what stands under them. */
class Simplifier {
  private readonly smallFunctions = new Map<Variable, { readonly value: Abstraction; readonly size: number }>();
  private readonly topLevel: Binding[] = [];
  private depth = 0;

  constructor(private allowance: number) {}

  simplifyProgram(program: Expression): Expression {
    const body = this.simplify(program, { replacements: new Map(), inlineDepth: 0 }, [], this.topLevel);
    return letOf(this.topLevel, body);
  }

  private simplify(expression: Expression, environment: Environment, args: Pending[], out: Binding[]): Expression {
    if (++this.depth > MAX_DEPTH) throw new TooComplex();
    const result = this.simplifyApplied(expression, environment, args, out);
    this.depth--;
    return result;
  }

  private simplifyApplied(
    expression: Expression,
    environment: Environment,
    args: Pending[],
    out: Binding[],
  ): Expression {
    switch (expression.kind) {
      case "variable": {
        const replacement = environment.replacements.get(expression) ?? expression;
        if (replacement.kind === "variable") return this.call(replacement, environment, args, out);
        return this.simplify(replacement.expression, replacement.environment, args, out);
      }
      case "call": {
        const own = expression.args.map((arg) => pending(arg, environment));
        return this.simplify(expression.head, environment, [...own, ...args], out);
      }
      case "abstraction":
        return this.apply(expression, environment, args, out);
      case "let":
        for (const { variable, value, isRecursive } of expression.bindings) {
          if (isRecursive) this.bindRecursive(variable, value, environment, out);
          else this.bind(variable, variable.isUsedUnderLambda, pending(value, environment), environment, out);
        }
        return this.simplify(expression.body, environment, args, out);
    }
  }

  private call(head: Variable, { inlineDepth }: Environment, args: Pending[], out: Binding[]): Expression {
    const known = this.smallFunctions.get(head);
    if (known && args.length > 0 && inlineDepth < INLINE_DEPTH && this.allowance > 0) {
      this.allowance -= known.size;
      return this.apply(known.value, { replacements: new Map(), inlineDepth: inlineDepth + 1 }, args, out);
    }
    return callOf(
      head,
      args.map((arg) => this.simplifyLazy(arg, out)),
    );
  }

  private apply(
    { parameters, body }: Abstraction,
    environment: Environment,
    args: Pending[],
    out: Binding[],
  ): Expression {
    const isPartial = args.length < parameters.length;
    for (const [at, parameter] of parameters.slice(0, args.length).entries()) {
      this.bind(parameter, isPartial || parameter.isUsedUnderLambda, args[at], environment, out);
    }
    if (!isPartial) return this.simplify(body, environment, args.slice(parameters.length), out);

    const remaining = parameters.slice(args.length).map((parameter) => renamed(parameter, environment));
    const inner = this.simplifyEnclosed(body, environment);
    if (inner.kind !== "abstraction") return { kind: "abstraction", parameters: remaining, body: inner };
    return { kind: "abstraction", parameters: [...remaining, ...inner.parameters], body: inner.body };
  }

  /** `mayRepeat` says that a use of the variable may run many times, so that work must not move there. */
  private bind(variable: Variable, mayRepeat: boolean, value: Pending, environment: Environment, out: Binding[]): void {
    if (variable.uses === 0) return;
    // A top-level function is static and so free to keep. Moving it would only make the program deeper.
    const canMove = value.expression.kind === "abstraction" ? out !== this.topLevel || !mayRepeat : !mayRepeat;
    if (variable.uses === 1 && canMove) {
      environment.replacements.set(variable, value);
      return;
    }
    const simplified = this.simplifyLazy(value, out);
    if (simplified.kind === "variable") {
      environment.replacements.set(variable, simplified);
      return;
    }
    const fresh = renamed(variable, environment);
    out.push({ variable: fresh, value: simplified });
    if (simplified.kind !== "abstraction") return;
    const size = countUses(simplified);
    if (size <= INLINE_SIZE) this.smallFunctions.set(fresh, { value: simplified, size });
  }

  private bindRecursive(variable: Variable, value: Expression, environment: Environment, out: Binding[]): void {
    out.push({ variable: renamed(variable, environment), value: this.simplifyEnclosed(value, environment) });
  }

  /** For an argument or a bound value. If it is a value but for its bindings, those move out, and it needs no thunk. */
  private simplifyLazy({ expression, environment }: Pending, out: Binding[]): Expression {
    const bindings: Binding[] = [];
    const result = this.simplify(expression, environment, [], bindings);
    if (result.kind === "call") return letOf(bindings, result);
    for (const binding of bindings) out.push(binding);
    return result;
  }

  private simplifyEnclosed(expression: Expression, environment: Environment): Expression {
    const bindings: Binding[] = [];
    const result = this.simplify(expression, environment, [], bindings);
    return letOf(bindings, result);
  }
}

function pending(expression: Expression, environment: Environment): Pending {
  return { kind: "pending", expression, environment };
}

function renamed(variable: Variable, environment: Environment): Variable {
  const fresh = new Variable(variable.hint);
  environment.replacements.set(variable, fresh);
  return fresh;
}
