// What Coq's names and types are called in a generated file.
import * as primitives from "../../../src/proved/primitives.js";
import { solved, type Typing } from "./infer.js";
import { moduleOf, type Type } from "./program.js";
import { NATIVE_TYPES } from "./representations.js";

/** The Coq modules that have functions in src/proved/primitives.ts, and their names there. */
const PRIMITIVE_MODULES: Record<string, "Nat" | "Z" | "Pos"> = {
  Nat: "Nat",
  "PeanoNat.Nat": "Nat",
  "BinInt.Z": "Z",
  "BinPos.Pos": "Pos",
};

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined
  var void while with yield length tick`.split(/\s+/),
);

/** The primitive that replaces a Coq function, if one does. */
export function primitiveFor(name: string): string | undefined {
  if (name === "Datatypes.length") return "length";
  const [, module, member] = /^(.*)\.([^.]+)$/.exec(name)!;
  const group = PRIMITIVE_MODULES[module];
  return group && Object.hasOwn(primitives[group], member) ? `${group}.${member}` : undefined;
}

/** A Coq identifier as a JavaScript one. A prime becomes `$`, which no Coq identifier has. */
export function identifier(name: string): string {
  return RESERVED.has(name) ? `${name}$$` : name.replaceAll("'", "$").replaceAll(".", "$_");
}

/** The name under which a module is imported. `List` and `Nat` are taken by the primitives. */
export function namespaceOf(module: string): string {
  return module === "List" || module === "Nat" ? `${module}s` : module;
}

/** Writes names and types as one module sees them, and notes what they refer to. */
export class Names {
  /** The Coq names of the definitions and types that have been used. */
  readonly used = new Set<string>();

  constructor(
    private readonly module: string,
    readonly typing: Typing,
  ) {}

  value(name: string): string {
    return primitiveFor(name) ?? this.refer(name, (own) => own);
  }

  typeName(name: string): string {
    const camel = (_: string, letter: string) => letter.toUpperCase();
    return this.refer(name, (own) => own.replace(/^coq_/, "").replace(/(?:^|_)(.)/g, camel));
  }

  type(given: Type): string {
    const type = solved(given);
    switch (type.what) {
      case "unknown":
        return "never";
      case "type:arrow": {
        const { parameters, result } = this.typing.signature(type);
        const list = parameters.map((parameter, k) => `x${k + 1}: ${this.type(parameter)}`);
        return `((${list.join(", ")}) => ${this.type(result)})`;
      }
      case "type:glob":
        return type.name in NATIVE_TYPES
          ? NATIVE_TYPES[type.name](...type.args.map((argument) => this.data(argument)))
          : this.typeName(type.name) + this.typeArguments(type.args);
      default:
        return typeof type.name === "number" ? `T${type.name}` : type.name;
    }
  }

  typeArguments(types: Type[]): string {
    return types.length > 0 ? `<${types.map((type) => this.data(type)).join(", ")}>` : "";
  }

  /** Behind a type variable, a function could be called with the wrong number of arguments. */
  private data(type: Type): string {
    if (this.typing.signature(type).parameters.length === 0) return this.type(type);
    throw new Error("a function stands for a type variable");
  }

  private refer(name: string, spell: (own: string) => string): string {
    this.used.add(name);
    const module = moduleOf(name);
    const own = spell(identifier(name.slice(module.length + 1)));
    return module === this.module ? own : `${namespaceOf(module)}.${own}`;
  }
}
