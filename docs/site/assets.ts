import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { FIGURE_STYLE, PALETTE } from "../../src/report/html/style.js";
import { readText, root } from "./site-page.js";

/** Writes the style sheet with its fonts, the playground's script and the pictures. */
export async function writeAssets(site: string, images: Iterable<string>): Promise<void> {
  const assets = join(site, "assets");
  const resolveDir = join(root, "docs/site");
  await build({
    stdin: {
      contents: `${readText("docs/site/site.css")}${PALETTE}${FIGURE_STYLE}`,
      resolveDir,
      loader: "css",
    },
    bundle: true,
    minify: true,
    // Every browser in use reads WOFF2, and so never asks for KaTeX's older formats.
    loader: { ".svg": "dataurl", ".woff2": "file", ".woff": "empty", ".ttf": "empty" },
    assetNames: "fonts/[name]",
    outfile: join(assets, "site.css"),
  });

  // A page at a file:// address may not start a worker from a file, but it may from a string.
  const script = { bundle: true, minify: true, target: "es2022" };
  const worker = await build({
    ...script,
    entryPoints: [join(resolveDir, "playground/worker.ts")],
    write: false,
  });
  await build({
    ...script,
    entryPoints: [join(resolveDir, "playground/controls.ts")],
    define: { WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text) },
    outfile: join(assets, "playground.js"),
  });

  writeFileSync(join(assets, "icon.svg"), readText("docs/site/icon.svg"));
  for (const image of images) cpSync(join(root, image), join(site, image));
  // The fonts' licences ask to travel with them.
  for (const font of ["katex", "@fontsource-variable/inter"]) {
    const name = `${font.split("/").at(-1)}-LICENSE.txt`;
    cpSync(join(root, "node_modules", font, "LICENSE"), join(assets, "fonts", name));
  }
}
