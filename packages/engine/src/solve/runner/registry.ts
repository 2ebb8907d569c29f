import type { Problem } from "../../model/problem.js";
import { assertRulesKept } from "../audit/rule-breaches.js";
import type { Methods } from "../contract/method.js";
import { tightenBound } from "../exact/lagrangian-bound.js";
import { HIGHS_HERE } from "../exact/program/highs.js";
import type { Solver } from "../exact/program/solver.js";
import { genetic, genetic2016 } from "../genetic/genetic.js";
import { createKernel } from "../kernel/create-kernel.js";
import { lotteryMethod } from "../mechanisms/lottery-method.js";
import { optimal } from "../mechanisms/optimal.js";
import { placeRest } from "../mechanisms/place-rest.js";
import { requireUsed, settingsInSeries } from "./dropped-input.js";
import { requireKept } from "./kept-rules.js";
import { reviewRun } from "./review.js";
import type { Toolkit } from "./runner.js";
import { Runner } from "./runner.js";

export const REGISTRY: Methods = {
  genetic,
  "genetic-2016": genetic2016,
  optimal,
  rsd: lotteryMethod("rsd"),
  "da-stb": lotteryMethod("da-stb"),
  "da-mtb": lotteryMethod("da-mtb"),
  boston: lotteryMethod("boston"),
  ttc: lotteryMethod("ttc"),
  eadam: lotteryMethod("eadam"),
  amsterdam: lotteryMethod("amsterdam"),
};

const solvers = { here: HIGHS_HERE, background: HIGHS_HERE as Solver };

/** For a front end that runs the solver in another thread, so that a signal can stop it at any moment. */
export function useSolver(solver: Solver): void {
  solvers.background = solver;
}

const TOOLKIT: Toolkit = {
  methods: REGISTRY,
  createKernel,
  extras: { tightenBound },
  solvers,
  review: reviewRun,
  rules: {
    admit(problem, settings, warn) {
      requireKept(settings.method, problem, settings);
      if (settings.inSeries) return settingsInSeries(problem, settings, warn);
      requireUsed(REGISTRY, problem, settings);
      return settings;
    },
    placeRest,
    assertKept: assertRulesKept,
  },
};

/** A runner that has every method. */
export function createRunner(problem: Problem): Runner {
  return new Runner(problem, TOOLKIT);
}

/** For runs whose warnings nobody reads. */
export function createUnreviewedRunner(problem: Problem): Runner {
  return new Runner(problem, { ...TOOLKIT, review: undefined });
}
