/**
 * Holds today's types to the record of a release. A text comparison would refuse every addition, so
 * the compiler is asked in its place whether code written against the record still fits.
 */
import { join } from "node:path";
import ts from "typescript";
import { root } from "../../cli/run-cli.js";

/**
 * Each way in which today's entry points break their records. An entry has a `name`, the `report`
 * that api-extractor wrote, and the path of today's declarations as `types`.
 */
export function apiBreaks(entries) {
  const files = new Map(
    entries.map((entry) => [join(root, `.cache/${entry.name}.released.ts`), checksOf(entry)]),
  );
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: ["node"],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => files.get(path) ?? readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files].flatMap(([path, text]) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(path)).map((fault) => {
      const line = text.slice(0, text.indexOf("\n", fault.start)).split("\n").at(-1);
      const label = line.split(" // ")[1] ?? line;
      return `${label}: ${ts.flattenDiagnosticMessageText(fault.messageText, "\n")}`;
    }),
  );
}

/** A program that declares what was released, and compiles only if today's exports fit it. */
function checksOf({ name: entry, report, types }) {
  const code = report.split(/^```(?:ts)?$/m)[1];
  const { statements } = ts.createSourceFile("record.ts", code, ts.ScriptTarget.Latest, true);
  const header = [
    `import * as today from ${JSON.stringify(types.replace(/\.d\.ts$/, ".js"))};`,
    "type Fits<Given extends Wanted, Wanted> = [Given, Wanted];",
  ];
  const declarations = [];
  const checks = [];
  for (const statement of statements) {
    if (ts.isImportDeclaration(statement)) {
      header.push(statement.getText());
      continue;
    }
    if (!statement.getText().startsWith("export ")) {
      declarations.push(statement.getText());
      continue;
    }
    const { name } = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations[0]
      : statement;
    const check = (given, wanted) =>
      checks.push(
        `type Check${checks.length} = Fits<${given}, ${wanted}>; // ${entry} ${name.text}`,
      );
    const type =
      name.text +
      (statement.typeParameters ? `<${statement.typeParameters.map(() => "never")}>` : "");

    if (isListOfNames(statement)) {
      // A list of names, such as that of the methods, may grow. It may lose none.
      check(statement.type.getText().replace(/\s+/g, " "), `today.${type}`);
      declarations.push(`export type ${type} = today.${type};`);
      continue;
    }
    const tuple = statement.declarationList?.declarations[0].type.type;
    if (tuple && ts.isTupleTypeNode(tuple)) {
      check(`${tuple.getText()}[number]`, `(typeof today.${type})[number]`);
      declarations.push(`export const ${type}: typeof today.${type};`);
      continue;
    }
    declarations.push(statement.getText());
    if (ts.isInterfaceDeclaration(statement)) {
      // An optional field that went missing would still be assignable, so name each field.
      check(`keyof Released.${type}`, `keyof today.${type}`);
    } else if (ts.isTypeAliasDeclaration(statement)) {
      check(`Released.${type}`, `today.${type}`);
    } else {
      // A function that fits takes every old argument, and returns every old field.
      check(`typeof today.${name.text}`, `typeof Released.${name.text}`);
    }
  }
  const released = ["declare namespace Released {", ...declarations, "export {};", "}"];
  return [...header, ...released, ...checks, ""].join("\n");
}

function isListOfNames(statement) {
  const { type } = statement;
  const isUnion = ts.isTypeAliasDeclaration(statement) && ts.isUnionTypeNode(type);
  return isUnion && type.types.every(ts.isLiteralTypeNode);
}
