/**
 * The colours of the report, the page and the widget, light and dark. Blue, orange and grey stay apart
 * for colour-blind readers, and charts never rely on colour alone.
 */
const COLOURS = {
  page: ["#f6f7f9", "#12161c"],
  surface: ["#ffffff", "#1b212a"],
  text: ["#17202b", "#e8ecf1"],
  muted: ["#556171", "#a3aebc"],
  line: ["#d9dee5", "#36404d"],
  main: ["#1862a8", "#6cb1f0"],
  second: ["#d97a16", "#f2a44b"],
  third: ["#8fbde6", "#38648f"],
  quiet: ["#8c97a5", "#7d8896"],
} as const;

/** Custom properties such as `--main`, for the light scheme (0) or the dark one (1). */
export function colourProperties(scheme: 0 | 1): string {
  return Object.entries(COLOURS)
    .map(([name, values]) => `--${name}:${values[scheme]};`)
    .join("");
}
