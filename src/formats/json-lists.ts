/**
 * The lossless JSON parser is ten times slower than the built-in one, and most of a large file of
 * terms is lists of indices, on which the two agree. So those lists are lifted out of the text and
 * parsed natively. Each leaves a numeral in its place, for the lossless parser to trade back.
 */

/** A numeral that starts like this stands for the list whose index follows. */
const PLACEHOLDER = "-0.0e-0";

/** A string's opening quote, or a long list of digits. */
const MARKS = /"|\[[\d,\s]{200}[\d,\s]*\]/g;

/** The text without its long lists of short whole numbers, and the list for each placeholder. */
export function withoutLongLists(text: string): { rest: string; lists: Map<string, number[]> } {
  const lists = new Map<string, number[]>();
  if (text.includes(PLACEHOLDER)) return { rest: text, lists };
  const marks = new RegExp(MARKS);
  let [rest, copied] = ["", 0];
  for (let mark; (mark = marks.exec(text));) {
    if (mark[0] === '"') marks.lastIndex = afterString(text, marks.lastIndex);
    const list = mark[0] !== '"' && exactList(mark[0]);
    if (!list) continue;
    const placeholder = `${PLACEHOLDER}${lists.size}`;
    lists.set(placeholder, list);
    // The blanks keep the placeholder apart from whatever stands around the list.
    rest += `${text.slice(copied, mark.index)} ${placeholder} `;
    copied = marks.lastIndex;
  }
  return { rest: rest + text.slice(copied), lists };
}

/** The position after the quote that closes a string, given the one after the quote that opens it. */
export function afterString(text: string, position: number): number {
  while (position < text.length && text[position] !== '"') {
    position += text[position] === "\\" ? 2 : 1;
  }
  return position + 1;
}

function exactList(json: string): number[] | undefined {
  try {
    const list = JSON.parse(json) as number[];
    return list.every((value) => value < 1e15) ? list : undefined;
  } catch {
    return undefined;
  }
}
