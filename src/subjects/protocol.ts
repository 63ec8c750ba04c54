import { exactText, toDouble } from "../core/exact.js";
import { readAnswer } from "./read-answer.js";
import { excerpt, faulty, type Reply, type Rows } from "./subject.js";

/** One request, with its line end. */
export function requestLine(id: number, rows: Rows): string {
  const matrix = rows.map((row) => row.map((value) => (value.n === 0n ? 0 : toDouble(value))));
  const exact = rows.map((row) => row.map(exactText));
  return `${JSON.stringify({ id, matrix, exact })}\n`;
}

/** Reads a line of stdout as the reply to a request. A line that is no attempt at one is stray. */
export function readReplyLine(line: string, id: number, order: number): Reply | "stray" {
  if (!line.includes("{")) return "stray";
  let reply: unknown;
  try {
    reply = JSON.parse(line);
  } catch {
    if (!/^\{$|\{\s*["']?(?:id|terms|error)["']?\s*:/.test(line)) return "stray";
    return malformed(`the reply is not JSON: ${excerpt(line)}`, whyNotJson(line));
  }
  if (typeof reply !== "object" || reply === null) return "stray";
  if (!("id" in reply || "terms" in reply || "error" in reply)) {
    if (!line.includes('"coefficient"')) return "stray";
    const cause = 'Wrap the terms in an object: {"id": …, "terms": […]}.';
    return malformed(`the reply has no "id" and no "terms": ${excerpt(line)}`, cause);
  }
  const { id: echoed, terms, error } = reply as Record<string, unknown>;
  if (echoed !== id) {
    const repeated = typeof echoed === "number" && echoed < id;
    return malformed(
      `the reply does not have the request's id: ${excerpt(line)}`,
      `${repeated ? "An earlier request may have got two replies. " : ""}Send one reply to ` +
        'each request, and copy its "id" as a number.',
    );
  }
  // Many serializers write every field, and leave the unused one null or empty.
  if (error || (error === "" && !terms)) {
    const text = typeof error === "string" ? excerpt(error) : excerpt(line);
    return faulty("error", `the library refused the matrix: ${text}`);
  }
  if (terms === undefined) {
    return malformed(`the reply has neither "terms" nor "error": ${excerpt(line)}`);
  }
  return readAnswer(terms, order);
}

function malformed(message: string, cause?: string): Reply {
  return faulty("malformed-reply", message, cause);
}

function whyNotJson(line: string): string | undefined {
  if (!line.startsWith("{")) {
    return "Log text with no line end runs into the reply. Write logs to stderr.";
  }
  if (line.startsWith("{'")) return "This is a printed Python dict. Use json.dumps.";
  if (/[:,[]\s*-?(?:nan|inf|infinity)\b/i.test(line)) {
    return "The library computed NaN or an infinity, which JSON cannot hold.";
  }
  if (!line.endsWith("}")) return "A reply must be on one line. Turn off pretty-printing.";
  return undefined;
}
