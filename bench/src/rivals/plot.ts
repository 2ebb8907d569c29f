import { ticks } from "@schoolmatch/engine/light";
import { type Point, UNPLACED_WEIGHT } from "../wall-clock.js";

export interface Series {
  readonly name: string;
  readonly colour: string;
  /** A single point is an exact solver's result. */
  readonly points: readonly Point[];
}

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [760, 440, 56, 640, 44, 320];
const DECADES = [10, 100, 1000, 10_000];
const LINE_HEIGHT: number = 16;

/** Percent above the optimum against time on a logarithmic axis. */
export function plotQuality(series: readonly Series[], optimum: number): string {
  const excess = ({ weight }: Point): number => (100 * (weight - optimum)) / optimum;
  const axis = ticks(0, Math.max(...series.map(({ points }) => excess(points[0]))), 5);
  const x = (ms: number): number =>
    Math.round(
      LEFT + ((RIGHT - LEFT) * Math.log10(Math.max(1, ms / DECADES[0]))) / (DECADES.length - 1),
    );
  const y = (percent: number): number =>
    Math.round(BOTTOM - ((BOTTOM - TOP) * percent) / axis[axis.length - 1]);
  const text = (
    left: number,
    top: number,
    anchor: string,
    words: string,
    colour = "#333",
  ): string =>
    `<text x="${left}" y="${top}" text-anchor="${anchor}" fill="${colour}">${words}</text>`;

  // Exact solvers can be close in time, so each name has a line of its own.
  const exact = series
    .filter(({ points }) => points.length === 1)
    .sort((first, second) => first.points[0].ms - second.points[0].ms)
    .map(({ name }) => name);
  const drawn = series.map(({ name, colour, points }, order) => {
    const [first, last] = [points[0], points[points.length - 1]];
    const dot = `<circle cx="${x(last.ms)}" cy="${y(excess(last))}" r="4.5" fill="${colour}"/>`;
    if (points.length === 1) {
      const top = BOTTOM + 20 + LINE_HEIGHT * exact.indexOf(name);
      const leader = `<path d="M${x(first.ms)} ${BOTTOM}V${top}" stroke="#999"/>`;
      return leader + dot + text(x(first.ms) - 4, top, "end", name, colour);
    }
    // Steps, because a slope would show allocations that no solver held at that time.
    const corners = points.flatMap((point, index) =>
      [points[index - 1] ?? point, point].map((held) => `${x(point.ms)},${y(excess(held))}`),
    );
    const path = [...new Set(corners)].join(" ");
    // Curves that end on the axis have no room there, so they are named in the corner.
    const label =
      excess(last) > 0
        ? text(x(last.ms) + 10, y(excess(last)) + 4, "start", name, colour)
        : text(RIGHT - 6, TOP + LINE_HEIGHT * (order + 1), "end", `— ${name}`, colour);
    return `<polyline points="${path}" fill="none" stroke="${colour}" stroke-width="2.5" stroke-linejoin="round"/>${dot}${label}`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="system-ui, sans-serif" font-size="13">
<title>Quality against time</title>
<rect width="100%" height="100%" fill="#fff"/>
${text(12, 22, "start", `Cost above the optimum, with an unplaced student counted as ${UNPLACED_WEIGHT}`)}
${axis.map((percent) => `<path d="M${LEFT} ${y(percent)}H${RIGHT}" stroke="#ddd"/>${text(LEFT - 8, y(percent) + 4, "end", `${percent}%`)}`).join("\n")}
${DECADES.map((ms) => `<path d="M${x(ms)} ${TOP}V${BOTTOM}" stroke="#eee"/>`).join("\n")}
${DECADES.map((ms) => text(x(ms), BOTTOM + 88, "middle", ms < 1000 ? `${ms} ms` : `${ms / 1000} s`)).join("\n")}
${text((LEFT + RIGHT) / 2, BOTTOM + 108, "middle", "Time from the lists in memory, warm")}
${drawn.join("\n")}
</svg>
`;
}
