/**
 * The last step of `npm run build`. Node takes most of a millisecond to load each module, and
 * `decompose` and `verify` have over a hundred, which is as long as their work on a matrix of 2,000
 * rows. So this joins the compiled modules of each into a bundle, which cli/main.ts prefers.
 */
import { rmSync } from "node:fs";
import { build } from "esbuild";

/** `main.js` has loaded these already, and a second copy would not share their classes and state. */
const SHARED = { "input-error.js": "../core/input-error.js", "output.js": "../cli/io/output.js" };

const sharedWithMain = {
  name: "shared-with-main",
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/(input-error|output)\.js$/ }, ({ path }) => ({
      path: SHARED[path.split("/").at(-1)],
      external: true,
    })),
};

/** string-width takes long to load, and most tables never need it. Newer Nodes can load it on use. */
const lateWidths = {
  name: "late-widths",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^string-width$/ }, ({ path, namespace }) =>
      namespace === "late" ? { path, external: true } : { path, namespace: "late" },
    );
    onLoad({ filter: /./, namespace: "late" }, () => ({
      contents: `import { createRequire } from "node:module";
        let loaded = process.features.require_module ? undefined : await import("string-width");
        export default (text) => (loaded ??= createRequire(import.meta.url)("string-width")).default(text);`,
    }));
  },
};

rmSync("dist/bundles", { recursive: true, force: true });
for (const command of ["decompose", "verify"]) {
  await build({
    entryPoints: [`dist/cli/${command}.js`],
    outdir: "dist/bundles",
    chunkNames: `${command}-[hash]`,
    bundle: true,
    // What a command loads only when it is needed stays in files of its own.
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    plugins: [sharedWithMain, lateWidths],
  });
}
