import { plain } from "../base/text.js";

/** HTML that is known to be safe. Only `html` makes it, and that escapes everything else. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.reduce((text, part, index) => text + render(values[index - 1]) + part));
}

function render(value: Content): string {
  if (value instanceof Markup) return value.text;
  if (Array.isArray(value)) return value.map(render).join("");
  if (value === false || value === null || value === undefined) return "";
  const text = plain(String(value).replace(/[\t\n\r]/g, " "));
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** How a file begins that loads nothing and runs nothing. It ends with `FILE_END`. */
export function fileStart(language: string, title: string, styles: string): Markup {
  return html`<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Markup(styles)}</style>
</head>
<body>
<main>
`;
}

export const FILE_END: Markup = new Markup("</main>\n</body>\n</html>\n");
