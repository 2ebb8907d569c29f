import { VERSION } from "../base/version.js";
import { type Content, html, Markup } from "./markup.js";
import { CHART_STYLES, REPORT_STYLES } from "./styles.js";

/** One file that loads nothing and runs nothing. */
export function reportPage(
  title: string,
  lead: string,
  body: Content,
  warnings: readonly string[],
): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Markup(CHART_STYLES + REPORT_STYLES)}</style>
</head>
<body>
<main>
<h1>${title}</h1>
<p class="lead">${lead}</p>
${body}
${warnings.length > 0 && html`<h2>Notes</h2>${warnings.map((warning) => html`<p class="note">${warning}</p>`)}`}
<footer>Made with schoolmatch ${VERSION}.</footer>
</main>
</body>
</html>
`.text;
}
