import { texts, words } from "./language.js";
import type { Progress, Step } from "./types.js";

type Figures = readonly string[];

const T = texts<Record<Progress["of"], (figures: Figures) => string>>(
  {
    generations: ([done, cost, bound]) => `Generation ${done}: cost ${cost}, lower bound ${bound}`,
    unplaced: ([best, bound]) => `Solving: ${best} unplaced, lower bound ${bound}`,
    cost: ([best, bound]) => `Solving: cost ${best}, lower bound ${bound}`,
    draws: ([done, total]) => `Draw ${done} of ${total}`,
    runs: ([done, total]) => `Run ${done} of ${total}`,
    rounds: ([done, total]) => `Round ${done} of ${total}`,
    letters: ([done, total]) => `Letter ${done} of ${total}`,
  },
  {
    generations: ([done, cost, bound]) => `Generatie ${done}: score ${cost}, ondergrens ${bound}`,
    unplaced: ([best, bound]) => `Doorrekenen: ${best} niet geplaatst, ondergrens ${bound}`,
    cost: ([best, bound]) => `Doorrekenen: score ${best}, ondergrens ${bound}`,
    draws: ([done, total]) => `Loting ${done} van ${total}`,
    runs: ([done, total]) => `Herhaling ${done} van ${total}`,
    rounds: ([done, total]) => `Ronde ${done} van ${total}`,
    letters: ([done, total]) => `Brief ${done} van ${total}`,
  },
);

export function stepOf(progress: Progress): Step {
  const say = (...figures: number[]): string =>
    T[progress.of](figures.map((figure) => words().report.count(figure)));
  if ("total" in progress)
    return { fraction: progress.done / progress.total, text: say(progress.done, progress.total) };
  if ("best" in progress) return { text: say(progress.best, progress.bound) };
  return { text: say(progress.done, progress.cost, progress.bound) };
}
