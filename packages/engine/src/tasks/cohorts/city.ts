import { foldName } from "../../base/text.js";
import { withoutDraw } from "../../model/fields.js";
import { amsterdamDemand } from "./amsterdam-preset.js";
import type { Demand } from "./demand.js";
import type { FittedWeights } from "./fit.js";
import { ListModel } from "./list-model.js";
import type { CohortOptions } from "./options.js";
import { paperCity } from "./paper-preset.js";
import { type City, PRIORITY_SHARE, type Stratum } from "./strata.js";

/** The options must have been checked. */
export function cityFor({ preset, demand, listLength }: CohortOptions): City {
  const lengthOf = lengthByLevel(listLength);
  return preset === "paper" ? paperCity(lengthOf("")) : fittedCity(modelOf(demand), lengthOf);
}

export function fittedCity(
  model: ListModel,
  lengthOf?: (level: string) => number | undefined,
): City {
  const strata = model.demand.levels.map(
    ({ level, students, listLength: usual }, number): Stratum => {
      const listLength = lengthOf?.(level) ?? usual;
      return {
        level,
        size: students,
        listLength,
        drawList: (list, random, first) => model.drawInto(list, number, listLength, random, first),
        drawFirst: (random) => model.drawFirst(number, random),
      };
    },
  );
  return {
    schools: withoutDraw("schools", model.demand.schools),
    strata,
    priorityShare: PRIORITY_SHARE,
    listLengths: Object.fromEntries(strata.map(({ level, listLength }) => [level, listLength])),
  };
}

export function lengthByLevel(
  listLength: CohortOptions["listLength"],
): (level: string) => number | undefined {
  if (typeof listLength !== "object") return () => listLength;
  const lengths = new Map(
    Object.entries(listLength).map(([level, length]) => [foldName(level), length]),
  );
  return (level) => lengths.get(foldName(level));
}

let fitted: { key: string; model: ListModel } | undefined;

/** One study asks for the same model several times, and fitting takes longer than a cohort. */
function modelOf(demand: Demand = amsterdamDemand(), weights?: FittedWeights): ListModel {
  const key = JSON.stringify(demand);
  if (fitted?.key !== key) fitted = { key, model: new ListModel(JSON.parse(key), weights) };
  return fitted.model;
}

/** The weights of these options' model, if they have one. Another thread's `weights` spare this one the fitting. */
export function shareFit(
  { preset, demand }: CohortOptions,
  weights?: FittedWeights,
): FittedWeights | undefined {
  return preset === "paper" ? undefined : modelOf(demand, weights).weights;
}
