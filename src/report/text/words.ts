/** The words of the field that the commands print, with their meanings. docs/glossary.md has more. */
export const ORDER = "The order is the number of rows.";
export const LINE_SUM = "The line sum is the sum of each row and column.";

const WORDS: readonly (readonly [RegExp, string])[] = [
  [/\b(?:of|at|to) order \d|[(:] ?order \d|^Order \d/m, ORDER],
  [/\bline sum/, LINE_SUM],
  [/\boptimum\b/, "The optimum is the fewest terms that add up to the matrix."],
  [/\btie-break/, "A tie-break chooses among the permutations that a heuristic allows."],
  [
    /\b(?:[Ee]very|[Ss]ome|best|worst|[Aa]|Birkhoff) run\b/,
    "A run is the terms that a heuristic finds under one way to break its ties.",
  ],
  [/\b[Mm]iss(?:es)?\b/, "A heuristic misses where it takes more terms than are needed."],
  [/\bannihilation\b/, "Annihilation is a step's turning an entry to zero."],
  [
    /\bfamily\b|generalized Birkhoff/,
    "The family, or generalized Birkhoff, is every heuristic whose steps each zero an entry.",
  ],
];

/** Every meaning, a sentence each. */
export const MEANINGS = WORDS.map(([, meaning]) => meaning);

/** A text with the meanings of its words after its first `paragraphs` paragraphs. */
export function explained(text: string, paragraphs = 1): string {
  const parts = text.split("\n\n");
  const meanings = WORDS.filter(([word]) => word.test(text)).map(([, meaning]) => meaning);
  if (meanings.length === 0) return text;
  return parts.toSpliced(paragraphs, 0, `(${meanings.join("\n ")})`).join("\n\n");
}
