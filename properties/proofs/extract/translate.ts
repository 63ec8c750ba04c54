// Turns Coq's JSON extraction into TypeScript: a file for each Coq file, with what is in use.
import { FunctionWriter } from "./functions.js";
import { Typing } from "./infer.js";
import { identifier, Names, namespaceOf } from "./names.js";
import { type Alias, type Inductive, type Module, moduleOf, Program } from "./program.js";
import { representation } from "./representations.js";

/** What generated code may use of src/proved/primitives.ts, and how to tell that it does. */
const PRIMITIVES = {
  length: /(?<![\w$.])length\b/,
  "type List": /\bList</,
  ListBuilder: /\bListBuilder</,
  Nat: /\bNat\./,
  "type Option": /\bOption</,
  "type Pair": /\bPair</,
  Pos: /\bPos\./,
  Z: /\bZ\./,
};

export interface TranslateOptions {
  /** The definitions that are wanted, as `Module.name`. All that they use comes with them. */
  readonly roots: readonly string[];
  /** The path of src/proved, as the generated files import it. */
  readonly runtime: string;
  /** The comment that a declaration has in Coq, if it has one. */
  readonly commentOn: (name: string) => string | undefined;
}

/** The TypeScript of each module, unformatted, by the module's name. */
export function translate(modules: Module[], options: TranslateOptions): Map<string, string> {
  const program = new Program(modules);
  const typing = new Typing(program);
  const translated = new Map<string, { code: string; used: Set<string> }>();
  const wanted = new Set(options.roots);
  for (const name of wanted) {
    const names = new Names(moduleOf(name), typing);
    try {
      translated.set(name, { code: declaration(name, program, names), used: names.used });
    } catch (error) {
      throw new Error(`${name}: ${(error as Error).message}`, { cause: error });
    }
    for (const used of names.used) wanted.add(used);
  }

  const files = new Map<string, string>();
  for (const module of [...new Set([...wanted].map(moduleOf))].sort()) {
    const own = program.declarations
      .filter(({ name }) => moduleOf(name) === module && wanted.has(name))
      .map(({ name }) => ({ comment: options.commentOn(name), ...translated.get(name)! }));
    const others = new Set(own.flatMap(({ used }) => [...used].map(moduleOf)));
    others.delete(module);
    const header = imports(own.map(({ code }) => code).join("\n"), [...others], options.runtime);
    const parts = own.map(({ comment, code }) => (comment ? `${comment}\n${code}` : code));
    files.set(module, [header, ...parts].join("\n\n"));
  }
  return files;
}

function declaration(name: string, program: Program, names: Names): string {
  const definition = program.definitions.get(name);
  if (!definition) return typeDeclaration(program.types.get(name)!, names);
  names.typing.add(definition);
  const module = moduleOf(name);
  const neighbours = [...program.definitions.keys()].filter((one) => moduleOf(one) === module);
  const taken = new Set(neighbours.map((one) => identifier(one.slice(module.length + 1))));
  return new FunctionWriter(program, names, taken).definition(definition);
}

function typeDeclaration(type: Inductive | Alias, names: Names): string {
  const generics = type.argnames.length > 0 ? `<${type.argnames.join(", ")}>` : "";
  const forms =
    type.what === "decl:type"
      ? [names.type(type.value)]
      : type.constructors.map(({ name, argtypes }) => {
          const form = representation(name, type).make(...argtypes.map((one) => names.type(one)));
          return form.startsWith("[") ? `readonly ${form}` : form;
        });
  return `export type ${names.typeName(type.name)}${generics} = ${forms.join(" | ")};`;
}

function imports(code: string, modules: string[], runtime: string): string {
  const used = Object.entries(PRIMITIVES).filter(([, sign]) => sign.test(code));
  const lines = modules.sort().map((one) => `import * as ${namespaceOf(one)} from "./${one}.js";`);
  if (used.length > 0)
    lines.unshift(
      `import { ${used.map(([name]) => name).join()} } from "${runtime}/primitives.js";`,
    );
  if (code.includes("tick();")) lines.unshift(`import { tick } from "${runtime}/meter.js";`);
  return lines.join("\n");
}
