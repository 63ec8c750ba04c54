import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

/** Each link of a built site that leads to no file or no anchor, or that loads from the network. */
export function brokenLinks(site: string): string[] {
  const names = readdirSync(site, { recursive: true, encoding: "utf8" });
  const pages = new Map(
    names
      .filter((name) => name.endsWith(".html"))
      .map((name) => [name.replaceAll("\\", "/"), readFileSync(join(site, name), "utf8")]),
  );

  function fault(page: string, tag: string, target: string): string | undefined {
    if (/^([a-z]+:|\/\/)/i.test(target)) {
      return tag === "a" || target.startsWith("data:") ? undefined : "loads from the network";
    }
    const [address, anchor] = target.split("#").map(decodeURIComponent);
    const file = address ? posix.join(posix.dirname(page), address.split("?")[0]) : page;
    if (file.startsWith("..") || !existsSync(join(site, file))) return "leads to no file";
    const lost = anchor && pages.get(file)?.includes(` id="${anchor}"`) === false;
    return lost ? "leads to no such heading" : undefined;
  }

  const faults = [...pages].flatMap(([page, text]) =>
    [...text.matchAll(/<(a|img|link|script)\b[^>]*? (?:href|src)="([^"]*)"/g)].flatMap(
      ([, tag, target]) => {
        const reason = fault(page, tag, target);
        return reason ? `${page}: ${target} ${reason}` : [];
      },
    ),
  );
  return [...new Set(faults)];
}
