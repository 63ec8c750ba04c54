// Coq writes the types of definitions only. This finds the type of every expression inside them,
// which TypeScript needs for strict checking, and which tells how many arguments a function takes.
import { type Definition, type Expression, nodesIn, type Program, type Type } from "./program.js";

type Scope = ReadonlyMap<string, Type>;

const unknown = (): Type => ({ what: "unknown" });

function arrows(parameters: Type[], result: Type): Type {
  return parameters.reduceRight((right, left) => ({ what: "type:arrow", left, right }), result);
}

/** A type without the unknowns at its top that have been solved. */
export function solved(type: Type): Type {
  return type.what === "unknown" && type.solved ? solved(type.solved) : type;
}

/** The type variables of a definition's type, in order. */
export function variablesOf(type: Type): (string | number)[] {
  const variables = [...nodesIn(type)].filter(({ what }) => what === "type:varidx");
  return [...new Set(variables.map(({ name }) => name!))].sort();
}

function substitute(type: Type, names: (string | number)[], values: Type[]): Type {
  const within = (inner: Type) => substitute(inner, names, values);
  if (type.what === "type:arrow") return arrows([within(type.left)], within(type.right));
  if (type.what === "type:glob") return { ...type, args: type.args.map(within) };
  if (type.what === "type:var" || type.what === "type:varidx")
    return values[names.indexOf(type.name)];
  throw new Error(`a type of the form ${type.what} cannot be translated`);
}

/** The types of a program's expressions, found by unification. */
export class Typing {
  private readonly types = new Map<Expression, Type>();
  /** What the type variables stand for at each use of a definition. */
  readonly typeArguments = new Map<Expression, Type[]>();

  constructor(private readonly program: Program) {}

  /** Finds the types within a definition. */
  add({ type, value }: Definition): void {
    this.unify(type, this.infer(value, new Map()));
  }

  of(expression: Expression): Type {
    return this.types.get(expression)!;
  }

  /** The parameters and the result of a type, which has no parameters unless it is a function's. */
  signature(type: Type): { parameters: Type[]; result: Type } {
    const arrow = this.expanded(type);
    if (arrow.what !== "type:arrow") return { parameters: [], result: type };
    const { parameters, result } = this.signature(arrow.right);
    return { parameters: [arrow.left, ...parameters], result };
  }

  /** The types of a constructor's arguments, in a value of the given type. */
  fields(constructor: string, type: Type): Type[] {
    const { name, argnames, constructors } = this.program.owners.get(constructor)!;
    const args = argnames.map(unknown);
    this.unify(type, { what: "type:glob", name, args });
    const { argtypes } = constructors.find((one) => one.name === constructor)!;
    return argtypes.map((field) => substitute(field, argnames, args));
  }

  private infer(expression: Expression, scope: Scope): Type {
    const type = this.inferForm(expression, scope);
    this.types.set(expression, type);
    return type;
  }

  private inferForm(expression: Expression, scope: Scope): Type {
    const inner = (body: Expression, names: string[] = [], types: Type[] = []) =>
      this.infer(body, new Map([...scope, ...names.map((name, k) => [name, types[k]] as const)]));
    const result = unknown();
    switch (expression.what) {
      case "expr:rel":
        return scope.get(expression.name)!;
      case "expr:global": {
        const { type } = this.program.definitions.get(expression.name)!;
        const variables = variablesOf(type);
        this.typeArguments.set(expression, variables.map(unknown));
        return substitute(type, variables, this.typeArguments.get(expression)!);
      }
      case "expr:constructor":
        for (const [k, field] of this.fields(expression.name, result).entries())
          this.unify(field, inner(expression.args[k]));
        return result;
      case "expr:apply": {
        const args = expression.args.map((argument) => inner(argument));
        this.unify(inner(expression.func), arrows(args, result));
        return result;
      }
      case "expr:lambda": {
        const parameters = expression.argnames.map(unknown);
        return arrows(parameters, inner(expression.body, expression.argnames, parameters));
      }
      case "expr:let":
        return inner(expression.body, [expression.name], [inner(expression.nameval)]);
      case "expr:case": {
        const subject = inner(expression.expr);
        for (const { pat, body } of expression.cases) {
          if (pat.what === "pat:constructor")
            this.unify(result, inner(body, pat.argnames, this.fields(pat.name, subject)));
          else this.unify(result, inner(body, pat.what === "pat:rel" ? [pat.name] : [], [subject]));
        }
        return result;
      }
      case "expr:fix": {
        const names = expression.funcs.map(({ name }) => name);
        const types = names.map(unknown);
        expression.funcs.forEach(({ body }, k) => this.unify(types[k], inner(body, names, types)));
        return types[expression.for ?? 0];
      }
      default:
        throw new Error(`the form ${(expression as Expression).what} cannot be translated`);
    }
  }

  private expanded(given: Type): Type {
    const type = solved(given);
    if (type.what !== "type:glob") return type;
    const alias = this.program.types.get(type.name);
    if (alias?.what !== "decl:type") return type;
    return this.expanded(substitute(alias.value, alias.argnames, type.args));
  }

  private unify(first: Type, second: Type): void {
    const [a, b] = [this.expanded(first), this.expanded(second)];
    if (a === b) return;
    if (a.what === "unknown") a.solved = second;
    else if (b.what === "unknown") b.solved = first;
    else if (a.what === "type:arrow" && b.what === "type:arrow") {
      this.unify(a.left, b.left);
      this.unify(a.right, b.right);
    } else if (!("name" in a && "name" in b && a.name === b.name)) {
      throw new Error(`the types ${JSON.stringify(a)} and ${JSON.stringify(b)} differ`);
    } else if ("args" in a && "args" in b) {
      a.args.forEach((argument, k) => this.unify(argument, b.args[k]));
    }
  }
}
