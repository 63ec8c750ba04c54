import { posix } from "node:path";

/** Code, in which nothing is a link or a heading. */
const FENCED = /^ *(`{3,})[^]*?^ *\1/gm;
const INLINE = /`[^`\n]*`|\$[^$\n]+\$/g;

/**
 * Each link of the Markdown pages among `files` that leads to none of those files, or to no heading.
 * The files are the repository's or the package's, since the manual is read in both.
 */
export function deadLinks(files: readonly string[], read: (path: string) => string): string[] {
  const exists = (path: string) => files.some((file) => `${file}/`.startsWith(`${path}/`));
  return files
    .filter((file) => file.endsWith(".md"))
    .flatMap((page) =>
      targetsIn(read(page)).flatMap((target) => {
        const [address, anchor] = target.split("#");
        const path = address ? posix.join(posix.dirname(page), address).replace(/\/$/, "") : page;
        if (!exists(path)) return `${page}: ${target} leads to no file`;
        const lost = anchor && path.endsWith(".md") && !anchorsIn(read(path)).includes(anchor);
        return lost ? `${page}: ${target} leads to no such heading` : [];
      }),
    );
}

function targetsIn(markdown: string): string[] {
  const prose = markdown.replace(FENCED, "").replace(INLINE, "");
  return [...prose.matchAll(/(?:\]\(|^\[[^\]\n]+\]: |\b(?:src|href)=")([^\s)"]+)/gm)]
    .map(([, target]) => target)
    .filter((target) => !/^[a-z]+:/.test(target));
}

/** The anchors that git hosts give to a page's headings. */
function anchorsIn(markdown: string): string[] {
  return [...markdown.replace(FENCED, "").matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}
