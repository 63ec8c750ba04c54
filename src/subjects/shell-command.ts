/** Characters that would move or restyle a terminal's text. A line feed and a tab do neither. */
const UNPRINTABLE = /[^\P{Cc}\n\t]|[\u2028-\u202e\u2066-\u2069]/gu;

/** The line that a POSIX shell splits into exactly these words, and that is safe to print. */
export function shellCommand(words: readonly string[]): string {
  return words.map(shellWord).join(" ");
}

function shellWord(word: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)) return word;
  const spelled = word.replaceAll("'", "'\\''").replace(UNPRINTABLE, (character) => {
    const bytes = [...new TextEncoder().encode(character)];
    const octal = bytes.map((byte) => `\\${byte.toString(8).padStart(3, "0")}`);
    return `'"$(printf '${octal.join("")}')"'`;
  });
  return `'${spelled}'`;
}
