import { refuse } from "../../model/input-error.js";
import { ruleProblem } from "../../model/problems.js";
import type { Run } from "../contract/method.js";
import { givesSeats } from "../contract/options.js";

/** A draw stops where priority would yield to `noWorseThan`. */
export function priorityGivesWay({ settings, warn }: Run, lottery: string, students: number): void {
  const params = { lottery, students };
  if (givesSeats(settings))
    refuse(ruleProblem({ option: "noWorseThan", code: "promise-against-priority", params }));
  warn({ code: "floors-conflict", params });
}

/** The same where all floors would yield to the rules. Reserved seats need no floors to be kept. */
export function floorsGiveWay({ problem, settings, warn }: Run): void {
  const { noWorseThan: lottery } = settings;
  const rules = problem.rules?.names.filter((name) => name !== "ties") ?? [];
  const params = { rules, lottery };
  if (givesSeats(settings) && (problem.priority || lottery))
    refuse(ruleProblem({ code: "floors-against-rules", params }));
  warn({ code: "floors-dropped", params: {} });
}
