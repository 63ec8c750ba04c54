import { distance } from "fastest-levenshtein";

/** Words that people use for an option whose real name is spelt nothing like them. */
const SYNONYMS = new Map([
  ["kind", "as"],
  ["type", "as"],
  ["method", "as"],
  ["algorithm", "method"],
  ["epsilon", "tolerance"],
  ["eps", "tolerance"],
  ["numruns", "cases"],
  ["runs", "cases"],
  ["laws", "only"],
  ["timeout", "timeLimit"],
]);

/** The one of `names` that someone who wrote `given` most likely meant. */
export function nearestName(given: string, names: readonly string[]): string {
  const word = given.slice(0, 100).toLowerCase();
  const synonym = SYNONYMS.get(word);
  if (synonym !== undefined && names.includes(synonym)) return synonym;
  // The distance is a share of the length, or the shortest name would be near to everything.
  const shares = names.map(
    (name) => distance(word, name.toLowerCase()) / Math.max(word.length, name.length),
  );
  return names[shares.indexOf(Math.min(...shares))];
}
