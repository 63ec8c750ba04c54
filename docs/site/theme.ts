import katexModule from "@vscode/markdown-it-katex";
import katex from "katex";
import {
  type Application,
  DefaultTheme,
  DefaultThemeRenderContext,
  DocumentReflection,
  JSX,
  KindRouter,
  PageEvent,
  type ProjectReflection,
  type Reflection,
} from "typedoc";
import { html, type Markup } from "../../src/report/markup.js";
import { type SitePage, titleOf, withoutFigures } from "./site-page.js";

const raw = (source: string) => JSX.createElement(JSX.Raw, { html: source });

/** Makes the pages part of typedoc's site, with one menu, one search and one look. */
export function addPages(app: Application, project: ProjectReflection, pages: SitePage[]): void {
  const pageOf = new Map<Reflection, SitePage>([[project, pages[0]]]);
  // Typedoc makes its first page from the readme. The templates below put the figures back.
  project.readme = [{ kind: "text", text: pages[0].markdown }];
  for (const page of pages.slice(1)) {
    const text = page.section ? withoutFigures(page.markdown) : "";
    const document = new DocumentReflection(titleOf(page), project, [{ kind: "text", text }], {});
    project.registerReflection(document, undefined, undefined);
    project.addChild(document);
    pageOf.set(document, page);
  }

  class Router extends KindRouter {
    protected override getIdealBaseName(reflection: Reflection): string {
      return pageOf.get(reflection)?.slug ?? super.getIdealBaseName(reflection);
    }
  }

  class Theme extends DefaultTheme {
    override getRenderContext(event: PageEvent<Reflection>): DefaultThemeRenderContext {
      const context = new DefaultThemeRenderContext(this.router, this, event, app.options);
      const { header } = context;
      context.header = (props) => (props.model.isDocument() ? raw("") : header(props));
      context.sidebarLinks = () => raw(menu(pages, event.url, context).source);
      context.documentTemplate = context.indexTemplate = ({ model }: { model: Reflection }) =>
        raw(`<div class="tsd-typography">${context.markdown(pageOf.get(model)?.markdown)}</div>`);
      return context;
    }

    override buildNavigation(whole: ProjectReflection) {
      const slugs = pages.map(({ slug }) => `${slug}.html`);
      return super.buildNavigation(whole).filter(({ path = "" }) => !slugs.includes(path));
    }
  }

  app.renderer.defineRouter("manual", Router);
  app.renderer.defineTheme("manual", Theme);
  app.options.setValue("router", "manual");
  app.options.setValue("theme", "manual");
  app.options.setValue("markdownItLoader", (parser) => {
    // Left to itself the plugin would print a bad formula in red, and the build would pass.
    const checked = {
      renderToString(formula: string, options: object) {
        try {
          return katex.renderToString(formula, { ...options, throwOnError: true });
        } catch (error) {
          app.logger.error(`in the formula ${formula}: ${(error as Error).message}`);
          return "";
        }
      },
    };
    parser.use(katexModule.default, { katex: checked });
    parser.renderer.rules.table_open = () => `<div class="wide" tabindex="0"><table>`;
    parser.renderer.rules.table_close = () => "</table></div>";
  });
  // A page at a file:// address may not use another file's icons. A script adds them to each page.
  app.renderer.on(PageEvent.END, (page) => {
    page.contents = page.contents?.replace(/(?<=<use href=")[^"#]*icons\.svg/g, "");
  });
  app.renderer.hooks.on("head.end", (context) =>
    raw(
      html`<link rel="stylesheet" href="${context.relativeURL("assets/site.css")}" />
        <link rel="icon" href="${context.relativeURL("assets/icon.svg")}" />`.source,
    ),
  );
}

function menu(pages: SitePage[], url: string, context: DefaultThemeRenderContext): Markup {
  const sections = [...new Set(pages.flatMap((page) => page.section ?? []))];
  const link = (page: SitePage) =>
    html`<a
      href="${context.relativeURL(`${page.slug}.html`)}"
      ${url === `${page.slug}.html` && html`class="current" aria-current="page"`}
      >${page.slug === "index" ? "Overview" : titleOf(page)}</a
    >`;
  return html`<nav class="tsd-navigation manual" aria-label="Manual">
    ${sections.map(
      (section) =>
        html`<p>${section}</p>
          ${pages.filter((page) => page.section === section).map(link)}`,
    )}
    <p>API</p>
  </nav>`;
}
