import type Fraction from "fraction.js";
import { commonDenominator, exactText, numeratorOver, toDouble } from "../core/exact.js";
import { readAnswer } from "./read-answer.js";
import { excerpt, faulty, type Reply, type Rows, type Task, unsupported } from "./subject.js";

/** The keys that mark a line as an attempt at a reply. */
const REPLY_KEYS = ["id", "terms", "draws", "error", "unsupported"];
const REPLY_START = new RegExp(`^\\{$|\\{\\s*["']?(?:${REPLY_KEYS.join("|")})["']?\\s*:`);

/** How Python and Node name a failure to load code. Such an error says nothing of the matrix. */
const IMPORT_FAILURE =
  /^(?:ImportError|ModuleNotFoundError)\b|^(?:Error\b.{0,30})?(?:No module named|Cannot find (?:module|package)) /;

/** How much of a traceback is kept, in characters. */
const TRACEBACK_KEPT = 3000;

/** One request, with its line end. */
export function requestLine(id: number, rows: Rows, { problem, draws }: Task = {}): string {
  const denominator = commonDenominator(rows.flat());
  const table = (zero: string, text: (value: Fraction) => string) =>
    `[${rows.map((row) => `[${row.map((value) => (value.n === 0n ? zero : text(value))).join()}]`).join()}]`;
  const fields = [
    `"id":${id}`,
    `"matrix":${table("0.0", floatText)}`,
    `"exact":${table('"0"', (value) => `"${exactText(value)}"`)}`,
    `"integers":${table('"0"', (value) => `"${numeratorOver(value, denominator)}"`)}`,
    ...(problem === undefined || problem === "balanced" ? [] : [`"problem":"${problem}"`]),
    ...(draws === undefined ? [] : [`"draws":${draws}`]),
  ];
  return `{${fields.join()}}\n`;
}

/** Many languages read `1` as an integer, and code that is written for floats then fails on it. */
function floatText(value: Fraction): string {
  const text = JSON.stringify(toDouble(value));
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

/** Reads a line of stdout as the reply to a request. A line that is no attempt at one is stray. */
export function readReplyLine(
  line: string,
  id: number,
  rows: Rows,
  task: Task = {},
): Reply | "stray" {
  if (!line.includes("{")) return "stray";
  let reply: unknown;
  try {
    reply = JSON.parse(line);
  } catch {
    if (!REPLY_START.test(line)) return "stray";
    return malformed(`the reply is not JSON: ${excerpt(line)}`, whyNotJson(line));
  }
  if (typeof reply !== "object" || reply === null) return "stray";
  if (!REPLY_KEYS.some((key) => key in reply)) {
    if (!line.includes('"coefficient"')) return "stray";
    const cause = 'Wrap the terms in an object: {"id": …, "terms": […]}.';
    return malformed(`the reply has no "id" and no "terms": ${excerpt(line)}`, cause);
  }
  const fields = reply as Record<string, unknown>;
  if (fields.id !== id) {
    const repeated = typeof fields.id === "number" && fields.id < id;
    return malformed(
      `the reply does not have the request's id: ${excerpt(line)}`,
      `${repeated ? "An earlier request may have got two replies. " : ""}Send one reply to ` +
        'each request, and copy its "id" as a number.',
    );
  }
  const key = task.draws === undefined ? "terms" : "draws";
  const { [key]: answer, units } = fields;
  // Many serializers write every field, and leave the unused ones null or empty.
  if (fields.unsupported) return unsupported(fields.unsupported);
  if (fields.error || (fields.error === "" && !answer)) return errorReply(fields, line);
  if (fields.unsupported === "" && !answer) return unsupported("");
  if (answer === undefined) {
    return malformed(`the reply has neither "${key}" nor "error": ${excerpt(line)}`);
  }
  if (units && units !== "integers") {
    return malformed(`"units" must be "integers" or be left out: ${excerpt(line)}`);
  }
  return readAnswer(answer, rows, { ...task, integerUnits: units === "integers" });
}

function errorReply(
  { error, traceback, importing, hint }: Record<string, unknown>,
  line: string,
): Reply {
  const text = excerpt(typeof error === "string" ? error : line);
  const stderr =
    typeof traceback === "string" ? traceback.trim().slice(-TRACEBACK_KEPT) : undefined;
  if (importing === true || IMPORT_FAILURE.test(text)) {
    const message = `the library failed while it was being imported: ${text}`;
    const cause =
      "The matrix is not at fault. A package is missing, or has changed since the library was written.";
    return { faults: [{ law: "crash", message, cause, stderr }] };
  }
  const cause = typeof hint === "string" ? excerpt(hint) : undefined;
  return {
    faults: [
      { law: "error", message: `the library answered with an error: ${text}`, cause, stderr },
    ],
  };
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
