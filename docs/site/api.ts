import { join } from "node:path";
import {
  Application,
  Comment,
  type ProjectReflection,
  ReflectionKind,
  type TypeDocOptions,
} from "typedoc";
import { readText, root } from "./site-page.js";

/** What each entry point is for. One that is missing here fails the build. */
const SUMMARIES: Record<string, string> = {
  "birkhoff-check":
    "Exact matrices, heuristics, laws, certified optima, the audit and the search. It uses no Node API, so it also runs in a browser.",
  "birkhoff-check/arbitraries":
    "fast-check generators of balanced matrices, and their shrinker, for your own properties.",
  "birkhoff-check/node": "The parts that need a file, a process or a thread.",
  "birkhoff-check/vitest": "A test per law for your decomposition function, and matchers.",
};

/** The source file of each module that the package exports, by the name it is imported under. */
export function entryPoints(): Map<string, string> {
  const { name, exports } = JSON.parse(readText("package.json")) as {
    name: string;
    exports: Record<string, string | { types?: string }>;
  };
  return new Map(
    Object.entries(exports).flatMap(([path, target]) => {
      if (typeof target === "string" || !target.types) return [];
      const source = target.types.replace("./dist/", "src/").replace(".d.ts", ".ts");
      return [[name + path.slice(1), join(root, source)] as const];
    }),
  );
}

/** Reads the API from the sources. Typedoc's logger is told of whatever is undocumented. */
export async function readApi(
  entries: Map<string, string>,
  options: TypeDocOptions = {},
): Promise<{ app: Application; project: ProjectReflection }> {
  const app = await Application.bootstrap({
    options: join(root, "typedoc.json"),
    tsconfig: join(root, "tsconfig.json"),
    entryPoints: [...entries.values()],
    ...options,
  });
  const project = await app.convert();
  if (!project) throw new Error("typedoc could not read the sources");
  for (const module of project.children ?? []) {
    const file = project.getSymbolIdFromReflection(module)?.fileName;
    const name = [...entries].find(([, source]) => source === file)?.[0] ?? module.name;
    if (!SUMMARIES[name]) app.logger.error(`docs/site/api.ts has no summary of ${name}`);
    module.name = name;
    module.comment = new Comment([{ kind: "text", text: SUMMARIES[name] ?? "" }]);
  }
  for (const modules of [project.childrenIncludingDocuments, project.groups?.[0].children]) {
    modules?.sort((a, b) => a.name.localeCompare(b.name));
  }
  linkAcrossModules(project);
  validate(app, project);
  return { app, project };
}

/** Lets a comment in one entry point link by name to an export of another. */
function linkAcrossModules(project: ProjectReflection): void {
  const exported = project.children?.flatMap((module) => module.children ?? []) ?? [];
  for (const { comment } of Object.values(project.reflections)) {
    if (!comment) continue;
    for (const part of [...comment.summary, ...comment.blockTags.flatMap((tag) => tag.content)]) {
      if (part.kind === "inline-tag")
        part.target ??= exported.find(({ name }) => name === part.text);
    }
  }
}

function validate(app: Application, project: ProjectReflection): void {
  // The fields of a type that has no name are described by the comment of whatever has that type.
  const unnamed = project
    .getReflectionsByKind(ReflectionKind.Property)
    .filter((field) => !field.comment && field.parent?.kindOf(ReflectionKind.TypeLiteral));
  for (const field of unnamed) field.comment = new Comment([{ kind: "text", text: "excused" }]);
  app.validate(project);
  for (const field of unnamed) field.comment = undefined;
}
