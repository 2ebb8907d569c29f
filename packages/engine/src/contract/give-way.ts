import { refuse } from "../problem/input-error.js";
import { ruleProblem } from "../problem/problems.js";
import type { Run } from "./method.js";

/** A draw stops where priority would yield to `noWorseThan`. A study or a replay goes on, since it gives nobody a seat. */
export function priorityGivesWay({ settings, warn }: Run, lottery: string, students: number): void {
  const params = { lottery, students };
  if (!settings.inSeries && !settings.isReplay)
    refuse(ruleProblem({ option: "noWorseThan", code: "promise-against-priority", params }));
  warn({ code: "floors-conflict", params });
}

/** The same where all floors would yield to the rules. Reserved seats need no floors to be kept. */
export function floorsGiveWay({ problem, settings, warn }: Run): void {
  const { noWorseThan: lottery, inSeries, isReplay } = settings;
  const rules = problem.rules?.names.filter((name) => name !== "ties") ?? [];
  const params = { rules, lottery };
  if (!inSeries && !isReplay && (problem.priority || lottery))
    refuse(ruleProblem({ code: "floors-against-rules", params }));
  warn({ code: "floors-dropped", params: {} });
}
