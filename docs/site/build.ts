/** Builds the site: `npm run docs`, or `npm run docs -- FOLDER` to write it elsewhere than .site/. */
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { entryPoints, readApi } from "./api.js";
import { writeAssets } from "./assets.js";
import { brokenLinks } from "./broken-links.js";
import { generatedFiles } from "./generated-files.js";
import { Links } from "./links.js";
import { sitePages } from "./pages/site-pages.js";
import { root } from "./site-page.js";
import { addPages } from "./theme.js";

const site = resolve(process.argv[2] ?? join(root, ".site"));
// Typedoc empties the folder first.
const inUse = process.argv[2] && existsSync(site) && readdirSync(site).length > 0;
if (inUse && !existsSync(join(site, "modules.html"))) {
  console.error(`error: ${site} holds files that are not an earlier build of the site`);
  process.exit(2);
}

for (const [path, generate] of Object.entries(generatedFiles)) {
  writeFileSync(join(root, path), generate());
}

const links = new Links();
const pages = sitePages(links);
const { app, project } = await readApi(entryPoints());
addPages(app, project, [...pages, ...links.filePages()]);
await app.generateDocs(project, site);
await writeAssets(site, links.images);
for (const fault of brokenLinks(site)) app.logger.error(fault);

if (app.logger.hasErrors() || app.logger.hasWarnings()) {
  console.error("The site has the faults above.");
  process.exitCode = 1;
} else {
  console.log(`Open ${join(site, "index.html")}`);
}
