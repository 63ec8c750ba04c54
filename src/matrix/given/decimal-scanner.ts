import { HEAD_DIGITS, TAIL_DIGITS } from "./decimals.js";

const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LETTER_E = 101;
const LOWER_CASE = 32;

/** A longer field is left to `parseNumeral`, which holds it to the limits. */
const LONGEST_FIELD = 400;

/**
 * Reads the common kind of number, a plain decimal of up to 21 digits, straight from a text. It
 * agrees with `parseNumeral` on all that it accepts, and leaves everything else to it.
 */
export class DecimalScanner {
  // The last decimal that was read, in the parts that `Decimals` holds.
  head = NaN;
  tail = 0;
  tailLength = 0;
  exponent = 0;
  significant = 0;

  /** Reads the field from `start` to the next blank. Returns its end, or -1 if it is not plain. */
  scan(text: string, start: number): number {
    const first = codeAt(text, start);
    const digitsStart = first === MINUS || first === PLUS ? start + 1 : start;
    let head = 0;
    let tail = 0;
    let significant = 0;
    let point = -1;
    let end = digitsStart;
    for (; ; end++) {
      const digit = codeAt(text, end) - ZERO;
      if (digit >= 0 && digit <= 9) {
        if (significant < HEAD_DIGITS) head = 10 * head + digit;
        else tail = (10 * tail + digit) | 0;
        if (head > 0) significant++;
      } else if (digit === POINT - ZERO && point < 0) point = end;
      else break;
    }
    const hasDigits = end - digitsStart > (point < 0 ? 0 : 1);
    if (!hasDigits || significant > HEAD_DIGITS + TAIL_DIGITS) return -1;
    this.head = first === MINUS ? -head : head;
    this.tail = tail;
    this.tailLength = Math.max(0, significant - HEAD_DIGITS);
    this.significant = significant;
    this.exponent = point < 0 ? 0 : point + 1 - end;
    if ((codeAt(text, end) | LOWER_CASE) === LETTER_E) end = this.scanExponent(text, end + 1);
    return end >= 0 && end - start <= LONGEST_FIELD && codeAt(text, end) <= SPACE ? end : -1;
  }

  private scanExponent(text: string, start: number): number {
    const first = codeAt(text, start);
    const digitsStart = first === MINUS || first === PLUS ? start + 1 : start;
    let size = 0;
    let end = digitsStart;
    for (let digit; (digit = codeAt(text, end) - ZERO) >= 0 && digit <= 9; end++) {
      if (end - digitsStart === 3) return -1;
      size = 10 * size + digit;
    }
    this.exponent += first === MINUS ? 0 - size : size;
    return end > digitsStart ? end : -1;
  }
}

/** The end of the text reads as a blank. Reading past it would make V8 discard its fast code. */
function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : SPACE;
}
