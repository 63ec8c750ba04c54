/** The colours of the reports and the site. Each follows the page's `color-scheme`. */
export const PALETTE = `
:root {
  --paper: light-dark(#fdfdfc, #14171c);
  --panel: light-dark(#f3f4f6, #1d2128);
  --rule: light-dark(#dcdfe4, #333944);
  --ink: light-dark(#1c2128, #e6e9ee);
  --faint: light-dark(#59626e, #a0a9b6);
  --accent: light-dark(#1d5bd0, #82b1ff);
  --good: light-dark(#146c37, #6fd69a);
  --bad: light-dark(#b4232a, #ff9592);
  --open: light-dark(#855400, #f7bd4f);
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
}`;

/** The look of the figures inside an element of class `report`, in a report or on the site. */
export const FIGURE_STYLE = `
.report { overflow-wrap: break-word; }
.report .drawing { display: block; max-width: 100%; height: auto; }
.report .aside, .report figcaption { color: var(--faint); font-size: .875rem; }
.report figure { margin: 1rem 0; }
.report figcaption { margin-top: .5rem; }
.report details { margin: .75rem 0; }
.report summary { cursor: pointer; color: var(--accent); }
.report pre { max-height: 24rem; overflow: auto; white-space: pre-wrap; overflow-wrap: anywhere; }
.report .beside { display: flex; flex-wrap: wrap; gap: 0 2.5rem; }
.report .beside > * { min-width: 0; }
.report .beside > div { flex: 1 1 18rem; }
.report .facts { display: flex; flex-wrap: wrap; gap: .75rem 2rem; margin: 1rem 0; }
.report .facts div { min-width: 0; }
.report .facts dt { color: var(--faint); font-size: .8125rem; }
.report .facts dd { margin: 0; font-size: 1.25rem; font-weight: 600; }
.report .steps, .report .legend {
  display: flex; flex-wrap: wrap; margin: .75rem 0; padding: 0; list-style: none;
}
.report .steps { gap: 1rem .875rem; align-content: start; }
.report .step { max-width: 100%; margin: 0; }
.report .step p {
  display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 .5rem;
  margin: 0 2px .15rem; font-size: .78rem;
}
.report .step span { color: var(--faint); }
.report .at-fault span, .report .at-fault b { color: var(--bad); font-weight: 700; }
.report .legend { gap: .4rem 1.5rem; color: var(--faint); font-size: .875rem; }
.report .legend li { display: flex; align-items: center; gap: .5rem; margin: 0; }
.report .legend svg { flex: none; color: var(--ink); }
.report .versus { display: grid; grid-template-columns: 1fr 1fr; gap: 0 .75rem; margin: 1rem 0; }
.report .versus > section {
  display: grid; grid-template: subgrid / minmax(0, 1fr); grid-row: span 3; min-width: 0;
  padding: clamp(.5rem, 2vw, 1rem); border: 1px solid var(--rule); border-radius: 10px;
}
.report .versus header { color: var(--faint); font-size: .875rem; }
.report .versus header b { display: block; color: var(--ink); font-size: 1.25rem; }
.report .scrolls { overflow-x: auto; margin: 1rem 0; }
.report table { display: table; width: 100%; margin: 0; border-collapse: collapse; font-size: .9rem; }
.report th, .report td {
  padding: .4rem 1rem .4rem 0; border: 0; border-bottom: 1px solid var(--rule);
  text-align: left; vertical-align: baseline;
}
.report th { color: var(--faint); font-weight: 600; }
.report .exact { font-family: var(--mono); font-size: .85rem; overflow-wrap: anywhere; }
.report .pair { display: inline-block; margin-right: 1em; }
.report .share { display: block; white-space: nowrap; }
.report .share i {
  display: inline-block; height: .6em; margin-left: .5em; border-radius: 2px; background: #3b82f6;
}
.report .badge {
  padding: .1em .6em; border-radius: 1em; font-size: .8125rem; font-weight: 600; white-space: nowrap;
  color: var(--faint); background: color-mix(in srgb, currentColor 11%, transparent);
}
.report .good { color: var(--good); }
.report .bad { color: var(--bad); }
.report .open { color: var(--open); }
.report .message {
  margin: 1rem 0; padding: .6rem .9rem; border-left: 3px solid var(--bad); border-radius: 0 6px 6px 0;
  background: color-mix(in srgb, var(--bad) 8%, transparent); white-space: pre-wrap;
}`;

/** The page around a report that stands alone. */
export const PAGE_STYLE = `
:root { color-scheme: light dark; }
body {
  max-width: 60rem; margin: 0 auto; padding: clamp(1rem, 4vw, 3rem); background: var(--paper);
  color: var(--ink); font: 1rem/1.55 system-ui, -apple-system, "Segoe UI", sans-serif;
}
h1, h2, h3 { line-height: 1.2; letter-spacing: -.01em; }
h1 { margin: .25rem 0 1rem; font-size: clamp(1.5rem, 5vw, 2.1rem); }
h2 { margin-top: 2.5rem; padding-top: 1.25rem; border-top: 1px solid var(--rule); font-size: 1.3rem; }
a { color: var(--accent); }
code, pre { font-family: var(--mono); font-size: .875em; }
pre { padding: .75rem 1rem; border-radius: 8px; background: var(--panel); }
footer { margin-top: 3rem; }`;
