// Translates one Coq definition. A function takes all its arguments at once. Where it calls itself
// last, or last but for putting elements in front of the result, it becomes a loop.
import { type Typing, variablesOf } from "./infer.js";
import { identifier, type Names } from "./names.js";
import type { Definition, Expression, Pattern, Program, Type } from "./program.js";
import { nodesIn } from "./program.js";
import { representation } from "./representations.js";

type Form<What> = Expression & { what: What };

/** The JavaScript for each Coq variable that is in scope. */
type Scope = ReadonlyMap<string, string>;

/** The function whose statements are being written. */
interface Frame {
  /** Its own name and its parameters', if it can call itself. */
  readonly self?: { name: string; parameters: string[]; types: Type[] };
  /** The `ListBuilder` that holds the front of its result, if it has one. */
  readonly builder?: string;
  loops?: boolean;
  builds?: boolean;
}

const CONS = "Datatypes.Coq_cons";
const isName = (code: string) => /^[A-Za-z_][\w$]*$/.test(code);

function mentions(code: string, name: string): boolean {
  return code.split(/[^\w$]+/).includes(name);
}

/** Writes one definition. Every variable in it gets a name of its own, so none can be shadowed. */
export class FunctionWriter {
  private readonly typing: Typing;

  /** `taken` starts as the names at the top of the file. */
  constructor(
    private readonly program: Program,
    private readonly names: Names,
    private readonly taken: Set<string>,
  ) {
    this.typing = names.typing;
  }

  definition({ what, name, type, value }: Definition): string {
    const own = this.names.value(name);
    if (this.typing.signature(type).parameters.length === 0)
      return `export const ${own}: ${this.names.type(type)} = ${this.expression(value, new Map())};`;
    const variables = variablesOf(type).map((index) => `T${index}`);
    const generics = variables.length > 0 ? `<${variables.join(", ")}>` : "";
    const rest = this.declared(own, type, value, new Map(), what === "fixgroup:item");
    return `export function ${own}${generics}${rest}`;
  }

  /** The parameters, result type and body of a named function. */
  private declared(name: string, type: Type, value: Expression, outer: Scope, recursive: boolean) {
    const { parameters: types, result } = this.typing.signature(type);
    const { parameters, body, scope, extra } = this.opened(value, outer);
    const self = recursive ? { name, parameters, types } : undefined;
    // A first draft shows whether the function builds a list. Its variables are then given back.
    const [draft, takenBefore]: [Frame, Set<string>] = [{ self }, new Set(this.taken)];
    this.statements(body, scope, extra, draft);
    for (const used of this.taken) if (!takenBefore.has(used)) this.taken.delete(used);

    const builder = draft.builds ? this.fresh("front") : undefined;
    let code = this.statements(body, scope, extra, { self, builder });
    if (recursive) code = `tick();\n${code}`;
    if (draft.loops) code = `for (;;) {\n${code}\n}`;
    if (builder) {
      const element = this.names.type(this.typing.fields(CONS, result)[0]);
      code = `const ${builder} = new ListBuilder<${element}>();\n${code}`;
    }
    const list = parameters.map(
      (one, k) => `${unusedMarked(one, code)}: ${this.names.type(types[k])}`,
    );
    return `(${list.join(", ")}): ${this.names.type(result)} {\n${code}\n}`;
  }

  /** Names all the parameters of a function. Its body is still to be applied to the `extra` ones. */
  private opened(value: Expression, outer: Scope) {
    const count = this.typing.signature(this.typing.of(value)).parameters.length;
    const [parameters, scope]: [string[], Map<string, string>] = [[], new Map(outer)];
    let body = value;
    for (; body.what === "expr:lambda"; body = body.body) {
      for (const name of body.argnames) {
        parameters.push(this.fresh(name));
        scope.set(name, parameters.at(-1)!);
      }
    }
    const extra = Array.from({ length: count - parameters.length }, () => this.fresh("x"));
    return { parameters: [...parameters, ...extra], body, scope, extra };
  }

  /** Statements that return the value of `node`, applied to the variables `extra` if there are any. */
  private statements(node: Expression, scope: Scope, extra: string[], frame: Frame): string {
    switch (node.what) {
      case "expr:let": {
        const [declaration, name] = this.bind(node.name, node.nameval, scope);
        const inner = new Map(scope).set(node.name, name);
        return declaration + this.statements(node.body, inner, extra, frame);
      }
      case "expr:case":
        return this.match(node, scope, extra, frame);
      case "expr:lambda": {
        const inner = new Map(scope);
        node.argnames.forEach((name, k) => inner.set(name, extra[k]));
        return this.statements(node.body, inner, extra.slice(node.argnames.length), frame);
      }
      case "expr:fix": {
        const [declarations, name] = this.localFunctions(node, scope);
        return declarations + returning(`${name}(${extra.join(", ")})`, frame);
      }
      case "expr:constructor": {
        if (node.name !== CONS || !this.endsInSelfCall(node, scope, frame)) break;
        frame.builds = true;
        const push = `${frame.builder}.push(${this.expression(node.args[0], scope)});\n`;
        return push + this.statements(node.args[1], scope, [], frame);
      }
      case "expr:apply": {
        if (node.func.what === "expr:fix") {
          const [declarations, name] = this.localFunctions(node.func, scope);
          const args = [...node.args.map((one) => this.expression(one, scope)), ...extra];
          return declarations + returning(`${name}(${args.join(", ")})`, frame);
        }
        const jump = this.jump(node, scope, extra, frame);
        if (jump !== undefined) return jump;
      }
    }
    return returning(this.call(node, scope, extra), frame);
  }

