import { readPossible } from "../audit/assignments.js";
import type { Methods } from "../contract/method.js";
import { tightenBound } from "../exact/lagrangian-bound.js";
import { evenChances } from "../genetic/equal-chances.js";
import { genetic, genetic2016 } from "../genetic/genetic.js";
import { judgeByFitness } from "../genetic/own-fitness.js";
import { createKernel } from "../kernel/create-kernel.js";
import { amsterdam } from "../mechanisms/amsterdam.js";
import { boston } from "../mechanisms/boston.js";
import { daMtb, daStb } from "../mechanisms/deferred-acceptance.js";
import { eadam } from "../mechanisms/eadam.js";
import { optimal } from "../mechanisms/optimal.js";
import { rsd } from "../mechanisms/rsd.js";
import { ttc } from "../mechanisms/ttc.js";
import type { Problem } from "../problem/problem.js";
import { reviewRun } from "./review.js";
import type { Toolkit } from "./runner.js";
import { Runner } from "./runner.js";

export const REGISTRY: Methods = {
  genetic,
  "genetic-2016": genetic2016,
  optimal,
  rsd,
  "da-stb": daStb,
  "da-mtb": daMtb,
  boston,
  ttc,
  eadam,
  amsterdam,
};

const TOOLKIT: Toolkit = {
  methods: REGISTRY,
  createKernel,
  extras: { tightenBound, readStart: readPossible, judgeByFitness, evenChances },
  review: reviewRun,
};

/** A runner that has every method. */
export function createRunner(problem: Problem): Runner {
  return new Runner(problem, TOOLKIT);
}
