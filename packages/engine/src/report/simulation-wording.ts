import type { Estimate } from "../base/interval.js";
import { countOf } from "../base/text.js";
import type { ArmResult, Difference, Estimates } from "../tasks/simulation/outcome-tallies.js";
import type { Simulation } from "../tasks/simulation/simulate.js";
import { formatDecimal } from "./wording.js";

export interface Scale {
  readonly decimals: number;
  readonly factor: number;
}

export interface ShownMeasure extends Scale {
  readonly name: keyof Estimates;
  readonly title: string;
}

const MEASURES: readonly ShownMeasure[] = [
  { name: "top1", title: "First choice, %", decimals: 2, factor: 100 },
  { name: "top3", title: "Top 3, %", decimals: 2, factor: 100 },
  { name: "top5", title: "Top 5, %", decimals: 2, factor: 100 },
  { name: "meanRank", title: "Mean rank", decimals: 3, factor: 1 },
  { name: "worstRank", title: "Worst rank", decimals: 1, factor: 1 },
  { name: "unplaced", title: "Unplaced", decimals: 1, factor: 1 },
  { name: "unplacedByLottery", title: "Before guarantee", decimals: 1, factor: 1 },
];

export function shownMeasures({ results }: Simulation): ShownMeasure[] {
  return MEASURES.filter(
    ({ name }) =>
      name !== "unplacedByLottery" || results.some(({ method }) => method === "amsterdam"),
  );
}

export function formatEstimate(
  estimate: Estimate | null,
  { decimals, factor }: Scale,
  signed: boolean = false,
): { mean: string; margin: string } {
  if (!estimate) return { mean: "–", margin: "" };
  const { mean, high } = estimate;
  return {
    mean: `${signed && mean > 0 ? "+" : ""}${formatDecimal(mean * factor, decimals)}`,
    margin:
      high === null || high === mean ? "" : `±${formatDecimal((high - mean) * factor, decimals)}`,
  };
}

export function armLabel({ method, changed }: Pick<ArmResult, "method" | "changed">): string {
  return changed ? `${method}, what if` : method;
}

export function differenceLabel(difference: Difference): string {
  return `${armLabel(difference)} − ${difference.against}`;
}

export function describeSimulation({
  runs,
  students,
  freshCohorts,
  seed,
  whatIf = {},
}: Simulation): string {
  const { addSeats = {}, listLength } = whatIf;
  const lengths =
    typeof listLength === "object"
      ? Object.entries(listLength).map(([level, length]) => `lists of ${length} for ${level}`)
      : [];
  const changes = [
    ...Object.entries(addSeats).map(
      ([school, seats]) =>
        `${countOf(Math.abs(seats), "seat")} ${seats < 0 ? "fewer" : "more"} at ${school}`,
    ),
    ...(typeof listLength === "number" ? [`lists of ${listLength}`] : lengths),
  ];
  const over = freshCohorts
    ? `a fresh synthetic cohort of ${countOf(students, "student")}`
    : `a fresh lottery for ${countOf(students, "student")}`;
  return `${countOf(runs, "run")} from seed ${seed}, each with ${over}. Figures are means, ± their 95% interval.${changes.length > 0 ? ` What if: ${changes.join("; ")}.` : ""}`;
}
