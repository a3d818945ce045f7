import { escapeMarkup } from "../../draw/markup.ts";

/** Markup that is safe to put in a page. Only {@link html} makes it. */
export interface Html {
  readonly markup: string;
}

type Content = string | number | Html | false | undefined | readonly Content[];

/** A template in which every value is text, unless it is the result of another such template. */
export function html(strings: TemplateStringsArray, ...values: Content[]): Html {
  return { markup: String.raw({ raw: strings }, ...values.map(markupOf)) };
}

function markupOf(value: Content): string {
  if (value === false || value === undefined || value === null) return "";
  if (typeof value !== "object") return escapeMarkup(String(value));
  return "markup" in value ? value.markup : value.map(markupOf).join("");
}

const STYLE = `
:root{color-scheme:light dark;--paper:#fff;--ink:#1f2328;--faint:#59636e;--line:#d5d9de;--well:#f5f6f8;--good:#00734f;--bad:#b54400}
@media (prefers-color-scheme:dark){:root{--paper:#1d2026;--ink:#e8eaed;--faint:#a4abb4;--line:#3a404a;--well:#262a32;--good:#1fc795;--bad:#ff8340}}
body{font:16px/1.5 system-ui,sans-serif;max-width:56rem;margin:2rem auto;padding:0 1rem;background:var(--paper);color:var(--ink);overflow-wrap:anywhere}
h1{margin-bottom:0}h2{border-top:1px solid var(--line);padding-top:1rem;margin-top:2rem;font-size:1.2rem}
table{border-collapse:collapse;width:100%}th,td{text-align:left;padding:.3rem .6rem;border-bottom:1px solid var(--line);vertical-align:top;overflow-wrap:break-word}
.n{text-align:right;white-space:nowrap;font-variant-numeric:tabular-nums}.name{white-space:nowrap}tfoot{font-weight:600}
.good{color:var(--good)}.bad{color:var(--bad)}.faint{color:var(--faint)}a{color:inherit}
pre{background:var(--well);padding:.8rem;border-radius:6px;overflow-x:auto;font-size:.85rem;line-height:1.25}pre.prose{white-space:pre-wrap;line-height:1.5}
.failure{border-left:3px solid var(--bad);padding-left:1rem;margin:1.2rem 0}img{max-width:100%}summary{cursor:pointer}`;

/** A page that stands alone. It runs no script and loads nothing, beyond what is `allowed`. */
export function page(
  title: string,
  body: Html,
  { style = "", allowed = "img-src data:" } = {},
): string {
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; ${allowed}">
<title>${title}</title><style>${{ markup: STYLE + style }}</style></head>
<body><main>${body}</main></body></html>
`.markup;
}
