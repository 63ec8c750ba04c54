/**
 * What a cell of an xlsx workbook displays under its number format (ECMA-376, part 1, §18.8.30 and
 * §18.8.31). numfmt does the formatting; this adds the date systems and the calendars that it lacks.
 */
import { format, getFormatFromId, getLocale, isDateFormat, isValidFormat } from "numfmt";
import { quoted } from "../../../core/input-error.js";
import type { Note } from "../../../matrix/given/read-options.js";
import { type Cell, StyledCell } from "../cell.js";

/** The days from the start of the 1900 date system to that of the 1904 system. */
export const DAYS_TO_1904 = 1462;

/** The day of the 1900 date system on which Unix time begins. */
export const UNIX_EPOCH = 25569;

export const MILLISECONDS_A_DAY = 86_400_000;

/** Spreadsheets allow no longer format, and a longer one could be slow to parse. */
const LONGEST_CODE = 255;

/** The calendars that count years by era, for the languages that use them. */
const ERA_CALENDARS: Record<string, string | undefined> = {
  "ja-JP": "ja-JP-u-ca-japanese",
  "zh-TW": "zh-TW-u-ca-roc",
};

/** Turns the values that one number format styles into cells. */
export interface NumberFormat {
  readonly number: (stored: number | string) => Cell;
  readonly text: (text: string) => string;
}

/** The format with an id, given its code if the workbook defines one. */
export function numberFormat(
  id: number,
  code: string | undefined,
  from1904: boolean,
): NumberFormat {
  const pattern = code ?? builtInCode(id);
  if (pattern === undefined) return ofDates((days) => isoText(days), from1904);
  if (/^(?:general|@|)$/i.test(pattern))
    return { number: (stored) => stored, text: (text) => text };

  const isValid = pattern.length <= LONGEST_CODE && isValidFormat(pattern);
  const bare = pattern.slice(0, LONGEST_CODE).replace(/"[^"]*"|[\\_*]./g, "");
  const isDuration = /\[(?:h+|m+|s+)\]/i.test(bare);
  const isDate = isValid ? isDateFormat(pattern) : /[dmyh]/i.test(bare.replace(/\[[^\]]*\]/g, ""));
  const show = (value: number, note: Note) => {
    if (!isValid || isForeign(bare)) {
      note(`the number format ${quoted(pattern)} is not fully known, so labels may look different`);
    }
    if (!isValid) return isDate ? isoText(value) : String(value);
    return format(isDate ? withEra(inKnownTerms(pattern), value) : pattern, value, { nbsp: false });
  };
  const text = (value: string) =>
    isValid && bare.includes("@") ? format(pattern, value, { nbsp: false }).trim() : value;
  if (isDuration) return { ...ofDates(show, false, (days) => format("[h]:mm:ss.000", days)), text };
  if (isDate) return { ...ofDates(show, from1904), text };
  return { number: (stored) => new StyledCell(stored, (note) => show(Number(stored), note)), text };
}

/** A date is stored as a count of days, but is no number to a matrix, whatever it displays. */
function ofDates(
  show: (days: number, note: Note) => string,
  from1904: boolean,
  inFull = isoText,
): NumberFormat {
  return {
    number(stored) {
      if (!(Math.abs(Number(stored)) < 3e6)) {
        return StyledCell.unreadable(`a cell has a date format, but ${stored} is no date`);
      }
      // A time of day alone has no date to shift.
      const days = Number(stored) + (from1904 && Number(stored) >= 1 ? DAYS_TO_1904 : 0);
      return new StyledCell(inFull(days), (note) => show(days, note));
    },
    text: (text) => text,
  };
}

/**
 * The code of a built-in format. The viewer's locale decides how the short date looks, and whether
 * some of the East Asian and Thai ids are a date or a time at all. A workbook does not record that
 * locale, so those are written as in ISO 8601, and have no code where the value must decide.
 */
function builtInCode(id: number): string | undefined {
  if (id === 14) return "yyyy-mm-dd";
  if (id === 22) return "yyyy-mm-dd hh:mm";
  if (id === 32) return "h:mm";
  if (id === 33) return "h:mm:ss";
  if (id === 79) return "[h]:mm:ss";
  const isLocalDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
  if (isLocalDate) return undefined;
  return id > 0 && id <= 70 ? getFormatFromId(id) : "General";
}

