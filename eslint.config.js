import js from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import importX from "eslint-plugin-import-x";
import tseslint from "typescript-eslint";

/** The folders of src/, each of which may import only those before it. */
const layers = [
  "core",
  "matrix",
  "proved",
  "checkers",
  "matching",
  "solver",
  "methods",
  "problems",
  "optimum",
  "laws",
  "formats",
  "arbitraries",
  "subjects",
  "jobs",
  "paper",
  "audit",
  "census",
  "search",
  "compare",
  "coq",
  "report",
  "cli",
];

const zones = layers.slice(0, -1).map((layer, index) => ({
  target: `src/${layer}`,
  from: layers.slice(index + 1).map((later) => `src/${later}`),
  message: "Imports point one way, towards core/.",
}));

export default tseslint.config(
  { ignores: ["dist", "coverage", ".site", ".cache"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { console: "readonly", process: "readonly" } } },
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked, importX.flatConfigs.typescript],
    languageOptions: { parserOptions: { projectService: true } },
    settings: { "import-x/resolver-next": [createTypeScriptImportResolver()] },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { zones }],
    },
  },
  {
    // A Coq function may ignore an argument, and its translation keeps the place of it.
    files: ["src/proved/generated/*.ts"],
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_unused" }] },
  },
  {
    // All else in src/ also runs in a browser.
    files: ["src/**/*.ts"],
    ignores: ["src/cli/**", "src/**/node/**", "src/node.ts"],
    rules: {
      "no-restricted-imports": ["error", { patterns: ["node:*", "**/node/*"] }],
      "no-restricted-globals": ["error", "process", "Buffer"],
    },
  },
);
