import { spelledOut } from "../../core/input-error.js";

/** Makes a user's text safe for a terminal, by spelling out what would move or restyle it. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, spelledOut);
}
