import { componentsFrom } from "../../collections/components.ts";
import type { Term } from "../../term/term.ts";
import { type Binding, callOf, type Expression, letOf, TooComplex, Variable } from "./expression.ts";
import { fixedPointBody } from "./fixed-points.ts";

/** Nested arguments and lambdas. A chain of `let`s does not count. */
const MAX_DEPTH = 200;
/** Arguments of one call, and parameters of one function. */
const MAX_WIDTH = 200;

/** Where the parts of a program that are not compiled live. Each gives a static address. */
export interface Externals {
  freeName(name: string): number;
  interpreted(closedTerm: Term): number;
}

/** Turns a closed term into an expression whose outermost `let` binds the globals. Redexes become `let`s. */
export function translate(root: Term, globals: ReadonlySet<Term>, externals: Externals): Expression {
  const variables = new Map<Term, Variable>();
  const values = new Map<Term, Expression>();
  const variableOf = (global: Term): Variable => {
    if (!variables.has(global)) variables.set(global, new Variable("global"));
    return variables.get(global) as Variable;
  };

  const order = componentsFrom(root, (term) => {
    const used = new Set<Term>();
    const globalVariable = (subterm: Term): Variable | undefined => {
      if (subterm === term || !globals.has(subterm)) return undefined;
      used.add(subterm);
      return variableOf(subterm);
    };
    values.set(term, new Translator(globalVariable, externals).translate(term, 0));
    return used;
  }).flat();
  const bindings = order
    .slice(0, -1)
    .map((term) => ({ variable: variableOf(term), value: values.get(term) as Expression }));
  return letOf(bindings, values.get(root) as Expression);
}

class Translator {
  /** The variables of the enclosing binders, outermost first. */
  private readonly scope: Variable[] = [];
  /** Those among them that stand for their own self-application. */
  private readonly selves = new Set<Variable>();

  constructor(
    private readonly globalVariable: (term: Term) => Variable | undefined,
    private readonly externals: Externals,
  ) {}

  translate(term: Term, depth: number): Expression {
    const binders = this.scope.length;
    try {
      if (depth > MAX_DEPTH) throw new TooComplex();
      return this.translateLets(term, depth + 1);
    } catch (error) {
      if (!(error instanceof TooComplex) || term.reach > 0 || binders + depth === 0) throw error;
      return external(this.externals.interpreted(term));
    } finally {
      this.scope.length = binders;
    }
  }

  /** Goes down a chain of redexes with a loop, since a program may be a `let` of thousands of bindings. */
  private translateLets(start: Term, depth: number): Expression {
    const bindings: Binding[] = [];
    /** The first is last. */
    const args: Expression[] = [];
    let term = start;
    for (;;) {
      const head = (term.reach === 0 && this.globalVariable(term)) || this.translateHead(term, args.length > 0, depth);
      if (head) return letOf(bindings, callOf(head, args.reverse()));
      if (term.kind === "application") {
        if (args.push(this.translate(term.arg, depth)) > MAX_WIDTH) throw new TooComplex();
        term = term.fn;
      } else if (term.kind === "lambda") {
        bindings.push({ variable: this.bind(term.hint), value: args.pop() as Expression });
        term = term.body;
      }
    }
  }

  /** The term as the head of a call, or nothing if it is an ordinary application or a lambda with an argument. */
  private translateHead(term: Term, hasArgument: boolean, depth: number): Expression | undefined {
    if (term.kind === "free") return external(this.externals.freeName(term.name));
    if (term.kind === "bound") return this.variableAt(term.index);
    if (term.kind === "lambda") return hasArgument ? undefined : this.translateLambdas(term, depth);
    if (term.fn.kind === "bound" && this.selves.has(this.variableAt(term.fn.index))) {
      return this.variableAt(term.fn.index);
    }

    const body = fixedPointBody(term.fn, term.arg);
    if (body === undefined) return undefined;
    const variable = this.bind("self");
    this.selves.add(variable);
    return letOf([{ variable, value: this.translate(body, depth) }], variable);
  }

  private translateLambdas(start: Term, depth: number): Expression {
    const parameters: Variable[] = [];
    let body = start;
    for (; body.kind === "lambda" && parameters.length < MAX_WIDTH; body = body.body) {
      if (parameters.length > 0 && body.reach === 0 && this.globalVariable(body)) break;
      parameters.push(this.bind(body.hint));
    }
    return { kind: "abstraction", parameters, body: this.translate(body, depth) };
  }

  private bind(hint: string): Variable {
    const variable = new Variable(hint);
    this.scope.push(variable);
    return variable;
  }

  private variableAt(index: number): Variable {
    return this.scope[this.scope.length - 1 - index];
  }
}

function external(address: number): Variable {
  const variable = new Variable("external");
  variable.address = address;
  return variable;
}
