/**
 * Whether the card is on the dark side. A colour that the site has set for its text decides; else what is behind the
 * card does: the canvas of the page's colour scheme, the backgrounds round the element, and the one set for it.
 * The styles give `probe` the site's colours, and that canvas.
 */
export function isDarkAround(probe: Element): boolean {
  // Painting reads every notation of a colour, and blends those that are see-through.
  const paint = new OffscreenCanvas(1, 1).getContext("2d", {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;
  const after = (...colours: string[]): Uint8ClampedArray => {
    for (const colour of colours) {
      paint.fillStyle = colour;
      paint.fillRect(0, 0, 1, 1);
    }
    return paint.getImageData(0, 0, 1, 1).data;
  };
  const isDark = ([red, green, blue]: Uint8ClampedArray): boolean =>
    0.3 * red + 0.59 * green + 0.11 * blue < 120;

  const { outlineColor: text, borderTopColor: canvas } = getComputedStyle(probe);
  const ownText = after(text);
  if (ownText[3] > 0) return !isDark(ownText);
  const layers: string[] = [];
  for (let node: Element | undefined = probe; node; node = parentOf(node))
    layers.unshift(getComputedStyle(node).backgroundColor);
  return isDark(after(canvas, ...layers));
}

/** Also out of a shadow root. */
export function parentOf(node: Element): Element | undefined {
  return node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
}
