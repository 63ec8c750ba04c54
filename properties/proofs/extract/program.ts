// Coq's JSON extraction, as types. Any other form that it may write is refused by the translator.

export type Type =
  | { what: "type:arrow"; left: Type; right: Type }
  | { what: "type:glob"; name: string; args: Type[] }
  | { what: "type:var" | "type:varidx"; name: string | number }
  | { what: "unknown"; solved?: Type };

export type Pattern =
  | { what: "pat:constructor"; name: string; argnames: string[] }
  | { what: "pat:rel"; name: string }
  | { what: "pat:wild" };

export type Expression =
  | { what: "expr:rel" | "expr:global"; name: string }
  | { what: "expr:constructor"; name: string; args: Expression[] }
  | { what: "expr:apply"; func: Expression; args: Expression[] }
  | { what: "expr:lambda"; argnames: string[]; body: Expression }
  | { what: "expr:let"; name: string; nameval: Expression; body: Expression }
  | { what: "expr:case"; expr: Expression; cases: { pat: Pattern; body: Expression }[] }
  | { what: "expr:fix"; funcs: { name: string; body: Expression }[]; for?: number };

export interface Definition {
  what: "decl:term" | "fixgroup:item";
  name: string;
  type: Type;
  value: Expression;
}

export interface Inductive {
  what: "decl:ind";
  name: string;
  argnames: string[];
  constructors: { name: string; argtypes: Type[] }[];
}

export interface Alias {
  what: "decl:type";
  name: string;
  argnames: string[];
  value: Type;
}

export type Declaration = Definition | Inductive | Alias;

/** What one Coq file is extracted to. */
export interface Module {
  name: string;
  declarations: (Declaration | { what: "decl:fixgroup"; fixlist: Definition[] })[];
}

/** The kinds of node whose `name` is declared at the top of a file. */
const GLOBAL = /^(decl:|fixgroup:|type:glob|expr:global|expr:constructor|pat:constructor)/;

/** The declarations of all the modules, with each global name in the form `Module.name`. */
export class Program {
  readonly definitions = new Map<string, Definition>();
  readonly types = new Map<string, Inductive | Alias>();
  /** The inductive type of each constructor. */
  readonly owners = new Map<string, Inductive>();
  readonly declarations: Declaration[];

  constructor(modules: Module[]) {
    this.declarations = modules.flatMap((module) => {
      for (const node of nodesIn(module.declarations)) {
        const isGlobal = "argtypes" in node || GLOBAL.test(node.what);
        if (isGlobal && node.name?.includes(".") === false)
          node.name = `${module.name}.${node.name}`;
      }
      return module.declarations.flatMap((one) => ("fixlist" in one ? one.fixlist : [one]));
    });
    for (const declaration of this.declarations) {
      if ("type" in declaration) this.definitions.set(declaration.name, declaration);
      else this.types.set(declaration.name, declaration);
      if (declaration.what !== "decl:ind") continue;
      for (const { name } of declaration.constructors) this.owners.set(name, declaration);
    }
  }
}

/** Every node of a tree of JSON. */
export function* nodesIn(tree: unknown): Generator<{ what: string; name?: string }> {
  if (typeof tree !== "object" || tree === null) return;
  if (!Array.isArray(tree)) yield tree as { what: string };
  for (const child of Object.values(tree)) yield* nodesIn(child);
}

export function moduleOf(name: string): string {
  return name.slice(0, name.indexOf("."));
}
