import { Parser } from "saxen";
import { InputError } from "../../../core/input-error.js";
import { checkLimit } from "../../../core/limits.js";
import { decodeText } from "../../decode-text.js";

/** The value of an attribute of the element that has just opened, under any prefix. */
export type Attribute = (name: string) => string | undefined;

/**
 * Is told of the elements and the text of a document, in order. Names come without their prefix,
 * since writers choose their own. `parents` has the open elements, outermost first.
 */
export interface XmlVisitor {
  readonly open?: (name: string, attribute: Attribute, parents: readonly string[]) => void;
  readonly text?: (text: string, parents: readonly string[]) => void;
  readonly close?: (name: string) => void;
}

/** Walks over an XML document. No entity that a document declares is ever expanded. */
export function walkXml(source: Uint8Array | string | undefined, visitor: XmlVisitor): void {
  if (source === undefined) return;
  const parents: string[] = [];
  const damaged = (error: Error) => {
    throw new InputError(`the workbook is damaged: its XML has a fault (${error.message})`);
  };
  new Parser()
    .on("openTag", (tag, attributes) => {
      const name = tag.slice(tag.indexOf(":") + 1);
      visitor.open?.(name, (wanted) => valueOf(attributes(), wanted), parents);
      checkLimit("nesting", parents.push(name), "levels of nesting");
    })
    .on("closeTag", () => {
      const name = parents.pop() ?? "";
      visitor.close?.(name);
    })
    .on("text", (text) => visitor.text?.(unescaped(text), parents))
    .on("cdata", (text) => visitor.text?.(text, parents))
    .on("error", damaged)
    .on("warn", damaged)
    .parse(decodeText(source));
}

/** XML Schema writes a boolean in two ways. */
export function isTrue(value: string | undefined): boolean {
  return value === "1" || value === "true";
}

function valueOf(attributes: Record<string, string>, name: string): string | undefined {
  if (name in attributes) return unescaped(attributes[name]);
  for (const key in attributes) {
    if (key.endsWith(`:${name}`) && !key.startsWith("xmlns")) return unescaped(attributes[key]);
  }
  return undefined;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** saxen's own decoder cuts a character reference to 16 bits, which would spoil a name like 𠮷田. */
function unescaped(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(x[\da-fA-F]+|\d+)|([\w.-]+));/g, (all, code?: string, name = "") => {
    if (code && Number(`0${code}`) <= 0x10ffff) return String.fromCodePoint(Number(`0${code}`));
    if (Object.hasOwn(ENTITIES, name as string)) return ENTITIES[name as string];
    throw new InputError(`the workbook has an XML entity that is not read: ${all.slice(0, 40)}`);
  });
}
