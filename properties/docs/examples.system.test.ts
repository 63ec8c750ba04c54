import { describePage, examplesOf, pages } from "./examples.js";

for (const page of pages) describePage(page, examplesOf(page));
