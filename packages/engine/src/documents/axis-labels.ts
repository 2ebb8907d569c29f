// The numbers under a chart. A report runs no script, so each number says how wide its axis must be for it to show,
// and the style sheet hides it on a narrower one. The two ends always show, and the middle goes last.
import { along } from "./axis.js";
import type { Language } from "./language.js";
import { html, type Markup } from "./markup.js";

/** In pixels, at the axis's font size, and generous enough for a wide typeface. */
const CHARACTER_WIDTH = 7.7;
const LEAST_GAP = 6;
/** How far a number may stick out beyond the end of its axis. */
const OVERHANG = 16;
const WIDTHS = [60, 80, 100, 120, 145, 175, 210, 250, 300, 360, 440, 540];

export const AXIS_STYLES: string = [
  ".axis { container-type: inline-size; }",
  ...WIDTHS.map(
    (width) => `@container (width < ${width}px) { .axis .from-${width} { display: none; } }`,
  ),
].join("\n");

export function horizontalAxis(axis: readonly number[], name: string, words: Language): Markup {
  const labels = axis.map((value) => words.tick(value));
  const last = labels.length - 1;
  const widthOf = ({ length }: string): number => CHARACTER_WIDTH * length;
  const inward = Math.ceil(Math.max(0, widthOf(labels[last]) / 2 - OVERHANG));
  const step = Math.max(...labels.map(widthOf)) + inward + LEAST_GAP;
  const attributes = (index: number): Markup | false => {
    if (index === last) return inward > 0 && html` dx="${-inward}"`;
    const needed = step * (2 * index === last ? 2 : last);
    return (
      index > 0 && html` class="from-${WIDTHS.find((width) => width >= needed) ?? WIDTHS.at(-1)}"`
    );
  };
  const numbers = labels.map(
    (label, index) =>
      html`<text x="${along(axis, axis[index])}%" y="14" text-anchor="middle"${attributes(index)}>${label}</text>`,
  );
  return html`<div class="axis" aria-hidden="true"><svg height="19">${numbers}</svg><p class="axis-name">${name}</p></div>`;
}
