import { existsSync, readdirSync, statSync } from "node:fs";
import { extname, join, posix } from "node:path";
import { fenced, readText, root, type SitePage } from "./site-page.js";

const IMAGE = /\.(svg|png|jpe?g)$/;

/** Either code or mathematics, which is left alone, or the target of a link. */
const LINK =
  /^(`{3,})[^]*?^\1|`[^`\n]*`|\$[^$\n]+\$|(\]\(|^\[[^\]\n]+\]: |\b(?:src|href)=")([^\s)"]+)/gm;

const LANGUAGES: Record<string, string> = {
  ".c": "c",
  ".js": "js",
  ".json": "json",
  ".mjs": "js",
  ".py": "python",
  ".ts": "ts",
  ".v": "coq",
};

/** Longer files are shown without colours, which are slow to work out. */
const MAX_HIGHLIGHTED = 30_000;

/**
 * Turns links that work in the checkout into links that work on the site, and remembers the files
 * that the site must then carry. A link to nothing is left for the link check to report.
 */
export class Links {
  readonly images = new Set<string>();
  private readonly files = new Set<string>();

  /** The text of a Markdown file, with its links rewritten. */
  read(path: string): string {
    return this.rewrite(readText(path), posix.dirname(path));
  }

  /** Rewrites the links of a text whose file lies in `folder`. */
  rewrite(markdown: string, folder: string): string {
    return markdown.replace(LINK, (whole, _fence, before?: string, target?: string) => {
      if (!target || /^([a-z]+:|#)/.test(target)) return whole;
      const [file, anchor] = target.split("#");
      const address = this.addressOf(posix.join(folder, file).replace(/\/$/, ""));
      return `${before}${address}${anchor ? `#${anchor}` : ""}`;
    });
  }

  /** The address on the site of a file or folder of the checkout. */
  addressOf(path: string): string {
    if (path === "README.md") return "index.html";
    if (path === "counterexamples") return "gallery.html";
    if (!existsSync(join(root, path))) return path;
    if (/^docs\/[^/]+\.md$/.test(path)) return `${posix.basename(path, ".md")}.html`;
    (IMAGE.test(path) ? this.images : this.files).add(path);
    return IMAGE.test(path) ? path : `${slugOf(path)}.html`;
  }

  /** A page for each linked file and folder. A folder's page links to the files directly in it. */
  filePages(): SitePage[] {
    const pages: SitePage[] = [];
    // The set grows while it is walked.
    for (const path of this.files) {
      const body = statSync(join(root, path)).isDirectory() ? this.listing(path) : listed(path);
      pages.push({ slug: slugOf(path), markdown: `# \`${path}\`\n\n${body}` });
    }
    return pages;
  }

  private listing(folder: string): string {
    const entries = readdirSync(join(root, folder), { withFileTypes: true });
    const lines = entries.flatMap((entry) => {
      if (entry.isDirectory()) return entry.name.startsWith("__") ? [] : `- \`${entry.name}/\``;
      if (/^\.|\.(vo[ks]?|glob)$/.test(entry.name)) return [];
      return `- [\`${entry.name}\`](${this.addressOf(`${folder}/${entry.name}`)})`;
    });
    return lines.join("\n");
  }
}

function slugOf(path: string): string {
  return `file-${path.replace(/\W+/g, "-")}`;
}

function listed(path: string): string {
  const text = readText(path);
  if (text.includes("\0")) return "This file is not text. It is in the repository at this path.";
  return fenced((text.length <= MAX_HIGHLIGHTED && LANGUAGES[extname(path)]) || "text", text);
}