  private endsInSelfCall(node: Expression, scope: Scope, frame: Frame): boolean {
    if (node.what === "expr:constructor")
      return node.name === CONS && this.endsInSelfCall(node.args[1], scope, frame);
    if (node.what !== "expr:apply" || !("name" in node.func)) return false;
    const { what, name } = node.func;
    const called = what === "expr:rel" ? scope.get(name) : this.names.value(name);
    return called === frame.self?.name;
  }

  /** A call of the function itself, as the next turn of its loop. */
  private jump(node: Form<"expr:apply">, scope: Scope, extra: string[], frame: Frame) {
    if (!frame.self || !this.endsInSelfCall(node, scope, frame)) return undefined;
    const { parameters, types } = frame.self;
    const values = [...node.args.map((one) => this.expression(one, scope)), ...extra];
    const changed = [...parameters.keys()].filter((k) => values[k] !== parameters[k]);
    // A new function could see the parameters change under it, so that call stays a call.
    if (changed.some((k) => this.typing.signature(types[k]).parameters.length > 0))
      return undefined;
    frame.loops = true;
    const [targets, sources] = [changed.map((k) => parameters[k]), changed.map((k) => values[k])];
    const inTurn = targets.every((name, k) => !mentions(sources.slice(k + 1).join(), name));
    if (inTurn) return targets.map((name, k) => `${name} = ${sources[k]};`).join("\n");
    return `[${targets.join(", ")}] = [${sources.join(", ")}];`;
  }

  private match(node: Form<"expr:case">, scope: Scope, extra: string[], frame: Frame): string {
    if (node.cases.length === 0) throw new Error("an empty match cannot be translated");
    const [declaration, subject] = isCondition(node)
      ? ["", this.expression(node.expr, scope)]
      : this.bind("matched", node.expr, scope);
    const branches = node.cases.map(({ pat, body }) => {
      const inner = new Map(scope);
      let code = "";
      for (const { name, value, type } of this.bound(pat, subject, this.typing.of(node.expr))) {
        if (!uses(body, name)) continue;
        inner.set(name, this.fresh(name));
        code += `const ${inner.get(name)}: ${this.names.type(type)} = ${value};\n`;
      }
      const test = pat.what === "pat:constructor" ? this.formOf(pat.name).test(subject) : "true";
      return { test, code: code + this.statements(body, inner, extra, frame) };
    });
    // Coq's matches are exhaustive, so the last branch needs no test.
    const last = branches.pop()!.code;
    const chain = branches.map(({ test, code }) => `if (${test}) {\n${code}\n} else `).join("");
    if (branches.length === 0) return declaration + last;
    return declaration + chain + (last.startsWith("if (") ? last : `{\n${last}\n}`);
  }

  /** The variables that a pattern binds. */
  private bound(pat: Pattern, subject: string, type: Type) {
    if (pat.what === "pat:wild") return [];
    if (pat.what === "pat:rel") return [{ name: pat.name, value: subject, type }];
    const [values, types] = [
      this.formOf(pat.name).fields(subject),
      this.typing.fields(pat.name, type),
    ];
    return pat.argnames.map((name, k) => ({ name, value: values[k], type: types[k] }));
  }

  /** A name for a value, and the statement that declares it, unless it has a name already. */
  private bind(wanted: string, value: Expression, scope: Scope): [string, string] {
    if (value.what === "expr:fix") return this.localFunctions(value, scope);
    const code = this.expression(value, scope);
    if (value.what === "expr:rel" && isName(code)) return ["", code];
    const name = this.fresh(wanted);
    return [`const ${name}: ${this.names.type(this.typing.of(value))} = ${code};\n`, name];
  }

  private localFunctions(node: Form<"expr:fix">, scope: Scope): [string, string] {
    if (node.funcs.length > 1) throw new Error("a mutual fix must be at the top of its file");
    const [{ name, body }] = node.funcs;
    const own = this.fresh(name);
    const inner = new Map(scope).set(name, own);
    return [`function ${own}${this.declared(own, this.typing.of(body), body, inner, true)}\n`, own];
  }

