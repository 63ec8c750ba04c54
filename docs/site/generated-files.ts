import { readCorpus } from "./corpus.js";
import { missPicture } from "./miss-picture.js";
import { gallery } from "./pages/gallery.js";
import { lawCatalogue } from "./pages/law-catalogue.js";
import { markdownFile } from "./pages/medium.js";
import { sumPicture } from "./sum-picture.js";
import { treePicture } from "./tree-picture.js";

/**
 * The files that are generated and yet committed, because the manual is also read in the repository
 * and in the package. `npm run docs` writes them, and a test fails if one is stale.
 */
export const generatedFiles: Record<string, () => string> = {
  "docs/gallery.md": () => gallery(readCorpus(), markdownFile),
  "docs/laws.md": () => lawCatalogue(markdownFile),
  "docs/images/decomposition.svg": sumPicture,
  "docs/images/counterexample.svg": missPicture,
  "docs/images/tree.svg": treePicture,
};
