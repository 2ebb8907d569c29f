import type { Warning } from "../../locales/warnings.js";
import { wordWarnings } from "../../locales/warnings.js";
import type { Input, School } from "../../model/input.js";
import { seedOf } from "../../solve/options/task-options.js";
import { completeListField } from "../../solve/runner/complete-list-field.js";
import { unusedOptions } from "../../solve/runner/recorded-options.js";
import type { CohortOptions } from "../cohorts/options.js";
import { thisThread } from "../simulation/batch.js";
import type { Watcher } from "../simulation/conduct.js";
import {
  inputsFrom,
  methodsOfStudy,
  optionsOfRuns,
  prepareSource,
  settingsOf,
} from "../simulation/source.js";
import type { SeatStudy, Workforce } from "../simulation/study.js";
import { effortFor } from "./effort.js";
import { seatExperiment, seedOfSearch } from "./experiment.js";
import { SEATS_OPTIONS, type SeatsOptions, topOf } from "./options.js";
import { asGrants, curvePoints, firstOf } from "./plans.js";
import { roomAt, schoolsWithLimits } from "./room.js";
import { searchSeats, sum } from "./search.js";
import { countFirstChoices, shareByExcess } from "./simple-rule.js";
import { type Measured, SeatTrials } from "./trials.js";
import type { SeatAdvice, SeatOutcome } from "./types.js";

/**
 * Searches for the schools where extra seats help most, and measures the result on fresh draws, beside the simple
 * rule of sharing the seats by excess first choices. Intervals are 95%.
 */
export function adviseSeats(
  source: Input | CohortOptions,
  options: SeatsOptions,
): Promise<SeatAdvice> {
  return adviseSeatsOn(thisThread(seatExperiment), source, options);
}

export async function adviseSeatsOn(
  workforce: Workforce,
  given: Input | CohortOptions,
  options: SeatsOptions,
  watch?: Watcher<SeatAdvice>,
): Promise<SeatAdvice> {
  const seed = seedOf(options);
  const checked = { ...options, extra: options?.extra ?? null };
  const prepared = prepareSource(given, checked, SEATS_OPTIONS, seed);
  const { source, sample, warnings } = prepared;
  const {
    extra,
    goal = SEATS_OPTIONS.goal.default,
    maxGrowth = SEATS_OPTIONS.maxGrowth.default,
  } = options;
  const schools = schoolsWithLimits(given, sample);
  const asked = options.method && [options.method];
  const methods = methodsOfStudy(
    prepared,
    options,
    asked,
    [SEATS_OPTIONS.method.default],
    "method",
  );
  const effort = effortFor(prepared, methods[0], options);
  const study: SeatStudy = {
    kind: "seats",
    seed,
    source,
    methods,
    options: optionsOfRuns(options, source, methods),
    top: topOf(goal),
    draws: effort.draws,
    cohorts: effort.cohorts,
  };
  const settings = settingsOf(study, methods[0], seed);
  warnings.push(...unusedOptions(methods, settings));

  // From here on, schools go by their place in the sample, on which the order of the rows has no bearing.
  const limited = new Map(schools.map((school) => [school.id, school]));
  const room = sample.schools.map(({ id }) => roomAt(limited.get(id) as School, maxGrowth));
  const capacities = sample.schools.map(({ capacity }) => capacity);
  const firstChoices = meanFirstChoices(study);
  const excess = firstChoices.map((count, school) => count - capacities[school]);
  const points = curvePoints(Math.min(extra, Math.max(1, sum(room))));

  const freshPlans = 2 * points.length + 1;
  const trials = new SeatTrials(workforce, study, capacities, { ...effort, freshPlans }, options);
  const grants = await searchSeats(extra, room, trials);
  const isCutShort = options.signal?.aborted === true;
  const plans = [
    room.map(() => 0),
    ...points.flatMap((seats) => [
      shareByExcess(seats, excess, room),
      firstOf(grants, seats, room.length),
    ]),
  ];

  const outcome = (measured: Measured, plan: number): SeatOutcome => ({
    seats: sum(plans[plan]),
    missed: measured.count("missed", plan),
    gain: measured.gain(plan),
    top1: measured.count("top1", plan),
    top3: measured.count("top3", plan),
    unplaced: measured.count("unplaced", plan),
  });
  const [simpleRule, advised] = plans.slice(-2);
  const placeOf = new Map(sample.schools.map(({ id }, place) => [id, place]));
  const bySchool = schools.map(({ id, capacity }) => {
    const place = placeOf.get(id) as number;
    return {
      school: id,
      capacity,
      firstChoices: firstChoices[place],
      room: room[place],
      advised: advised[place],
      simpleRule: simpleRule[place],
    };
  });
  const adviceFrom = (measured: Measured): SeatAdvice => ({
    format: "schoolmatch-seats",
    version: 1,
    method: methods[0],
    seed,
    goal,
    extra,
    maxGrowth,
    students: sample.students.length,
    freshCohorts: "cohort" in source,
    draws: effort.draws,
    runs: measured.runs,
    ...completeListField(sample.students, methods, settings),
    without: outcome(measured, 0),
    advised: outcome(measured, plans.length - 1),
    simpleRule: outcome(measured, plans.length - 2),
    lead: measured.lead,
    curve: points.map((seats, point) => ({
      seats,
      advised: measured.gain(2 * point + 2),
      simpleRule: measured.gain(2 * point + 1),
    })),
    bySchool,
    schools: schools.map((school, row) => ({
      ...school,
      capacity: school.capacity + bySchool[row].advised,
    })),
    ...wordWarnings([
      ...warnings,
      ...trials.warnings,
      ...seatWarnings(schools, { extra, room: sum(room), used: sum(advised), isCutShort }),
    ]),
  });
  return adviceFrom(
    await trials.measure(plans.map(asGrants), (soFar) => watch?.(() => adviceFrom(soFar()))),
  );
}

function meanFirstChoices({ source, seed, cohorts }: SeatStudy): number[] {
  const inputFor = inputsFrom(source);
  const counts = Array.from({ length: cohorts }, (_, cohort) =>
    countFirstChoices(inputFor(seedOfSearch(seed, cohort))),
  );
  return counts[0].map((_, school) => sum(counts.map((count) => count[school])) / cohorts);
}

function seatWarnings(
  schools: readonly School[],
  {
    extra,
    room,
    used,
    isCutShort,
  }: Record<"extra" | "room" | "used", number> & { isCutShort: boolean },
): Warning[] {
  const warnings: Warning[] = [];
  if (isCutShort) warnings.push({ code: "seat-search-cut-short", params: { seats: used } });
  else if (used < Math.min(extra, room))
    warnings.push({ code: "seats-help-nobody", params: { seats: extra - used } });
  else if (used < extra) warnings.push({ code: "seats-above-limits", params: { seats: room } });
  if (schools.some(({ institutionCapacity }) => institutionCapacity !== undefined))
    warnings.push({ code: "institution-seats-stay", params: {} });
  return warnings;
}
