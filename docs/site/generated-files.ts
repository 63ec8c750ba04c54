import { missPicture } from "./miss-picture.js";
import { treePicture } from "./tree-picture.js";

/**
 * The files that are generated and yet committed, because the manual is also read in the repository
 * and in the package. `npm run docs` writes them, and a test fails if one is stale.
 */
export const generatedFiles: Record<string, () => string> = {
  "docs/images/counterexample.svg": missPicture,
  "docs/images/tree.svg": treePicture,
};