/** A date, a time or both, with as many parts as the value has. */
function isoText(days: number): string {
  const milliseconds = Math.round(days * MILLISECONDS_A_DAY);
  const seconds = milliseconds % 1000 ? ":ss.000" : milliseconds % 60_000 ? ":ss" : "";
  const date = days >= 0 && days < 1 ? "" : "yyyy-mm-dd ";
  const time = date && milliseconds % MILLISECONDS_A_DAY === 0 ? "" : `hh:mm${seconds}`;
  return format(date + time, milliseconds / MILLISECONDS_A_DAY).trim();
}

/**
 * A tag such as `[$-1030411]` packs, in hexadecimal, a set of digits, a calendar and a language.
 * Newer workbooks write the language by name, as in `[$-ja-JP]`.
 */
function localeTagOf(pattern: string) {
  const [, tag = "", more = ""] = /\[\$[^\]-]*-([\w-]+)(?:,(\w+))?\]/.exec(pattern) ?? [];
  const packed = /^[\da-f]+$/i.test(tag) ? parseInt(tag, 16) : parseInt(more || "0", 16) << 16;
  const language = { 0x411: "ja-JP", 0x404: "zh-TW" }[packed & 0xffff] ?? tag.slice(0, 5);
  const id = packed & 0xffff;
  return { digits: packed >>> 24, calendar: (packed >>> 16) & 0xff, id, language };
}

/** The calendar that counts years from the Buddha, as `bbbb` does. */
const THAI_CALENDAR = 7;

/** Text in quotes, a tag in brackets and an escaped character stand for themselves in a format. */
const LITERAL = String.raw`"[^"]*"|\[[^\]]*\]|\\.|general`;

/** A locale id has the language in its low ten bits. This is the language in its first country. */
function firstCountry(id: number): number {
  return 0x400 | (id & 0x3ff);
}

/** Rewrites what numfmt would get wrong: a country that it lacks, Thai years, and `a/p`. */
function inKnownTerms(pattern: string): string {
  const { calendar, id } = localeTagOf(pattern);
  const near = firstCountry(id);
  const tag = !getLocale(id) && getLocale(near) && `[$-${near.toString(16)}]`;
  return pattern.replace(new RegExp(`${LITERAL}|y+|a/p`, "gi"), (part) => {
    if (part.startsWith("[$")) return tag && part.startsWith("[$-") ? tag : part;
    if (/^y/i.test(part)) return calendar === THAI_CALENDAR ? "b".repeat(part.length) : part;
    return /^a\/p$/i.test(part) ? "A/P" : part;
  });
}

/** Whether a format asks for digits, a calendar or names of months that numfmt does not have. */
function isForeign(pattern: string): boolean {
  const { digits, calendar, id, language } = localeTagOf(pattern);
  const hasEra = calendar <= 4 && Object.hasOwn(ERA_CALENDARS, language);
  const isKnown = calendar <= 2 || calendar === THAI_CALENDAR || hasEra;
  // The ids from F000 up stand for the viewer's own locale.
  const lacksNames =
    id > 0 && id < 0xf000 && /mmm|ddd/i.test(pattern) && !getLocale(firstCountry(id));
  return digits > 1 || !isKnown || lacksNames || /\[(?:DBNum|NatNum)/i.test(pattern);
}

/** Writes the era and its year, `g` and `e`, into a Japanese or Taiwanese format as plain text. */
function withEra(pattern: string, days: number): string {
  const { language } = localeTagOf(pattern);
  if (!Object.hasOwn(ERA_CALENDARS, language)) return pattern;
  const date = new Date((days - UNIX_EPOCH) * MILLISECONDS_A_DAY);
  const part = (type: "era" | "year", era: "long" | "narrow") =>
    new Intl.DateTimeFormat(ERA_CALENDARS[language], {
      era,
      year: "numeric",
      timeZone: "UTC",
    })
      .formatToParts(date)
      .find((found) => found.type === type)?.value ?? "";
  const written = pattern.replace(
    new RegExp(`${LITERAL}|(g+)|(e+)`, "gi"),
    (all, g = "", e = "") => {
      const { length } = String(g || e);
      if (e) return `"${part("year", "long").replace("元", "1").padStart(length, "0")}"`;
      if (!g) return all;
      const era = part("era", length === 1 ? "narrow" : "long");
      return `"${language === "ja-JP" && length === 2 ? era[0] : era}"`;
    },
  );
  return isValidFormat(written) ? written : pattern;
}
