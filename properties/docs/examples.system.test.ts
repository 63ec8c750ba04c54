import { describePage, examplesOf, needsMoreThanNode, pages } from "./examples.js";

// An example may rest on those before it, so these pages are run whole.
for (const page of pages) {
  const examples = examplesOf(page);
  if (examples.some(needsMoreThanNode)) describePage(page, examples);
}