  /** An expression that binds at least as tightly as a call does. */
  private expression(node: Expression, scope: Scope): string {
    if (node.what === "expr:rel") return scope.get(node.name)!;
    if (node.what === "expr:global") {
      const typeArguments = this.names.typeArguments(this.typing.typeArguments.get(node)!);
      return this.names.value(node.name) + typeArguments;
    }
    if (node.what === "expr:constructor") {
      // Such a function could outlive the turn of the loop whose variables it reads.
      if (node.args.some((one) => this.isFunction(one)))
        throw new Error("it stores a function in data, which only its callers may do");
      return this.formOf(node.name).make(...node.args.map((one) => this.expression(one, scope)));
    }
    if (this.isFunction(node)) return this.closure(node, scope);
    if (node.what === "expr:apply" && node.func.what !== "expr:fix")
      return this.call(node, scope, []);
    const short = node.what === "expr:case" ? this.shortMatch(node, scope) : undefined;
    const type = () => this.names.type(this.typing.of(node));
    return short ?? `((): ${type()} => {\n${this.statements(node, scope, [], {})}\n})()`;
  }

  private call(node: Expression, scope: Scope, extra: string[]): string {
    if (node.what === "expr:apply") {
      const args = [...node.args.map((one) => this.expression(one, scope)), ...extra];
      const called = this.expression(node.func, scope);
      // TypeScript works out the type arguments, unless a literal leads it astray.
      const isPlain = node.func.what === "expr:global" && !node.args.some(isLiteral);
      return `${isPlain ? called.split("<")[0] : called}(${args.join(", ")})`;
    }
    return this.expression(node, scope) + (extra.length > 0 ? `(${extra.join(", ")})` : "");
  }

  private closure(node: Expression, outer: Scope): string {
    const { parameters: types, result } = this.typing.signature(this.typing.of(node));
    const { parameters, body, scope, extra } = this.opened(node, outer);
    const isShort = extra.length === 0 && body.what === "expr:case" && isCondition(body);
    const code = isShort
      ? `return ${this.expression(body, scope)};`
      : this.statements(body, scope, extra, {});
    const list = parameters.map(
      (one, k) => `${unusedMarked(one, code)}: ${this.names.type(types[k])}`,
    );
    const returned = code.startsWith("return ") ? code.slice("return ".length, -1) : undefined;
    return `((${list.join(", ")}): ${this.names.type(result)} => ${returned ?? `{\n${code}\n}`})`;
  }

  /** A test of a boolean, or the use of a record's field, which need no statements. */
  private shortMatch(node: Form<"expr:case">, scope: Scope): string | undefined {
    const [{ pat, body }] = node.cases;
    if (isCondition(node)) {
      const parts = [node.expr, body, node.cases[1].body];
      const [test, yes, no] = parts.map((part) => this.expression(part, scope));
      if (no === "false") return `(${test} && ${yes})`;
      return yes === "true" ? `(${test} || ${no})` : `(${test} ? ${yes} : ${no})`;
    }
    if (node.cases.length > 1 || pat.what !== "pat:constructor" || body.what !== "expr:rel")
      return undefined;
    const field = pat.argnames.indexOf(body.name);
    return this.formOf(pat.name).fields(this.expression(node.expr, scope))[field];
  }

  private isFunction(node: Expression): boolean {
    return this.typing.signature(this.typing.of(node)).parameters.length > 0;
  }

  private formOf(constructor: string) {
    return representation(constructor, this.program.owners.get(constructor)!);
  }

  private fresh(wanted: string): string {
    const base = wanted === "_" ? "unused" : identifier(wanted);
    let name = base;
    for (let copy = 2; this.taken.has(name); copy++) name = `${base}_${copy}`;
    this.taken.add(name);
    return name;
  }
}

function returning(value: string, { builder }: Frame): string {
  return builder ? `return ${builder}.before(${value});` : `return ${value};`;
}

/** Whether an expression may be written as a literal whose type TypeScript cannot tell. */
function isLiteral(node: Expression): boolean {
  if (node.what === "expr:case") return node.cases.some(({ body }) => isLiteral(body));
  return node.what === "expr:constructor";
}

/** Whether a match is an `if`. */
function isCondition({ cases }: Form<"expr:case">): boolean {
  const [first, second] = cases.map(({ pat }) => pat);
  if (cases.length !== 2 || first.what !== "pat:constructor" || second.what === "pat:rel")
    return false;
  return first.name === "Datatypes.Coq_true" || first.name === "Specif.Coq_left";
}

function uses(body: Expression, variable: string): boolean {
  return [...nodesIn(body)].some(({ what, name }) => what === "expr:rel" && name === variable);
}

/** TypeScript allows an unused parameter only if its name starts with an underscore. */
function unusedMarked(parameter: string, code: string): string {
  return mentions(code, parameter) ? parameter : `_${parameter}`;
}
