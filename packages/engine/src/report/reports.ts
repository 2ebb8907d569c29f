import { schoolFill } from "../audit/school-fill.js";
import { countOf, spellOption } from "../base/text.js";
import type { Input } from "../problem/input.js";
import { REGISTRY } from "../runner/registry.js";
import type { Result } from "../tasks/allocate.js";
import type { Comparison } from "../tasks/compare/types.js";
import {
  byDemand,
  convergenceChart,
  describeDemand,
  fillChart,
  ranksChart,
  summaryFigures,
} from "./allocation-figures.js";
import { comparisonFigures } from "./comparison-figures.js";
import { html } from "./markup.js";
import { reportPage } from "./page.js";

/** One printable HTML page about an allocation. It loads nothing, and lists no student. */
export function allocationReport(input: Input, { allocation, summary, history }: Result): string {
  const { method, seed, options, warnings } = summary;
  const fills = byDemand(schoolFill(input, allocation));
  const settings = Object.entries(options).map(([option, value]) => {
    const text =
      typeof value === "object"
        ? Object.entries(value)
            .map((entry) => entry.join(" "))
            .join(", ")
        : value;
    return `${spellOption(option)}: ${text}`;
  });
  return reportPage(
    "School allocation",
    `${describeInput(input)}, by the method ${method}, with seed ${seed}. ${REGISTRY[method].description}.`,
    html`${summaryFigures(summary)}
<h2>Students</h2><div class="pair">${ranksChart(summary)}${history && convergenceChart(history)}</div>
<h2>Schools</h2>${fillChart(fills, describeDemand(fills))}
<h2>Settings</h2><p class="lead">${settings.join("; ")}.</p>`,
    warnings,
  );
}

/** One printable HTML page that sets methods side by side. */
export function comparisonReport(input: Input, comparison: Comparison): string {
  const { methods, draws, seed, warnings } = comparison;
  const [first] = methods;
  const fills = byDemand(
    schoolFill(input, []).map((fill, school) => ({
      ...fill,
      placed: first.placedBySchool[school],
    })),
  );
  const history = methods.find((row) => row.history)?.history;
  const names = [...new Set(methods.map(({ method }) => method))];
  return reportPage(
    "Allocation methods compared",
    `${describeInput(input)}, over ${countOf(draws, "draw")} from seed ${seed}. Within a draw, all methods share one lottery.`,
    html`<h2>Outcomes</h2>${comparisonFigures(comparison)}
<h2>The methods</h2><ul>${names.map((name) => html`<li><b>${name}.</b> ${REGISTRY[name].description}.</li>`)}</ul>
${history && convergenceChart(history)}
<h2>Schools</h2>${fillChart(fills, `${describeDemand(fills)} Placed is the mean under ${first.method}.`)}`,
    warnings,
  );
}

function describeInput({ students, schools }: Input): string {
  return `${countOf(students.length, "student")} and ${countOf(schools.length, "school")}`;
}
