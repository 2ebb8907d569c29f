/** HTML that is known to be safe. Only `html` makes it, and that escapes everything else. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

/** Controls, and marks that change the direction of text. As entities they would still act, so they are spelt out. */
const NOT_PLAIN = /[\p{Cc}\u2028\u2029\p{Bidi_Control}]/gu;

export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.reduce((text, part, index) => text + render(values[index - 1]) + part));
}

function render(value: Content): string {
  if (value instanceof Markup) return value.text;
  if (Array.isArray(value)) return value.map(render).join("");
  if (value === false || value === null || value === undefined) return "";
  return String(value)
    .replace(/[\t\n\r]/g, " ")
    .replace(
      NOT_PLAIN,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    )
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
