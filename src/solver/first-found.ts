import type { Term } from "../matrix/decomposition.js";

/** Unwinds a search from the decomposition that it has found. */
class Found extends Error {
  constructor(readonly terms: Term[]) {
    super();
  }
}

/** The first decomposition that a search reports, or else what the search returns. */
export function firstFound<T>(search: (onFound: (terms: Term[]) => void) => T): Term[] | T {
  try {
    return search((terms) => {
      throw new Found(terms);
    });
  } catch (error) {
    if (error instanceof Found) return error.terms;
    throw error;
  }
}
