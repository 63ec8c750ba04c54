import { InputError, quoted } from "../../core/input-error.js";
import { lineAt } from "../decode-text.js";
import { DecimalScanner } from "../../matrix/given/decimal-scanner.js";
import { Entries } from "../../matrix/given/entries.js";
import { type GivenMatrix, withRepeatsNoted } from "../../matrix/given/given-matrix.js";
import { checkLimit } from "../../core/limits.js";
import type { Note } from "../../matrix/given/read-options.js";

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const PERCENT = 37;
const DIGIT_ZERO = 48;

/** Walks over the fields of a text without splitting it, as a file may have millions of lines. */
class Fields {
  position = 0;

  constructor(readonly text: string) {}

  /** Moves to the next line that has data. False at the end of the text. */
  nextLine(): boolean {
    const { text } = this;
    for (let inComment = false; this.position < text.length; this.position++) {
      const code = text.charCodeAt(this.position);
      if (code === LINE_FEED || code === RETURN) inComment = false;
      else if (code === PERCENT) inComment = true;
      else if (code > SPACE && !inComment) return true;
    }
    return false;
  }

  /** The line's next field: a number if it is a short run of digits, and "" if there is none. */
  next(): number | string {
    const { text } = this;
    let end = this.position;
    for (let code; end < text.length && (code = text.charCodeAt(end)) <= SPACE; end++) {
      if (code === LINE_FEED || code === RETURN) break;
    }
    const start = end;
    let value = 0;
    let plain = true;
    for (let code; end < text.length && (code = text.charCodeAt(end)) > SPACE; end++) {
      if (code < DIGIT_ZERO || code > DIGIT_ZERO + 9) plain = false;
      else value = 10 * value + (code - DIGIT_ZERO);
    }
    this.position = end;
    // Fifteen digits stay below 2^53.
    return plain && end > start && end - start <= 15 ? value : text.slice(start, end);
  }

  /** Reads the next field with a scanner. False, and nothing is read, unless it is a plain decimal. */
  scanWith(scanner: DecimalScanner): boolean {
    let start = this.position;
    while (this.text.charCodeAt(start) === SPACE || this.text.charCodeAt(start) === TAB) start++;
    const end = scanner.scan(this.text, start);
    if (end >= 0) this.position = end;
    return end >= 0;
  }

  whole(what: string, least: number, most: number): number {
    const field = this.next();
    if (typeof field === "number" && field >= least && field <= most) return field;
    const range = most === Infinity ? "" : ` from ${least} to ${most}`;
    throw new InputError(`expected ${what}${range}, found ${shown(field)}`);
  }

  value(): number | string {
    const field = this.next();
    if (field === "") throw new InputError("expected a value, found the end of the line");
    return field;
  }

  endLine(): void {
    if (this.text.charCodeAt(this.position) === LINE_FEED) return;
    const field = this.next();
    if (field === "" || String(field).startsWith("%")) {
      this.position -= String(field).length;
    } else {
      throw new InputError(`expected the end of the line, found ${shown(field)}`);
    }
  }
}

function shown(field: number | string): string {
  return field === "" ? "the end of the line" : quoted(String(field));
}

/** Reads the Matrix Market exchange format (Boisvert, Pozo and Remington, NISTIR 5935). */
export function readMatrixMarket(text: string, note: Note): GivenMatrix {
  const banner = readBanner(text);
  const fields = new Fields(text);
  let entries: Entries;
  try {
    entries = readEntries(fields, banner);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const position = Math.min(fields.position, text.trimEnd().length);
    throw new InputError(`line ${lineAt(text, position)}: ${error.message}`);
  }
  const matrix = entries.finish();
  if (matrix.repeats > 0 && (banner.symmetric || banner.pattern)) {
    throw new InputError(
      banner.symmetric
        ? "a position is given twice; a symmetric file lists one triangle, a general file both"
        : "a position is given twice, so it is unclear whether the pattern has a 1 or a 2 there",
    );
  }
  return withRepeatsNoted(matrix, note);
}

function readBanner(text: string) {
  const words = (/%[^\r\n]{0,200}/.exec(text)?.[0] ?? "").toLowerCase().split(/\s+/);
  const word = (index: number, what: string, known: string[]) => {
    if (known.includes(words[index])) return words[index];
    throw new InputError(
      `the Matrix Market ${what} must be ${known.join(" or ")}, not ${quoted(words[index] ?? "")}`,
    );
  };
  word(1, "object", ["matrix"]);
  const coordinate = word(2, "format", ["coordinate", "array"]) === "coordinate";
  // SciPy writes these two fields, which the specification lacks.
  if (words[3] === "unsigned-integer" || words[3] === "double") words[3] = "real";
  const field = word(3, "field", ["real", "integer", ...(coordinate ? ["pattern"] : [])]);
  const symmetric = word(4, "symmetry", ["general", "symmetric"]) === "symmetric";
  return { coordinate, pattern: field === "pattern", symmetric };
}

function readEntries(fields: Fields, banner: ReturnType<typeof readBanner>): Entries {
  const { coordinate, pattern, symmetric } = banner;
  if (!fields.nextLine()) throw new InputError("the line with the matrix's size is missing");
  const height = fields.whole("the number of rows", 0, Infinity);
  const width = fields.whole("the number of columns", 0, Infinity);
  if (symmetric && height !== width) {
    throw new InputError(`a symmetric matrix must be square, not ${height} by ${width}`);
  }
  const inArray = symmetric ? (height * (height + 1)) / 2 : height * width;
  const count = coordinate ? fields.whole("the number of entries", 0, Infinity) : inArray;
  // The header is not trusted for more room than the text could fill.
  const entries = new Entries(
    height,
    width,
    coordinate ? Math.min(count, fields.text.length >> 2) * (symmetric ? 2 : 1) : 0,
  );
  if (coordinate) checkLimit("nonzeros", count, "entries");
  fields.endLine();

  const scanner = new DecimalScanner();
  let row = -1;
  let column = 0;
  for (let index = 0; index < count; index++) {
    if (!fields.nextLine()) {
      throw new InputError(`the file ends after ${index} of the ${count} entries that it declares`);
    }
    if (coordinate) {
      row = fields.whole("a row", 1, height) - 1;
      column = fields.whole("a column", 1, width) - 1;
    } else if (++row === height) {
      // An array goes down each column, from the diagonal if it is symmetric.
      column++;
      row = symmetric ? column : 0;
    }
    const isMirrored = symmetric && row !== column;
    if (!pattern && fields.scanWith(scanner)) {
      entries.addScanned(row, column, scanner);
      if (isMirrored) entries.addScanned(column, row, scanner);
    } else {
      const value = pattern ? 1 : fields.value();
      entries.add(row, column, value);
      if (isMirrored) entries.add(column, row, value);
    }
    fields.endLine();
  }
  if (fields.nextLine()) throw new InputError(`there are more entries than the ${count} declared`);
  return entries;
}
