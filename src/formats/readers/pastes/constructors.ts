/**
 * The calls with which SageMath, Magma, Maple, Maxima, SymPy and R make a matrix. Each is rewritten
 * as plain brackets, with every line break kept so that errors name the right line.
 */
import { InputError, quoted } from "../../../core/input-error.js";

/** How a flat list of entries fills a matrix. Either size may be missing. */
export interface Filling {
  readonly height?: number;
  readonly width?: number;
  readonly byColumn: boolean;
}

/** The prompts of Python, SageMath, Julia and MATLAB, with a command that only prints a name. */
const PROMPT =
  /^[ \t]*(?:>>>? |sage: |\.\.\.\.: |julia> |In \[\d+\]: |Out\[\d+\]:)(?:(?:\w+|print\(\w+\))$)?/gm;

const IMPORT = /^(?:import|from|using) .*/gm;

const CALL =
  /^(\s*(?:[\w.]+\s*(?::=|=|<-|:)\s*)?(?:\w+\.)?(matrix|rbind|cbind)\s*\()([^]*)\)\s*[;:$]?\s*$/i;

/** The rings whose numbers are real and add up as usual, unlike those of `GF(5)`. */
const REAL_RING =
  /^\s*(?:(?:base_)?ring ?= ?)?(?:ZZ|QQ|RR|RDF|SR|AA|float|(?:Real(?:Double)?Field|RationalField|Rationals|IntegerRing|Integers)\(\)|RealField\(\d+\))\s*,/;

const SIZES = /^\s*(\d{1,7})\s*,(?:\s*(\d{1,7})\s*,)?/;

/** The text with a constructor's call replaced by the brackets of its entries. */
export function withoutConstructor(source: string): { text: string; filling?: Filling } {
  const text = source.replace(PROMPT, "").replace(IMPORT, "");
  const call = CALL.exec(text);
  if (!call && /^[^[(]{0,200}\bmatrix\s*\(/i.test(text)) {
    throw new InputError(
      "something is outside the brackets of matrix(…), and no operation is carried out",
    );
  }
  if (!call) return { text };
  const [, opening, name, inside] = call;
  const lineBreaks = (part: string) => part.replace(/[^\r\n]/g, "");
  const margin = lineBreaks(opening);
  if (/^\s*(?:data ?= ?)?c\(/.test(inside)) return fromR(margin + inside, name);
  if (name.toLowerCase() !== "matrix") return { text };

  const ring = REAL_RING.exec(inside)?.[0] ?? "";
  const [sizes = "", height, width] = SIZES.exec(inside.slice(ring.length)) ?? [];
  const entries = inside
    .slice(ring.length + sizes.length)
    .replace(/,\s*(?:sparse|immutable|dtype|datatype) ?= ?[\w.[\]]+\s*$/, "")
    .replace(/^(\s*)["']([-+\d\s.,;e]*)["']\s*$/, "$1[$2]");
  if (!/^\s*[[(]/.test(entries)) {
    throw new InputError(
      `${quoted(entries.trim().split(/[[\n]/)[0])} is not read as an argument of ${name}; give its rows, over the real numbers`,
    );
  }
  const lead = margin + lineBreaks(ring + sizes);
  if (!sizes) return { text: lead + entries };
  const filling = {
    height: Number(height),
    width: width ? Number(width) : undefined,
    byColumn: false,
  };
  return { text: lead + entries, filling };
}

/** R's `matrix(c(…), nrow = 3)` fills by columns unless `byrow` is set. */
function fromR(inside: string, name: string): { text: string; filling?: Filling } {
  const text = inside.replace(/(?:data ?= ?)?\bc\(/g, "(").replace(/(?<=\d)L\b/g, "");
  if (name === "rbind") return { text: `[${text}]` };
  if (name === "cbind") return { text: `[${text}]`, filling: { byColumn: true } };
  const end = text.indexOf(")") + 1;
  const given = new Map<string, string>();
  const unnamed: string[] = [];
  for (const argument of text.slice(end).split(",").slice(1)) {
    const [key, value] = argument.split("=").map((part) => part.trim());
    if (value === undefined) unnamed.push(key);
    else given.set(key, value);
  }
  const [height, width, byRow = "F"] = ["nrow", "ncol", "byrow"].map((key) => {
    const value = given.get(key) ?? unnamed.shift();
    given.delete(key);
    return value;
  });
  const isPlain = /^\s*(?:,|$)/.test(text.slice(end)) && given.size + unnamed.length === 0;
  if (
    !isPlain ||
    !/^\d*$/.test((height ?? "") + (width ?? "")) ||
    !/^(?:T|TRUE|F|FALSE)$/.test(byRow)
  ) {
    throw new InputError("of R's matrix(), only c(…) with nrow, ncol and byrow is read");
  }
  const size = (value?: string) => (value ? Number(value) : undefined);
  return {
    text: `(${text
      .slice(0, end)
      .replace("(", "")
      .replace(/[\r\n]+/g, " ")}`,
    filling: { height: size(height), width: size(width), byColumn: byRow.startsWith("F") },
  };
}

/** Arranges parsed entries, flat or in lists, into the rows that the call would give. */
export function filled(entries: readonly unknown[], filling: Filling): unknown[][] {
  const flat = entries.flat();
  const lists = entries.every((entry) => Array.isArray(entry))
    ? (entries as unknown[][])
    : undefined;
  const isSized = filling.height !== undefined || filling.width !== undefined;
  const width =
    filling.width ?? (isSized ? flat.length / (filling.height ?? 1) : (lists?.length ?? 1));
  const height = filling.height ?? flat.length / width;
  const isEven = isSized || lists?.every(({ length }) => length === height) !== false;
  if (
    !Number.isInteger(height) ||
    !Number.isInteger(width) ||
    height * width !== flat.length ||
    !isEven
  ) {
    throw new InputError(
      `the ${flat.length} entries do not fill a matrix of the size that is given`,
    );
  }
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) =>
      filling.byColumn ? flat[column * height + row] : flat[row * width + column],
    ),
  );
}
